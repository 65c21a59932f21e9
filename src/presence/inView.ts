import { withoutAnimations } from '../playback/skip';
import { windowOf } from '../shared/environment';
import { listen } from '../shared/listen';
import { undoAll } from '../shared/undo';
import { quote, warn } from '../shared/warn';

export interface InViewOptions {
  /**
   * False hides it again once it is out of sight, so that it enters each time.
   * @default true
   */
  once?: boolean;
  /**
   * Grows or shrinks the viewport: pixels, or a CSS margin in `px` or `%` such as `"0px 0px -20%"`.
   * @default 0
   */
  margin?: number | string;
  /**
   * How much of it must be in view, from 0 to 1. A larger element needs that much of the viewport.
   * @default 0
   */
  amount?: number;
}

type InView = boolean | InViewOptions | undefined;
type Listener = (entry: IntersectionObserverEntry) => void;

interface SharedObserver {
  observer: IntersectionObserver;
  /** With `asChild`, two transitions may share an element. */
  listeners: Map<Element, Set<Listener>>;
}

/** Each threshold is this much of the last, so that one lies near the need of any large element. */
const STEP = 0.9;

const observers = new WeakMap<Document, Record<string, SharedObserver>>();

/** Calls back when the element's place is in view, or the page is printed. Returns what stops it. */
export function whenInView(
  element: Element,
  inView: InView,
  name: string,
  onSeen: () => void,
): () => void {
  const { margin, amount } = optionsOf(inView, name);
  const view = windowOf(element);
  const onPrint = (): void => withoutAnimations(onSeen);
  return undoAll([
    listen(view, 'beforeprint', onPrint),
    listen(view.matchMedia('print'), 'change', onPrint),
    observe(element, margin, amount, (entry) => {
      if (entry.isIntersecting && (!amount || showsEnough(entry, amount))) onSeen();
    }),
  ]);
}

/** Calls back when a shown element should be hidden again, for another entrance. */
export function whenOutOfView(
  element: Element,
  inView: InView,
  name: string,
  isUnseen: boolean,
  onGone: () => void,
): (() => void) | undefined {
  const { once, margin } = optionsOf(inView, name);
  if (once && !isUnseen) return undefined;
  // What a negative margin leaves out is still on screen, and must not vanish there.
  const stop = observe(element, margin.replace(/-[\d.]+/g, '0'), 0, (entry) => {
    if (!entry.isIntersecting) onGone();
    else if (once) stop();
  });
  return stop;
}

function observe(element: Element, margin: string, amount: number, listener: Listener): () => void {
  const root = element.ownerDocument;
  const ofDocument = observers.get(root) ?? {};
  observers.set(root, ofDocument);
  const shared = (ofDocument[margin + amount] ??= createObserver(root, margin, amount));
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

// Apart from `observe`: made in there, its callback would keep the first element alive for good.
function createObserver(root: Document, rootMargin: string, amount: number): SharedObserver {
  const listeners = new Map<Element, Set<Listener>>();
  const observer = new (windowOf(root.documentElement).IntersectionObserver)(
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

/** `amount` counts against what can be seen at once: the viewport, or a smaller scroller. */
function showsEnough(entry: IntersectionObserverEntry, amount: number): boolean {
  const { boundingClientRect: box, intersectionRect: seen, rootBounds, target } = entry;
  let width = Math.min(box.width, rootBounds?.width ?? Infinity);
  let height = Math.min(box.height, rootBounds?.height ?? Infinity);
  for (let outer = target.parentElement; outer; outer = outer.parentElement) {
    if (getComputedStyle(outer).overflow === 'visible') continue;
    width = Math.min(width, outer.clientWidth);
    height = Math.min(height, outer.clientHeight);
  }
  const tolerance = width < box.width || height < box.height ? STEP : 1;
  return seen.width * seen.height >= width * height * amount * 0.98 * tolerance;
}

function optionsOf(inView: InView, name: string): Required<InViewOptions> & { margin: string } {
  const { once = true, margin = 0, amount = 0 } = inView as InViewOptions;
  // An observer throws on other units, and in some browsers on a zero with none.
  const lengths = `${margin} `.replace(/(\d) /g, '$1px ');
  const isGoodMargin = /^ *(-?\d*\.?\d+(px|%) +){1,4}$/.test(lengths);
  const isGoodAmount = typeof amount === 'number' && amount >= 0 && amount <= 1;
  if (process.env.NODE_ENV !== 'production') {
    const complain = (option: string, value: unknown, fix: string): void =>
      warn(name, `inView.${option} is ${quote(value)}, so 0 is used. Give it ${fix}.`);
    if (!isGoodMargin) complain('margin', margin, 'lengths in px or %, such as "0px 0px -20%"');
    if (!isGoodAmount) complain('amount', amount, 'a number from 0 to 1');
  }
  return { once, margin: isGoodMargin ? lengths : '0px ', amount: isGoodAmount ? amount : 0 };
}
