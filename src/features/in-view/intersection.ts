import { windowOf } from '../../shared/environment';
import { undoAll, type Undo } from '../../shared/undo';

type Root = Document | Element;
type Listener = (entry: IntersectionObserverEntry) => void;

interface ViewObserver {
  observer: IntersectionObserver;
  /** With `asChild`, two transitions may share an element. */
  listeners: Map<Element, Set<Listener>>;
}

/** Each threshold is this much of the last, so that one lies near the need of any large element. */
export const STEP = 0.9;

const observers = new WeakMap<Root, Record<string, ViewObserver>>();

/** The element, if it can be scrolled, or the nearest such around it. The page does not count. */
function scrollerFrom(element: Element | null): Element | undefined {
  if (!element?.parentElement) return undefined;
  const scrolls = /auto|scroll/.test(getComputedStyle(element).overflowY);
  return scrolls ? element : scrollerFrom(element.parentElement);
}

/**
 * Reports whether an element is in view. A margin that only grows the view also grows the scrollers
 * around the element. Engines disagree on `scrollMargin`, so each scroller is a root of its own.
 */
export function observeView(
  element: Element,
  margin: string,
  amount: number,
  listener: Listener,
): Undo {
  const inWindow = (hear: Listener): Undo =>
    observeIn(element.ownerDocument, element, margin, amount, hear);
  const scroller = /^[^-]*[1-9][^-]*$/.test(margin) && scrollerFrom(element.parentElement);
  if (!scroller) return inWindow(listener);

  const entries: IntersectionObserverEntry[] = [];
  const note =
    (index: number): Listener =>
    (entry) => {
      entries[index] = entry;
      const [plain, within, ofScroller] = entries;
      if (!plain || !within || !ofScroller) return;
      // A wrapper that is taller than the window says nothing of what is near.
      const fits = ofScroller.boundingClientRect.height <= windowOf(element).innerHeight + 1;
      listener(fits && within.isIntersecting && ofScroller.isIntersecting ? within : plain);
    };
  return undoAll([
    inWindow(note(0)),
    observeIn(scroller, element, margin, amount, note(1)),
    observeView(scroller, margin, 0, note(2)),
  ]);
}

function observeIn(
  root: Root,
  element: Element,
  margin: string,
  amount: number,
  listener: Listener,
): Undo {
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

// Apart from `observeIn`: made in there, its callback would keep the first element alive for good.
function createObserver(root: Root, rootMargin: string, amount: number): ViewObserver {
  const listeners = new Map<Element, Set<Listener>>();
  const observer = new (windowOf((root as Document).documentElement ?? root).IntersectionObserver)(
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
