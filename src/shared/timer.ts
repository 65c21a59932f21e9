import type { Undo } from './undo';

/**
 * A timer for an element's window. It runs there and here, and the first to ring wins: behind a
 * pop-up this window's timers are throttled, and those of a window that is closed never ring.
 */
export function startTimer(view: Window, callback: () => void, time?: number): Undo {
  const ring = (): void => {
    stop();
    callback();
  };
  const there = view.setTimeout(ring, time);
  const here = view === window ? there : setTimeout(ring, time);
  const stop = (): void => {
    view.clearTimeout(there);
    clearTimeout(here);
  };
  return stop;
}
