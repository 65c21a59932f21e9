import type { InViewOptions } from '../core';
import { listen, native, undoAll, warn, warnOfValue, type Undo } from '../utils';

type Listener = (entry: IntersectionObserverEntry) => void;

export type ViewOptions = { once: boolean; margin: string; amount: number };

interface ViewObserver {
  observer: IntersectionObserver;
  /** With `asChild`, two transitions may share an element. */
  listeners: Map<Element, Set<Listener>>;
}

/** Each threshold is this much of the last, so that one lies near the need of any large element. */
const STEP = 0.9;

const observers = new WeakMap<Document, Record<string, ViewObserver>>();

/** Calls back when the element's place is in view, or it gets the focus. */
export function whenInView(
  element: Element,
  { margin, amount }: ViewOptions,
  enter: () => void,
): Undo {
  let stopWider: Undo | undefined;
  const hear: Listener = (entry) => {
    const needsMore =
      amount && !native(element).matches(':focus-within') && !showsEnough(entry, amount);
    if (entry.isIntersecting && !needsMore) enter();
    else if (margin.includes('-')) {
      // A negative margin may leave out an edge of the page, from which no scrolling can bring it in.
      stopWider ??= observeView(
        element,
        '0px',
        0,
        (seen) => seen.isIntersecting && !canReach(seen, entry.rootBounds!, amount) && enter(),
      );
    }
  };
  return undoAll([
    listen(element, 'focusin', enter),
    observeView(element, margin, amount, hear),
    () => stopWider?.(),
  ]);
}

/** Whether scrolling can bring enough of an element into these bounds. */
function canReach(
  { target, boundingClientRect: box }: IntersectionObserverEntry,
  bounds: DOMRectReadOnly,
  amount: number,
): boolean {
  let [top, bottom] = [box.top + box.height * amount, box.bottom - box.height * amount];
  for (const { scrollTop, scrollHeight, clientHeight } of [
    ...boxesAround(target, /auto|scroll/),
    target.ownerDocument.scrollingElement!,
  ]) {
    top -= scrollHeight - clientHeight - scrollTop;
    bottom += scrollTop;
  }
  return (
    top < bounds.bottom && bottom > bounds.top && box.left < bounds.right && box.right > bounds.left
  );
}

/** Tells whether the element is in view, until it is not. With `once`, only whether it is so now. */
export function untilOutOfView(
  element: Element,
  { once, margin }: ViewOptions,
  hear: (isInView: boolean) => void,
): Undo {
  const stop = observeView(element, withoutNegatives(margin), 0, ({ isIntersecting }) => {
    if (once || !isIntersecting) stop();
    hear(isIntersecting);
  });
  return stop;
}

/** `amount` counts against what can be seen at once: the viewport, or a smaller box that clips. */
function showsEnough(entry: IntersectionObserverEntry, amount: number): boolean {
  const { boundingClientRect: box, intersectionRect: seen, rootBounds, target } = entry;
  let width = Math.min(box.width, rootBounds!.width);
  let height = Math.min(box.height, rootBounds!.height);
  for (const outer of boxesAround(target, /auto|scroll|hidden|clip/)) {
    width = Math.min(width, outer.clientWidth);
    height = Math.min(height, outer.clientHeight);
  }
  const tolerance = width < box.width || height < box.height ? STEP : 1;
  return seen.width * seen.height >= width * height * amount * 0.98 * tolerance;
}

/** The ancestors, within the body, whose `overflow` matches. */
function boxesAround({ parentElement: parent }: Element, overflow: RegExp): Element[] {
  if (!parent || parent.localName === 'body') return [];
  const further = boxesAround(parent, overflow);
  return overflow.test(getComputedStyle(parent).overflow) ? [parent, ...further] : further;
}

/** Reports whether an element is in view. Elements with the same options share an observer. */
function observeView(element: Element, margin: string, amount: number, listener: Listener): Undo {
  const root = element.ownerDocument;
  const ofRoot = observers.get(root) ?? {};
  observers.set(root, ofRoot);
  const shared = (ofRoot[margin + amount] ??= createObserver(root, margin, amount));
  const listeners = shared.listeners.get(element) ?? new Set();
  shared.listeners.set(element, listeners.add(listener));
  // Only a new observation reports where the element is now.
  shared.observer.unobserve(element);
  shared.observer.observe(element);
  return () => {
    if (!listeners.delete(listener) || listeners.size) return;
    shared.listeners.delete(element);
    shared.observer.unobserve(element);
  };
}

// A callback made inside `observeView` would keep the first element alive for good.
function createObserver(root: Document, rootMargin: string, amount: number): ViewObserver {
  const listeners = new Map<Element, Set<Listener>>();
  const observer = new (root.defaultView ?? window).IntersectionObserver(
    (entries) =>
      entries.forEach((entry) => listeners.get(entry.target)?.forEach((hear) => hear(entry))),
    {
      // Without a root, the margin is ignored in an iframe.
      root,
      rootMargin,
      threshold: amount && Array.from({ length: 60 }, (_, i) => amount * 0.99 * STEP ** i),
    },
  );
  return { observer, listeners };
}

/** What the prop `inView` asks for, with defaults in place of bad values. */
export function optionsOf(name: string, inView: unknown): ViewOptions {
  const { once = true, margin = 0, amount: given = 0 } = inView as InViewOptions;
  const amount = { some: 0, all: 1 }[given as string] ?? Number(given);
  // An observer throws on other units, and in some browsers on a zero with none.
  const lengths = `${margin} `.replace(/(\d) /g, '$1px ');
  const isGoodMargin = /^ *(-?\d*\.?\d+(px|%) +){1,4}$/.test(lengths);
  const isGoodAmount = amount >= 0 && amount <= 1;
  if (process.env.NODE_ENV !== 'production') {
    const { once: _once, margin: _margin, amount: _amount, ...others } = inView as InViewOptions;
    const fix = 'lengths in px or %, such as "0px 0px -20%"';
    if (!isGoodMargin) warnOfValue(name, ['inView.margin', margin], '0', fix);
    if (!isGoodAmount) warnOfValue(name, ['inView.amount', given], '0', 'a number from 0 to 1');
    for (const option in others) {
      warn(name, `inView.${option} is ignored. Give it once, margin or amount.`);
    }
  }
  return { once, margin: isGoodMargin ? lengths : '0px ', amount: isGoodAmount ? amount : 0 };
}

/** For leaving the view: what a negative margin leaves out is still on screen, and must not vanish. */
const withoutNegatives = (margin: string): string => margin.replace(/-[\d.]+/g, '0');
