import { windowOf } from '../shared/environment';
import type { Point } from './geometry';

/** Where and how an element was seen, just before a commit. */
export interface Sighting {
  box: DOMRect;
  radius: string;
  /** Its size in its own pixels. Given if it is the same element that goes on from here. */
  size?: number[];
  /** How far all that is around it was scrolled. Given if scrolling is to count for no move. */
  scroll?: Point;
}

export const sight = (element: Element): Sighting => ({
  box: element.getBoundingClientRect(),
  radius: getComputedStyle(element).borderRadius,
});

export const sizeOf = ({ offsetWidth, offsetHeight }: HTMLElement): number[] => [
  offsetWidth,
  offsetHeight,
];

export function scrollAround({ parentElement }: Element): Point {
  const sum = { x: 0, y: 0 };
  for (let outer = parentElement; outer; outer = outer.parentElement) {
    sum.x += outer.scrollLeft;
    sum.y += outer.scrollTop;
  }
  return sum;
}

/** Viewport pixels for each of the element's own. The size that it is compared with is rounded. */
export const zoomOf = (element: Element, { width }: DOMRect): number => {
  const own = (element as HTMLElement).offsetWidth;
  return Math.abs(width - own) > 1 && own && width ? width / own : 1;
};

export function isInWindow(element: Element, { left, top, right, bottom }: DOMRect): boolean {
  const { innerWidth, innerHeight } = windowOf(element);
  return right >= 0 && bottom >= 0 && left <= innerWidth && top <= innerHeight;
}

export const contains = (outer: DOMRect, inner: DOMRect): boolean =>
  Math.min(
    inner.x - outer.x,
    inner.y - outer.y,
    outer.right - inner.right,
    outer.bottom - inner.bottom,
  ) > -1;
