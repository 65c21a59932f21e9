import { canPaint } from '../shared/environment';

export interface RecordOptions<T> {
  /** Stop after the first frame for which this returns true. */
  until?: (value: T, frames: readonly T[]) => boolean;
  /**
   * Stop after this many frames.
   * @default 60, or with `until` a safety limit of 1,200 that rejects
   */
  frames?: number;
  /** Stop now, and resolve with the frames so far. */
  signal?: AbortSignal;
  /**
   * The window whose frames to record.
   * @default window
   */
  window?: Window;
}

const DEFAULT_FRAMES = 60;
const SAFETY_LIMIT = 1200;

/**
 * Returns what `read` saw just before each paint. Call it, then trigger the change.
 * @param read Gets the frame's time. It may read the DOM, but should not change it.
 */
export function recordFrames<T>(
  read: (time: number) => T,
  { until, frames: count, signal, window: ownView }: RecordOptions<T> = {},
): Promise<T[]> {
  return new Promise((resolve, reject) => {
    if (!canPaint()) throw new Error('recordFrames needs a real browser: nothing is painted here.');
    const view = (ownView ?? window) as Window & typeof globalThis;
    const limit = count ?? (until ? SAFETY_LIMIT : DEFAULT_FRAMES);
    const frames: T[] = [];
    const finish = (): void => {
      stop();
      resolve(frames);
    };
    const stop = (): void => {
      cancel();
      signal?.removeEventListener('abort', finish);
    };

    const cancel = beforeEachPaint(view, (time) => {
      try {
        const value = read(time);
        frames.push(value);
        if (until?.(value, frames)) return finish();
        if (frames.length < limit) return;
        if (until && !count)
          throw new Error(`recordFrames: until() was false for ${limit} frames.`);
        finish();
      } catch (error) {
        stop();
        reject(error);
      }
    });
    signal?.addEventListener('abort', finish);
    if (signal?.aborted) finish();
  });
}

/**
 * A frame callback is too early, because resize observers run after it and may change the page.
 * Observers are called in the order they were made, so a new one in each frame comes last.
 */
function beforeEachPaint(
  view: Window & typeof globalThis,
  callback: (time: number) => void,
): () => void {
  // An element with no size is not reported in every browser, and the root may have none.
  const probe = view.document.createElement('div');
  probe.style.cssText = 'position:fixed;top:0;width:1px;height:1px;visibility:hidden';
  view.document.documentElement.append(probe);

  let observer: ResizeObserver | undefined;
  let frame = view.requestAnimationFrame(function tick(time) {
    frame = view.requestAnimationFrame(tick);
    observer?.disconnect();
    observer = new view.ResizeObserver(() => callback(time));
    observer.observe(probe);
  });
  return () => {
    view.cancelAnimationFrame(frame);
    observer?.disconnect();
    probe.remove();
  };
}
