'use client';
import { flushSync } from 'react-dom';
import { afterPaint } from '../core/afterPaint';
import { whenReactCanFlush } from '../core/batch';
import { undoAll, type Undo } from '../utils/basics';
import { canPaint, listen } from '../utils/dom';
import { React, useIsomorphicLayoutEffect } from '../utils/react';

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
  const [pending, setPending] = React.useState(false);
  const latest = React.useRef(action);
  useIsomorphicLayoutEffect(() => {
    latest.current = action;
  });
  const [{ run, watchInput }] = React.useState(() =>
    createRun((...args: Args) => latest.current(...args), setPending),
  );
  React.useEffect(watchInput, [watchInput]);
  return [run, pending];
}

function createRun<Args extends unknown[], Result>(
  action: (...args: Args) => Result,
  setPending: (pending: boolean) => void,
): { run: RunAction<Args, Result>; watchInput: () => Undo } {
  /** The work, and each input event from the time of the work, that has yet to be painted past. */
  let busy = 0;
  let endedAt = 0;

  async function run(...args: Args): Promise<Awaited<Result> | undefined> {
    if (busy) return undefined;
    busy++;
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
        await afterPaint();
      }
      busy--;
      setPending(false);
    }
  }

  // Input that queued up behind the work can come frames later, but keeps the time when it was made.
  function onInput({ timeStamp }: Event): void {
    if (timeStamp >= endedAt) return;
    busy++;
    void afterPaint().then(() => busy--);
  }

  const watchInput = (): Undo =>
    undoAll(INPUT.map((type) => listen(window, type, onInput, { capture: true })));
  return { run, watchInput };
}

const INPUT = ['pointerdown', 'pointerup', 'click', 'keydown', 'keyup'];

const isThenable = (value: unknown): boolean => !!(value as PromiseLike<unknown> | null)?.then;
