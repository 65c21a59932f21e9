import { call, React, useIsomorphicLayoutEffect, type ReactNode } from '../utils';
import { toEntries, withLeavers, type Entry, type EntryOptions } from './keyed';

/** The children, and those that were removed until `drop` is called with their key. */
export function useEntries(
  children: ReactNode,
  name: string,
  options: EntryOptions,
): [entries: Entry[], drop: (key: string) => void] {
  // Set by effects alone, so that a render which React abandons leaves no trace.
  const committed = React.useRef<Entry[]>([]);
  const [dropped] = React.useState(() => new Set<string>());
  const hasAnyLeft = React.useRef(false);
  const [, rerender] = React.useReducer((count: number) => count + 1, 0);

  const entries = withLeavers(
    committed.current.filter((entry) => !dropped.has(entry.key)),
    toEntries(children, name),
    options,
  );
  useIsomorphicLayoutEffect(() => {
    committed.current = entries;
    // A child's effect runs first, and may have dropped one that is still among these entries.
    const leaving = new Set(entries.map((entry) => !entry.isPresent && entry.key));
    for (const key of dropped) if (!leaving.has(key)) dropped.delete(key);
    if (!hasAnyLeft.current || entries.some((entry) => !entry.isPresent)) return;
    hasAnyLeft.current = false;
    call(options.onExitComplete);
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
