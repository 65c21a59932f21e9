'use client';
import { flushSync } from 'react-dom';
import { afterPaint, whenReactCanFlush } from '../core';
import { canPaint, isElement, listen, React, undoAll, useIsomorphicLayoutEffect } from '../utils';
import type { Undo } from '../utils';

/** Resolves with what the action returns, or with `undefined` if the call was ignored. */
export type RunAction<Args extends unknown[], Result> = (
  ...args: Args
) => Promise<Awaited<Result> | undefined>;

/**
 * Paints `pending` before slow work starts. A repeat of the same call is ignored until its work ends.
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
  /** The arguments of the calls whose work has yet to end and be painted past. */
  const running = new Set<Args>();
  /** The same for those that input from the time of the work could still repeat. */
  let ended: Args[] = [];
  let endedAt = 0;
  let lateEvents = 0;

  async function run(...args: Args): Promise<Awaited<Result> | undefined> {
    if ([...running, ...(lateEvents ? ended : [])].some((other) => isSame(other, args)))
      return undefined;
    if (!running.size && !lateEvents) ended = [];
    running.add(args);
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
        ended.push(args);
        endedAt = performance.now();
        await afterPaint();
      }
      running.delete(args);
      setPending(running.size > 0);
    }
  }

  // Input that queued up behind the work can come frames later, but keeps the time when it was made.
  function onInput({ timeStamp }: Event): void {
    if (timeStamp >= endedAt) return;
    lateEvents++;
    void afterPaint().then(() => lateEvents--);
  }

  const watchInput = (): Undo =>
    undoAll(INPUT.map((type) => listen(window, type, onInput, { capture: true })));
  return { run, watchInput };
}

const INPUT = ['pointerdown', 'pointerup', 'click', 'keydown', 'keyup'];

const isThenable = (value: unknown): boolean => !!(value as PromiseLike<unknown> | null)?.then;

/** Whether two arguments ask for the same: equal data, or events at one element. */
function isSame(a: unknown, b: unknown, depth = 8): boolean {
  if (Object.is(a, b)) return true;
  if (!depth || !a || !b || typeof a !== 'object' || a.constructor !== b.constructor) return false;
  const [first, second] = [a, b].map(partsOf);
  return (
    !!first &&
    first.length === second?.length &&
    first.every((part, index) => isSame(part, second[index], depth - 1))
  );
}

/** Nothing for an object that is more than data, such as a file or an element. */
function partsOf(value: object): unknown[] | undefined {
  if ('preventDefault' in value) return [(value as Event).target];
  if (value instanceof Date) return [value.getTime()];
  if (Symbol.iterator in value && !isElement(value)) return [...(value as Iterable<unknown>)];
  return value.constructor === Object ? Object.entries(value) : undefined;
}
