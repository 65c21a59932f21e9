import { attempt } from '../shared/environment';
import type { Undo } from '../shared/undo';
import { onAfterPaint } from './afterPaint';

const waiting = new Map<Window, Set<() => void>>();

/** For jobs: calls back once this batch has been painted, in one task with all the others. */
export function afterBatchIsPainted(view: Window, callback: () => void): Undo {
  // A batch runs in one go, so this comes when it is over.
  if (!waiting.size) void Promise.resolve().then(waitForPaint);
  const callbacks = waiting.get(view) ?? new Set();
  waiting.set(view, callbacks.add(callback));
  return () => callbacks.delete(callback);
}

function waitForPaint(): void {
  waiting.forEach((callbacks, view) => onAfterPaint(() => callbacks.forEach(attempt), view));
  waiting.clear();
}
