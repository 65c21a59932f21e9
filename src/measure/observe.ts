import { flushSync } from 'react-dom';
import { whenReactCanFlush } from '../paint/batch';
import { attempt, type Undo } from '../shared/basics';
import { windowOf } from '../shared/dom';
import { warn } from '../shared/warn';
import { readSize } from './readSize';
import { createSharedObserver, type SharedObserver } from './sharedObserver';

/** Reads the DOM. If something has changed, returns the write that follows from it. */
export type Reader = () => (() => void) | undefined;

/** Content whose size depends on its own measurement gets this many commits to settle. */
const MAX_ROUNDS = 20;

const observers = new WeakMap<Window, SharedObserver>();
const observed = new Map<Element, { readers: Set<Reader>; observer: SharedObserver }>();
/** The elements of the check that is queued or under way. */
const suspects = new Set<Element>();
let isObserverReporting = false;

/** Runs `read` before the next paint, and before any later one in which the element has resized. */
export function observe(element: Element, read: Reader): () => void {
  const entry = observed.get(element) ?? { readers: new Set(), observer: observerOf(element) };
  observed.set(element, entry);
  entry.readers.add(read);
  entry.observer.watchFromNextFrame(element);
  queueCheck(element);
  return () => {
    entry.readers.delete(read);
    if (entry.readers.size) return;
    observed.delete(element);
    entry.observer.unwatch(element);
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
    const entry = observed.get(element);
    entry?.readers.forEach((read) => {
      const write = read();
      if (!write) return;
      writes.push(write);
      if (isTooLateForObserver) entry.observer.watchFromNextFrame(element);
    });
  }

  if (writes.length && round < MAX_ROUNDS) {
    attempt(() => flushSync(() => writes.forEach((write) => write())));
    return queueRound(round + 1);
  }
  suspects.clear();
  isObserverReporting = false;
  if (process.env.NODE_ENV !== 'production' && writes.length) warnOfFeedback();
}

function observerOf(element: Element): SharedObserver {
  const view = windowOf(element);
  const observer = observers.get(view) ?? createSharedObserver(view, onReport, queueCheck);
  observers.set(view, observer);
  return observer;
}

function onReport(element: Element): void {
  isObserverReporting = true;
  queueCheck(element);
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
