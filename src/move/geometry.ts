import { parentBox } from '../measure/parentBox';
import { readSize } from '../measure/readSize';
import { oncePerStep } from '../paint/batch';
import { windowOf } from '../shared/environment';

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

/** The viewport, less what the list and the scrollers around it hide. */
export const viewOf = /* @__PURE__ */ oncePerStep((list: Element): View => {
  let { innerWidth: right, innerHeight: bottom } = windowOf(list);
  let left = 0;
  let top = 0;
  let element: Element | undefined = list;
  // The body's overflow is the viewport's.
  for (; element && element !== list.ownerDocument.body; element = parentBox(element)) {
    const style = getComputedStyle(element);
    if (/auto|scroll|hidden/.test(style.overflowY)) {
      const box = element.getBoundingClientRect();
      left = Math.max(left, box.left);
      top = Math.max(top, box.top);
      right = Math.min(right, box.right);
      bottom = Math.min(bottom, box.bottom);
    }
    // These may escape the scrollers further out.
    if (/absolute|fixed/.test(style.position)) break;
  }
  return (box) =>
    !!box && box.right >= left && box.left <= right && box.bottom >= top && box.top <= bottom;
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
