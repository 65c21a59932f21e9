export type Undo = () => void;

/** Undoes several things, the last one first. */
export const undoAll =
  (undos: Undo[]): Undo =>
  () =>
    [...undos].reverse().forEach((undo) => undo());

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
