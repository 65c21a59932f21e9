import { jump, positionOf, rangeOf, type ScrollPosition } from './scroller';

export type ScrollPositions = Map<Element, ScrollPosition>;

export const readPositions = (scrollers: Iterable<Element>): ScrollPositions =>
  new Map([...scrollers].map((scroller) => [scroller, positionOf(scroller)]));

/** Scrolls only those that have moved: a scroll from script ends the reader's momentum. */
export function restorePositions(positions: ScrollPositions): void {
  positions.forEach((position, scroller) => {
    const { x, y } = positionOf(scroller);
    if (x !== position.x || y !== position.y) jump(scroller, position);
  });
}

/**
 * Laying out a smaller natural size pulls back a scroller that is at its end, and only scroll
 * anchoring would undo that. Call this in that layout, and restore the result once there is room again.
 */
export const clampedPositions = (before: ScrollPositions = new Map()): ScrollPositions =>
  new Map(
    [...before].filter(([scroller, { y }]) => {
      const now = positionOf(scroller).y;
      return now < y && rangeOf(scroller).y - now < 1;
    }),
  );
