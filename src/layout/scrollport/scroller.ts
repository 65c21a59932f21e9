import { oncePerStep } from '../../core';
import { overrideStyle, parentOf, shared, windowOf } from '../../utils';

/** How far something has been scrolled, in pixels. */
export interface ScrollPosition {
  /** `scrollLeft`, which is negative in right-to-left content. */
  x: number;
  /** `scrollTop`. */
  y: number;
}

export const AXES = ['x', 'y'] as const;

/** Scroll sizes are rounded and positions snap to device pixels, so ends are met only this nearly. */
export const ROUNDING = 2;

/** The root element stands for the page. */
export const isPage = (scroller: Element): boolean =>
  scroller === scroller.ownerDocument.documentElement;

export function positionOf(scroller: Element): ScrollPosition {
  if (!isPage(scroller)) return { x: scroller.scrollLeft, y: scroller.scrollTop };
  const { scrollX, scrollY } = windowOf(scroller);
  return { x: scrollX, y: scrollY };
}

/** How far the scroller can go. */
export function rangeOf(scroller: Element): ScrollPosition {
  const box = (isPage(scroller) && scroller.ownerDocument.scrollingElement) || scroller;
  return { x: box.scrollWidth - box.clientWidth, y: box.scrollHeight - box.clientHeight };
}

/** The event for a jump that answers a resize comes a frame late. These are told before the paint. */
export const jumpListeners = new Set<() => void>();

/** Scrolls at once, whatever `scroll-behavior` says. */
export function jump(scroller: Element, { x, y }: Partial<ScrollPosition>): void {
  const target = isPage(scroller) ? windowOf(scroller) : scroller;
  target.scrollTo({ left: x, top: y, behavior: 'instant' });
  for (const listener of jumpListeners) listener();
}

/** The element whose `overflow` a scroller obeys. The page takes the body's, unless the root has its own. */
export function overflowOwnerOf(scroller: Element): Element {
  const { body } = scroller.ownerDocument;
  const hasOwn = (element: Element): boolean => getComputedStyle(element).overflow !== 'visible';
  return isPage(scroller) && body && !hasOwn(scroller) && hasOwn(body) ? body : scroller;
}

/** The element and its ancestors, innermost first, through shadow roots. It reads no style. */
export const ancestorsFrom = /* @__PURE__ */ oncePerStep(
  (element: Element | undefined): Element[] =>
    element ? [element, ...ancestorsFrom(parentOf(element))] : [],
);

/** Whether it cuts off what overflows it. The root element does, for the page. */
export const clips = /* @__PURE__ */ oncePerStep(
  (element: Element): boolean =>
    isPage(element) ||
    (getComputedStyle(element).overflow !== 'visible' &&
      element !== overflowOwnerOf(element.ownerDocument.documentElement)),
);

const scrolls = /* @__PURE__ */ oncePerStep(
  (element: Element): boolean =>
    isPage(element) || (clips(element) && !/clip/.test(getComputedStyle(element).overflow)),
);

/** Those of them that can be scrolled. The page is last. */
export const scrollersFrom = (element: Element | undefined): Element[] =>
  ancestorsFrom(element).filter(scrolls);

export const scrollersAround = (element: Element): Element[] => scrollersFrom(parentOf(element));

/** The part of the viewport in which a scroller shows its content. */
export function portOf(scroller: Element): DOMRect {
  if (!isPage(scroller)) return scroller.getBoundingClientRect();
  const { clientWidth, clientHeight } = scroller.ownerDocument.scrollingElement ?? scroller;
  return new DOMRect(0, 0, clientWidth, clientHeight);
}

/** The room that scrollbars take from an element. A width that changes with that does not glide. */
export const guttersOf = (element: Element): number =>
  scrollersFrom(element).reduce((sum, scroller) => {
    const outer = isPage(scroller)
      ? windowOf(element).innerWidth
      : (scroller as HTMLElement).offsetWidth;
    return sum + outer - scroller.clientWidth;
  }, 0);

/** A scroll made by the browser's own anchoring could not be told from one made by the reader. */
export const suspendAnchoring = /* @__PURE__ */ shared((scroller: Element) =>
  overrideStyle(scroller, { 'overflow-anchor': 'none' }),
);

/** The scrollers in which `useStickToBottom` keeps the reader's place. */
export const anchorsItself = /* @__PURE__ */ new WeakSet<Element>();

export const contains = (outer: DOMRect, inner: DOMRect): boolean =>
  Math.min(
    inner.x - outer.x,
    inner.y - outer.y,
    outer.right - inner.right,
    outer.bottom - inner.bottom,
  ) > -1;
