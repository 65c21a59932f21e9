import { windowOf } from '../shared/environment';

/** How far something has been scrolled, in pixels. */
export interface ScrollPosition {
  /** `scrollLeft`, which is negative in right-to-left content. */
  x: number;
  /** `scrollTop`. */
  y: number;
}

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

/** A hidden scroller reports zeros, and cannot be scrolled. */
export const isLaidOut = (element: Element): boolean => element.getClientRects().length > 0;
