import { flushBeforePaint, whenReactCanFlush } from '../core';
import { attempt, warn, windowOf, type Undo } from '../utils';
import { readSize } from './readSize';

/** Reads the DOM. If something has changed, returns the write that follows from it. */
export type Reader = () => (() => void) | undefined;

/** Content whose size depends on its own measurement gets this many commits to settle. */
const MAX_ROUNDS = 20;

const observed = new Map<Element, Set<Reader>>();
/** The elements of the check that is queued or under way. */
const suspects = new Set<Element>();
let isObserverReporting = false;

/** Runs `read` before the next paint, and before any later one in which the element has resized. */
export function observe(element: Element, read: Reader): () => void {
  const readers = observed.get(element) ?? new Set();
  const watch = observerOf(windowOf(element));
  observed.set(element, readers.add(read));
  watch(element);
  queueCheck(element);
  return () => {
    if (readers.delete(read) && !readers.size && observed.delete(element)) watch(element);
  };
}

/** Runs the element's readers with all the others that are due, in a microtask. */
export function queueCheck(element: Element): void {
  if (!suspects.size) queueRound(0);
  suspects.add(element);
}

// A microtask comes before the paint, but after the work that the last commit queued for its own.
function queueRound(round: number): void {
  void Promise.resolve().then(() => whenReactCanFlush(() => check(round)));
}

/** All reads, then all writes in one commit, until the writes change nothing more. */
function check(round: number): void {
  // A commit can resize any element, and a browser that has begun to report would tell of those
  // no deeper in the tree only after the paint. So from then on, all are read here.
  const isTooLateForObserver = isObserverReporting && round > 0;
  const writes: (() => void)[] = [];
  for (const element of isTooLateForObserver ? observed.keys() : suspects) {
    observed.get(element)?.forEach((read) => {
      const write = read();
      if (!write) return;
      writes.push(write);
      if (isTooLateForObserver) observerOf(windowOf(element))(element);
    });
  }

  if (writes.length && round < MAX_ROUNDS) {
    attempt(() => flushBeforePaint(() => writes.forEach((write) => write())));
    return queueRound(round + 1);
  }
  suspects.clear();
  isObserverReporting = false;
  if (process.env.NODE_ENV !== 'production' && writes.length) warnOfFeedback();
}

const observers = new WeakMap<Window, (element: Element) => void>();

/**
 * Gives what has a window's resize observer let go of an element, and watch it from the next frame on
 * if it is still `observed`. One that is new to the observer or resized during a report would make
 * the browser raise "ResizeObserver loop".
 */
function observerOf(view: Window & typeof globalThis): (element: Element) => void {
  if (observers.has(view)) return observers.get(view)!;
  const observer = new view.ResizeObserver((entries) => {
    isObserverReporting = true;
    for (const { target } of entries) queueCheck(target);
  });
  const waiting = new Set<Element>();
  let frame = 0;
  const join = (): void => {
    for (const element of waiting) {
      observer.observe(element, { box: 'border-box' });
      // Not every browser reports an element that has shrunk to nothing while it waited.
      queueCheck(element);
    }
    waiting.clear();
  };
  const watch = (element: Element): void => {
    observer.unobserve(element);
    if (!waiting.size) frame = view.requestAnimationFrame(join);
    if (observed.has(element)) waiting.add(element);
    else waiting.delete(element);
    if (!waiting.size) view.cancelAnimationFrame(frame);
  };
  observers.set(view, watch);
  return watch;
}

function warnOfFeedback(): void {
  warn(
    'useMeasure',
    'the measured size changes the element again and again, so it was left as it is. ' +
      'Do not size an element, or its content, from its own measurement along the same axis.',
  );
}

/**
 * Calls back before each paint in which the element has a new size. The change is reported as a
 * write even if the caller does nothing, which is how `observe` avoids "ResizeObserver loop".
 */
export function onResize(element: Element, callback: (sizeAsJson: string) => void): Undo {
  let last: string | undefined;
  return observe(element, () => {
    const size = JSON.stringify(readSize(element));
    if (size === last) return undefined;
    last = size;
    return () => callback(size);
  });
}
