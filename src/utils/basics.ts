export type Undo = () => void;

/** What `a && b` gives when `a` does not hold. */
export type Falsy = false | null | undefined | '' | 0;

/** Undoes several things, the last one first. */
export const undoAll =
  (undos: (Undo | undefined)[]): Undo =>
  () =>
    [...undos].reverse().forEach((undo) => undo?.());

/** One change that several callers share: the first makes it, and the last to let go undoes it. */
export function shared<Target extends object>(
  change: (target: Target) => Undo,
): (target: Target) => Undo {
  const changes = new WeakMap<Target, { holders: number; undo: Undo }>();
  return (target) => {
    const entry = changes.get(target) ?? { holders: 0, undo: change(target) };
    changes.set(target, entry);
    entry.holders++;
    return () => {
      if (--entry.holders) return;
      changes.delete(target);
      entry.undo();
    };
  };
}

/** Adds a value to the list that a map holds for a key. */
export function addTo<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}

/** Runs a user's code so that its error is reported, and stops nobody else. */
export function attempt(callback: () => unknown): void {
  try {
    callback();
  } catch (error) {
    (globalThis.reportError ?? console.error)(error);
  }
}

/** Calls a user's callback in that way, if there is one: `cond && fn` may have given `false`. */
export function call<Args extends unknown[]>(
  callback: ((...args: Args) => unknown) | Falsy,
  ...args: Args
): void {
  if (callback) attempt(() => callback(...args));
}
