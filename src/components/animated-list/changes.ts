import type { ReactNode } from 'react';
import type { Entry } from '../../groups/keyed';
import type { Props } from '../../shared/props';
import { React } from '../../shared/react';

// What two renders of a list say about its rows, with no look at the DOM.

export const hasSameKeys = (a: Entry[], b: Entry[]): boolean =>
  a.length === b.length &&
  a.every(({ key, isPresent }, index) => key === b[index]?.key && isPresent === b[index].isPresent);

/** Whether the rows that stay are in another order. */
export function isReordered(last: Entry[], next: Entry[]): boolean {
  const indexes = new Map(last.map(({ key }, index) => [key, index]));
  const order = next.flatMap(({ key, isPresent }) => (isPresent ? (indexes.get(key) ?? []) : []));
  return order.some((index, place) => index < (order[place - 1] ?? 0));
}

const isText = (node: unknown): boolean =>
  Array.isArray(node) ? node.every(isText) : !node || typeof node !== 'object';

/** A tag with only text in it changes only when the list renders, and so need not be observed. */
export const isPlain = (child: ReactNode): boolean =>
  !React.isValidElement<Props>(child) ||
  (typeof child.type === 'string' && isText(child.props.children));

/** Whether a plain row looks as it did. New handlers, and a style that is equal, change nothing. */
export function looksTheSame(last: ReactNode, next: ReactNode): boolean {
  if (!React.isValidElement(last) || !React.isValidElement(next)) return last === next;
  return last.type === next.type && isEqual(last.props, next.props, 2);
}

function isEqual(a: unknown, b: unknown, depth: number): boolean {
  if (a === b || typeof b === 'function') return true;
  if (!depth || !a || !b || typeof a !== 'object' || typeof b !== 'object') return false;
  const names = Object.keys(b);
  return (
    names.length === Object.keys(a).length &&
    names.every((name) => isEqual((a as Props)[name], (b as Props)[name], depth - 1))
  );
}
