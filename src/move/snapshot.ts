import { windowOf } from '../shared/environment';
import { ORIGIN, type Point } from './geometry';

/** Where and how an element was seen, just before a commit. */
export interface BoxSnapshot {
  box: DOMRect;
  corners: string;
  /** Its size in its own pixels. Given if it is the same element that goes on from here. */
  ownSize?: number[];
  /** How far all that is around it was scrolled. Given if scrolling is to count for no move. */
  scrolled?: Point;
}

export const snapshotOf = (element: Element): BoxSnapshot => ({
  box: element.getBoundingClientRect(),
  corners: getComputedStyle(element).borderRadius,
});

export const sizeOf = ({ offsetWidth, offsetHeight }: HTMLElement): number[] => [
  offsetWidth,
  offsetHeight,
];

/** For each parent. Boxes that are looked at together share these, and then clear them. */
export const knownScrolls = /* @__PURE__ */ new Map<Element, Point>();

export function scrollAround({ parentElement: parent }: Element): Point {
  if (!parent) return ORIGIN;
  if (!knownScrolls.has(parent)) {
    const { x, y } = scrollAround(parent);
    knownScrolls.set(parent, { x: x + parent.scrollLeft, y: y + parent.scrollTop });
  }
  return knownScrolls.get(parent)!;
}

/** Viewport pixels for each of the element's own. The size that it is compared with is rounded. */
export const zoomOf = (element: Element, { width }: DOMRect): number => {
  const own = (element as HTMLElement).offsetWidth;
  return Math.abs(width - own) > 1 && own && width ? width / own : 1;
};

export function isInWindow(element: Element, box: DOMRect): boolean {
  const view = windowOf(element);
  return box.right >= 0 && box.bottom >= 0 && box.x <= view.innerWidth && box.y <= view.innerHeight;
}

export const contains = (outer: DOMRect, inner: DOMRect): boolean =>
  Math.min(
    inner.x - outer.x,
    inner.y - outer.y,
    outer.right - inner.right,
    outer.bottom - inner.bottom,
  ) > -1;
