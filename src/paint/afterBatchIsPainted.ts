import { attempt } from '../shared/environment';
import type { Undo } from '../shared/undo';
import { onAfterPaint } from './afterPaint';

const waiting = new Map<Window, Set<() => void>>();

/** For jobs: calls back once this batch has been painted, in one task with all the others. */
export function afterBatchIsPainted(view: Window, callback: () => void): Undo {
  const callbacks = waiting.get(view) ?? new Set();
  if (!waiting.has(view)) {
    waiting.set(view, callbacks);
    onAfterPaint(() => callbacks.forEach(attempt), view);
    // A batch runs in one go, so this comes when it is over.
    void Promise.resolve().then(() => waiting.delete(view));
  }
  callbacks.add(callback);
  return () => callbacks.delete(callback);
}

/** For jobs: whether one of this batch has called `afterBatchIsPainted`. */
export const isBatchWaitingForPaint = (view: Window): boolean => waiting.has(view);
