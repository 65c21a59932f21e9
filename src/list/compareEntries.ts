import type { Entry } from '../presence/keyed';
import { React, refOf, type Props, type ReactNode } from '../utils';

const MEMO = /* @__PURE__ */ Symbol.for('react.memo');

/**
 * Whether React would change nothing, and call none of the app's code, if `next` took the place of
 * `last`. That is known of a tag with only text in it and of a plain `memo`, given equal props.
 */
export function rendersTheSame(last: ReactNode, next: ReactNode): boolean {
  if (!React.isValidElement<Props>(last) || !React.isValidElement<Props>(next)) return false;
  if (last.type !== next.type || refOf(last) !== refOf(next)) return false;
  const { $$typeof, compare } = next.type as unknown as Props;
  // Each render puts a controlled field back to its value.
  const isTag = typeof next.type === 'string' && !/input|select|textarea/.test(next.type);
  if (!isTag && ($$typeof !== MEMO || compare)) return false;
  const names = Object.keys(last.props);
  return (
    names.length === Object.keys(next.props).length &&
    names.every((name) => {
      const isSame = isTag && name === 'children' ? isSameText : Object.is;
      return name in next.props && isSame(last.props[name], next.props[name]);
    })
  );
}

/** An array or another object that is passed again may have been changed in place. */
function isSameText(a: unknown, b: unknown): boolean {
  if (a === b) return !a || typeof a !== 'object';
  if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false;
  return a.every((item, index) => isSameText(item, b[index]));
}

export const hasSameKeys = (a: Entry[], b: Entry[]): boolean =>
  a.length === b.length &&
  a.every(({ key, isPresent }, index) => key === b[index]?.key && isPresent === b[index].isPresent);

/** Whether the rows that stay are in another order. */
export function isReordered(last: Entry[], next: Entry[]): boolean {
  const indexes = new Map(last.map(({ key }, index) => [key, index]));
  const order = next.flatMap(({ key, isPresent }) => (isPresent ? (indexes.get(key) ?? []) : []));
  return order.some((index, place) => index < (order[place - 1] ?? 0));
}
