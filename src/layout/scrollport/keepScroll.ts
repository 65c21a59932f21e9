import { hold } from '../../animation';
import { READ, WRITE, type Job } from '../../core';
import { toPx, type Undo } from '../../utils';
import { AXES, jump, positionOf, rangeOf, scrollersFrom, type ScrollPosition } from './scroller';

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
    [...before].filter(([scroller, position]) =>
      AXES.some((axis) => {
        const now = Math.abs(positionOf(scroller)[axis]);
        return now < Math.abs(position[axis]) && rangeOf(scroller)[axis] - now < 1;
      }),
    ),
  );

/**
 * Content has changed, and the page has not been laid out since. Call this at once, and run the
 * result in a job: it finds where the scrollers were, before a smaller box pulls them back.
 */
export function scrollBeforeChange(box: Element, height: number): Job<ScrollPositions> {
  const floor = hold(box, { minHeight: toPx(height) });
  function* read(): Job<ScrollPositions> {
    const positions = readPositions(scrollersFrom(box));
    yield WRITE;
    floor.cancel();
    yield READ;
    return positions;
  }
  return read();
}

/** Lays the page out in another way for an instant, and takes back the scroll that this clamps. */
export function readStaged<T>(scrollers: Iterable<Element>, stage: () => Undo, read: () => T): T {
  const before = readPositions(scrollers);
  const undo = stage();
  const result = read();
  const clamped = clampedPositions(before);
  undo();
  restorePositions(clamped);
  return result;
}
