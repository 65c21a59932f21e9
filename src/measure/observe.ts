import { flushSync } from 'react-dom';
import { windowOf } from '../shared/environment';
import { warn } from '../shared/warn';

/** Reads the DOM. If something has changed, returns the write that follows from it. */
export type Reader = () => (() => void) | undefined;

/** Content whose size depends on its own measurement gets this many rounds to settle. */
const MAX_ROUNDS = 10;

const readers = new Map<Element, Set<Reader>>();
const observers = new WeakMap<Window, ResizeObserver>();
let isCheckQueued = false;

/** Runs `read` before the next paint, and before any later one in which the element has resized. */
export function observe(element: Element, read: Reader): () => void {
  const ofElement = readers.get(element) ?? new Set();
  readers.set(element, ofElement.add(read));
  observeFromNextFrame(element);
  queueCheck();
  return () => {
    ofElement.delete(read);
    if (ofElement.size) return;
    readers.delete(element);
    observerOf(element).unobserve(element);
  };
}

export function queueCheck(): void {
  if (!isCheckQueued) void Promise.resolve().then(check);
  isCheckQueued = true;
}

/** All reads, then all writes in one commit, until the writes change nothing more. */
function check(): void {
  for (let round = 0; ; round++) {
    const writes: (() => void)[] = [];
    for (const [element, ofElement] of readers) {
      for (const read of ofElement) {
        const write = read();
        if (write) writes.push(write);
        if (write && round) observeFromNextFrame(element);
      }
    }
    if (!writes.length || round === MAX_ROUNDS) {
      if (process.env.NODE_ENV !== 'production' && writes.length) warnOfFeedback();
      isCheckQueued = false;
      return;
    }
    isCheckQueued = true;
    flushSync(() => writes.forEach((write) => write()));
  }
}

function observerOf(element: Element): ResizeObserver {
  const view = windowOf(element);
  if (!observers.has(view)) observers.set(view, new view.ResizeObserver(check));
  return observers.get(view) as ResizeObserver;
}

// An observed element that resizes during the observer's own callback raises a "ResizeObserver
// loop" error. So new elements, and those that a write has resized, sit out the rest of the frame.
function observeFromNextFrame(element: Element): void {
  observerOf(element).unobserve(element);
  windowOf(element).requestAnimationFrame(() => {
    if (readers.has(element)) observerOf(element).observe(element, { box: 'border-box' });
  });
}

function warnOfFeedback(): void {
  warn(
    'useMeasure',
    'the measured size changes the element again and again, so it was left as it is. ' +
      'Do not size an element, or its content, from its own measurement along the same axis.',
  );
}
