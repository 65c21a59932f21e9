'use client';
import { useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { undoAll } from '../shared/basics';
import { canPaint, listen } from '../shared/dom';
import { useIsomorphicLayoutEffect } from '../shared/hooks';
import { afterPaint } from './afterPaint';
import { whenReactCanFlush } from './batch';

/** Resolves with what the action returns, or with `undefined` if the call was ignored. */
export type RunAction<Args extends unknown[], Result> = (
  ...args: Args
) => Promise<Awaited<Result> | undefined>;

/**
 * Paints `pending` before slow work starts. Calls made until that work ends are ignored.
 * @param action The work, sync or async. It gets the arguments of `run`, which rejects if it throws.
 * @returns `[run, pending]`. `run` is the same function in every render.
 */
export function useAfterPaintAction<Args extends unknown[], Result>(
  action: (...args: Args) => Result,
): [run: RunAction<Args, Result>, pending: boolean] {
  const [pending, setPending] = useState(false);
  const latest = useRef(action);
  useIsomorphicLayoutEffect(() => {
    latest.current = action;
  });
  const [run] = useState(() => createRun((...args: Args) => latest.current(...args), setPending));
  return [run, pending];
}

function createRun<Args extends unknown[], Result>(
  action: (...args: Args) => Result,
  setPending: (pending: boolean) => void,
): RunAction<Args, Result> {
  let isBusy = false;
  let endedAt = 0;

  return async (...args): Promise<Awaited<Result> | undefined> => {
    if (isBusy || isHandlingInputFrom(endedAt)) return undefined;
    isBusy = true;
    try {
      if (canPaint()) {
        // Out of the caller's effect or transition, either of which would put the commit off.
        await Promise.resolve();
        await new Promise<void>(whenReactCanFlush);
        flushSync(() => setPending(true));
        await afterPaint();
      } else setPending(true);
      const result = action(...args);
      // In a simulated DOM, sync work ends inside the test's `act`.
      return (isThenable(result) ? await result : result) as Awaited<Result>;
    } finally {
      if (canPaint()) {
        endedAt = performance.now();
        // Input that queued up behind the work is delivered now, and must still find it busy.
        await untilInputIsFresh(endedAt);
      }
      isBusy = false;
      setPending(false);
    }
  };
}

const isThenable = (value: unknown): boolean => !!(value as PromiseLike<unknown> | null)?.then;

/**
 * Resolves after a frame that delivered no input from before `time`. A handler in a shadow root has
 * no `window.event` to ask, but its events still pass through the window.
 */
async function untilInputIsFresh(time: number): Promise<void> {
  let sawOldInput = true;
  const note = (event: Event): void => void (sawOldInput ||= event.timeStamp < time);
  const unlisten = undoAll(
    ['pointerdown', 'click', 'keydown', 'keyup'].map((type) =>
      listen(window, type, note, { capture: true }),
    ),
  );
  while (sawOldInput) {
    sawOldInput = false;
    await afterPaint();
  }
  unlisten();
}

/** A long queue of input can outlast a frame, but each event keeps the time when it was made. */
function isHandlingInputFrom(time: number): boolean {
  const event = globalThis.event as UIEvent | undefined;
  // Other windows count time from other origins.
  return !!event && event.view === window && event.timeStamp < time;
}
