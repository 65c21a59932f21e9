import { isFragment, React, refOf, resolveLazy, warn } from '../utils';
import type { Lenient, ReactNode } from '../utils';

export interface Entry {
  key: string;
  /** For a child that goes on rendering while it leaves, the last that the app gave. */
  child: ReactNode;
  /** The app still gives it. */
  isPresent: boolean;
  /** React still renders it. */
  isMounted: boolean;
}

/** The props of a group that holds on to the children which the app removes. */
export interface LeavingProps {
  /**
   * A removed child is unmounted at once, and its DOM stays for the exit. False has it go on rendering.
   * @default true
   */
  freeze?: boolean | undefined;
  /** Called when the last of the children that were leaving is gone. */
  onExitComplete?: (() => void) | undefined;
}

export interface EntryOptions extends Lenient<LeavingProps> {
  /** Whether a child need not render again. */
  rendersTheSame?(last: ReactNode, next: ReactNode): boolean;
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

/** A fragment with a key or a ref is one child. Any other stands for the children in it. */
function flatten(children: ReactNode, path: string): Entry[] {
  return React.Children.toArray(resolveLazy(children)).flatMap((child, index) => {
    // `toArray` gives each element its path, in which `$` marks a key. A portal keeps its own key.
    const own = (child as { key?: string | null }).key ?? `text ${index}`;
    const key = path + own;
    return isFragment(child) && !own.includes('$') && !refOf(child)
      ? flatten(child.props.children, key)
      : { key, child, isPresent: true, isMounted: true };
  });
}

/**
 * Adds to `next` the entries that it has dropped, each as near as it can be to where it was. An
 * entry that has not changed stays the same object, and so need not render again.
 */
export function withLeavers(
  previous: Entry[],
  next: Entry[],
  { freeze = true, rendersTheSame }: EntryOptions,
): Entry[] {
  const groups = new Map(next.map((entry) => [entry.key, [entry]]));
  const leading: Entry[] = [];
  let firstToStay: Entry[] | undefined;
  let group = leading;
  for (const entry of previous) {
    const staying = groups.get(entry.key);
    if (staying) group = staying;
    else
      group.push({ ...entry, isPresent: false, ...(freeze && { child: null, isMounted: false }) });
    if (staying && entry.isPresent && rendersTheSame?.(entry.child, staying[0]?.child)) {
      staying[0] = entry;
    }
    firstToStay ??= staying;
  }

  // Leavers at the start keep to the first entry that stays, but newcomers must not push them along.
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
