import { call } from '../shared/basics';
import type { Falsy } from '../shared/props';
import { React, useIsomorphicLayoutEffect, type ReactNode } from '../shared/react';
import { toEntries, withLeavers, type Entry } from './keyed';

/**
 * The children, and those that were removed until `drop` is called with their key.
 * @param onExitComplete Called when the last of those is gone.
 */
export function useEntries(
  children: ReactNode,
  name: string,
  onExitComplete?: (() => void) | Falsy,
): [entries: Entry[], drop: (key: string) => void] {
  // Set by effects alone, so that a render which React abandons leaves no trace.
  const committed = React.useRef<Entry[]>([]);
  const [dropped] = React.useState(() => new Set<string>());
  const hasAnyLeft = React.useRef(false);
  const [, rerender] = React.useReducer((count: number) => count + 1, 0);

  const entries = withLeavers(
    committed.current.filter((entry) => !dropped.has(entry.key)),
    toEntries(children, name),
  );
  useIsomorphicLayoutEffect(() => {
    committed.current = entries;
    // A child's effect runs first, and may have dropped one that is still among these entries.
    const leaving = new Set(entries.map((entry) => !entry.isPresent && entry.key));
    for (const key of dropped) if (!leaving.has(key)) dropped.delete(key);
    if (!hasAnyLeft.current || entries.some((entry) => !entry.isPresent)) return;
    hasAnyLeft.current = false;
    call(onExitComplete);
  });

  const drop = React.useCallback(
    (key: string) => {
      dropped.add(key);
      hasAnyLeft.current = true;
      rerender();
    },
    [dropped],
  );
  return [entries, drop];
}

/** For the `onCommit` of a child's transition: drops the child once it was removed and has left. */
export const whenGone =
  ({ key, isPresent }: Entry, drop: (key: string) => void) =>
  (isMounted: boolean): void => {
    if (!isMounted && !isPresent) drop(key);
  };
