import { isFragment, refOf, resolveLazy, type Props } from '../shared/props';
import { React, type ReactNode } from '../shared/react';
import { warn } from '../shared/warn';

export interface Entry {
  key: string;
  /** For a child that is leaving, the last that was rendered. */
  child: ReactNode;
  isPresent: boolean;
}

/** One entry for each child that renders. Missing and duplicate keys go by position. */
export function toEntries(children: ReactNode, name: string): Entry[] {
  const entries = flatten(children, '');
  if (process.env.NODE_ENV !== 'production' && entries.length > 1) checkKeys(children, name);
  const keys = new Set<string>();
  entries.forEach((entry, index) => {
    if (keys.has(entry.key)) {
      if (process.env.NODE_ENV !== 'production') warnOfDuplicate(entry.key, name);
      entry.key += ` ${index}`;
    }
    keys.add(entry.key);
  });
  return entries;
}

/** A fragment with a key is one child. One without stands for the children in it. */
function flatten(children: ReactNode, path: string): Entry[] {
  return React.Children.toArray(resolveLazy(children)).flatMap((child, index) => {
    // `toArray` gives each element its path, in which `$` marks a key. A portal keeps its own key.
    const own = (child as { key?: string | null }).key ?? `text ${index}`;
    const key = path + own;
    return isFragment(child) && !own.includes('$')
      ? flatten(child.props.children, key)
      : { key, child, isPresent: true };
  });
}

/**
 * Adds to `next` the entries that it has dropped, each as near as it can be to where it was. One
 * that has not changed stays the same object, and so need not render again.
 */
export function withLeavers(previous: Entry[], next: Entry[]): Entry[] {
  const groups = new Map(next.map((entry) => [entry.key, [entry]]));
  const leading: Entry[] = [];
  let firstToStay: Entry[] | undefined;
  let group = leading;
  for (const entry of previous) {
    const staying = groups.get(entry.key);
    if (staying) group = staying;
    else group.push({ ...entry, isPresent: false });
    if (staying && entry.isPresent && rendersTheSame(entry.child, staying[0]?.child)) {
      staying[0] = entry;
    }
    firstToStay ??= staying;
  }

  // Those that led keep to the first that stays, but newcomers must not push them along.
  const all = [...groups.values()];
  const known = new Set(leading.length ? previous.map(({ key }) => key) : []);
  let start = leading.length && firstToStay ? all.indexOf(firstToStay) : 0;
  while (start && !known.has(next[start - 1]?.key as string)) start--;
  all.splice(start, 0, leading);
  return all.flat();
}

function checkKeys(children: ReactNode, name: string): void {
  React.Children.forEach(resolveLazy(children), (child) => {
    if (!React.isValidElement(child) || child.key !== null || isFragment(child)) return;
    warn(name, 'a child has no key, so it goes by its position. Give it a key that is its own.');
  });
}

function warnOfDuplicate(path: string, name: string): void {
  const key = path.slice(path.lastIndexOf('$') + 1);
  warn(name, `two children have the key "${key}", so they go by position. Give each its own key.`);
}

const MEMO = /* @__PURE__ */ Symbol.for('react.memo');

/**
 * Whether React would change nothing, and call none of the app's code, if `next` took the place of
 * `last`. That is known of a tag with only text in it and of a plain `memo`, given equal props.
 */
function rendersTheSame(last: ReactNode, next: ReactNode): boolean {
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
