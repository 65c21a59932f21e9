import { oncePerStep } from '../../core';
import { isIn, toPx, windowOf } from '../../utils';
import { readSize } from '../readSize';
import { ancestorsFrom, isPage, portOf, scrollersFrom } from '../scrollport/scroller';

export interface Point {
  x: number;
  y: number;
}

/** Says whether a box, in viewport pixels, can be seen. */
export type View = (box: DOMRect | undefined) => boolean;

export const ORIGIN: Point = { x: 0, y: 0 };

export const hasArea = ({ width, height }: DOMRect): boolean => !!(width || height);

/** Where the element is on screen, or nothing if it has no box. */
export function boxOf(element: Element): DOMRect | undefined {
  const box = element.getBoundingClientRect();
  return hasArea(box) ? box : undefined;
}

/** The viewport, less what the element and the scrollers around it hide. */
export const viewOf = /* @__PURE__ */ oncePerStep((element: Element): View => {
  const scrollers = scrollersFrom(element);
  // One that is positioned may escape the scrollers further out.
  const escapee = ancestorsFrom(element).find((box) =>
    /absolute|fixed/.test(getComputedStyle(box).position),
  );
  const ports = scrollers
    .filter((each) => isPage(each) || !escapee || isIn(escapee, each))
    .map(portOf);
  return (box) =>
    !!box &&
    ports.every(
      (port) =>
        box.right >= port.x && box.x <= port.right && box.bottom >= port.y && box.y <= port.bottom,
    );
});

/** Viewport pixels for each of the element's own. */
export function scaleOf(element: Element): Point {
  const box = element.getBoundingClientRect();
  const size = readSize(element);
  // An empty list has no height, and is taken to be scaled evenly.
  const x = size?.width && box.width / size.width;
  const y = size?.height && box.height / size.height;
  return { x: x || y || 1, y: y || x || 1 };
}

/** What takes a box from `now` back to `seen`, in the list's own pixels. */
export const wayBack = (seen: Point, now: Point, scale: Point): Point => ({
  x: (seen.x - now.x) / scale.x,
  y: (seen.y - now.y) / scale.y,
});

/** Where and how an element was seen, just before a commit. */
export interface BoxSnapshot {
  box: DOMRect;
  corners: string;
  /** Its size in its own pixels. Given if it is the same element that goes on from here. */
  ownSize?: number[];
}

export const snapshotOf = (element: Element): BoxSnapshot => ({
  box: element.getBoundingClientRect(),
  corners: cornersOf(element),
});

/** Its radii as they are seen. A browser scales them down until they fit, as it does a pill's `9999px`. */
export function cornersOf(element: Element): string {
  const { borderRadius } = getComputedStyle(element);
  if (borderRadius === '0px') return borderRadius;
  const most = Math.min(...sizeOf(element as HTMLElement)) / (borderRadius.includes(' ') ? 1 : 2);
  return borderRadius.replace(/[\d.e+]+px/g, (radius) =>
    toPx(Math.min(parseFloat(radius), most || 0)),
  );
}

export const sizeOf = ({ offsetWidth, offsetHeight }: HTMLElement): number[] => [
  offsetWidth,
  offsetHeight,
];

/** Viewport pixels for each of the element's own. The size that it is compared with is rounded. */
export const zoomOf = (element: Element, { width }: DOMRect): number => {
  const own = (element as HTMLElement).offsetWidth;
  return Math.abs(width - own) > 1 && own && width ? width / own : 1;
};

export function isInWindow(element: Element, box: DOMRect): boolean {
  const view = windowOf(element);
  return box.right >= 0 && box.bottom >= 0 && box.x <= view.innerWidth && box.y <= view.innerHeight;
}
