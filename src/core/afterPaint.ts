import { attempt, type Undo } from '../utils/basics';
import { canPaint, startTimer } from '../utils/dom';

/** Calls back once the DOM as it is now has been painted. Returns a function that cancels. */
export function onAfterPaint(callback: () => void, view: Window = window): () => void {
  const POLL_MS = 100;
  const POLLS_WITHOUT_A_FRAME = 6;
  let stopTimer: Undo | undefined;

  const cancel = (): void => {
    view.cancelAnimationFrame(frame);
    stopTimer?.();
  };
  const callBackSoon = (): void => {
    cancel();
    stopTimer = startTimer(view, callback);
  };
  // No frame comes in a background tab or an iframe out of sight. One long timer would beat the
  // frame after a long task; a chain of short ones gives the browser its turn in between.
  const poll = (pollsLeft: number): void => {
    if (view.document.hidden || !pollsLeft) callBackSoon();
    else stopTimer = startTimer(view, () => poll(pollsLeft - 1), POLL_MS);
  };

  // A frame callback runs before its paint; a task posted from it runs after.
  const frame = view.document.hidden ? 0 : view.requestAnimationFrame(callBackSoon);
  poll(POLLS_WITHOUT_A_FRAME);
  return cancel;
}

export interface AfterPaintOptions {
  /** Rejects the promise, with the signal's reason, if it aborts before the paint. */
  signal?: AbortSignal | undefined;
}

/**
 * Resolves once the DOM as it is now has been painted, or soon where nothing is painted.
 * @returns A promise, which rejects only if the signal aborts.
 */
export function afterPaint({ signal }: AfterPaintOptions = {}): Promise<void> {
  return new Promise((resolve, reject) => {
    if (signal?.aborted) return reject(signal.reason);
    if (!canPaint()) return resolve();

    const abort = (): void => {
      cancel();
      reject(signal?.reason);
    };
    const cancel = onAfterPaint(() => {
      signal?.removeEventListener('abort', abort);
      resolve();
    });
    signal?.addEventListener('abort', abort, { once: true });
  });
}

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
