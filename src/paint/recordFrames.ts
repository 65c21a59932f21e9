import { canPaint } from '../utils/dom';

export interface RecordOptions<T> {
  /** Stop after the first frame for which this returns true. */
  until?: ((value: T, frames: readonly T[]) => boolean) | undefined;
  /**
   * Stop after this many frames.
   * @default 60, or with `until` a safety limit of 1,200 that rejects
   */
  frames?: number | undefined;
  /** Stop now, and resolve with the frames so far. */
  signal?: AbortSignal | undefined;
  /**
   * The window whose frames to record.
   * @default window
   */
  window?: Window | undefined;
}

const DEFAULT_FRAMES = 60;
const SAFETY_LIMIT = 1200;
const OBSERVER_ROUNDS = 4;
/** A probe shallower than the page's elements would win them a round that they do not really get. */
const PROBE_DEPTH = 40;

/**
 * Returns what `read` saw just before each paint, once the last has been painted. Call it, then
 * trigger the change.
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
      // Resolved now, the caller would go on inside the last frame, and change it before its paint.
      inNextTask(() => resolve(frames));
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
        inNextTask(() => reject(error));
      }
    });
    signal?.addEventListener('abort', finish);
    if (signal?.aborted) finish();
  });
}

/** Not a timer, which the caller's test may have faked. */
function inNextTask(callback: () => void): void {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    callback();
  };
  port2.postMessage(null);
}

/**
 * A frame callback is too early, because resize observers run after it and may change the page.
 * They run in rounds, each for elements deeper in the tree than the round before. Observing one
 * probe after another, each inside the last, waits those rounds out.
 */
function beforeEachPaint(
  view: Window & typeof globalThis,
  callback: (time: number) => void,
): () => void {
  const { host, probes } = addProbes(view.document);
  let frameTime = 0;
  let round = 0;

  const nextRound = (): void => {
    observer.disconnect();
    const probe = probes[round++];
    if (probe) observer.observe(probe);
    else callback(frameTime);
  };
  const observer = new view.ResizeObserver(nextRound);
  let frame = view.requestAnimationFrame(function tick(time) {
    frame = view.requestAnimationFrame(tick);
    frameTime = time;
    round = 0;
    nextRound();
  });
  return () => {
    view.cancelAnimationFrame(frame);
    observer.disconnect();
    host.remove();
  };
}

function addProbes(document: Document): { host: Element; probes: Element[] } {
  const host = document.createElement('div');
  host.style.cssText = 'position:fixed;top:0;width:1px;visibility:hidden';
  // The shadow root keeps the page's styles and queries away from the probes.
  let parent: ParentNode = host.attachShadow({ mode: 'closed' });
  const nested = Array.from({ length: PROBE_DEPTH + OBSERVER_ROUNDS }, () => {
    const element = document.createElement('div');
    // An element with no size is not reported in every browser.
    element.style.height = '1px';
    return (parent = parent.appendChild(element));
  });
  document.documentElement.append(host);
  return { host, probes: nested.slice(PROBE_DEPTH) };
}
