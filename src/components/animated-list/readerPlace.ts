import { guardMove } from '../../move/move';
import { onAfterPaint } from '../../paint/afterPaint';
import { inStep, joinBatch } from '../../paint/batch';
import { PROBE_SIZES, REVIEW } from '../../paint/steps';
import { detachEffects } from '../../playback/retarget';
import { keepPlace, scrollerLeftAt } from '../../scrollport/keepPlace';
import type { ScrollPositions } from '../../scrollport/keepScroll';
import { AS_IT_IS, hasEffect, overshoots } from '../../scrollport/motion';
import { guardScrollbars } from '../../scrollport/scrollbars';
import { suspendAnchoring } from '../../scrollport/suspendAnchoring';
import { windowOf } from '../../shared/environment';
import { undoAll, type Undo } from '../../shared/undo';
import { previewEnd, steady } from '../../size/tween';
import { clocksOf } from './rowMoves';

// What a list does for the scrollers around it.

/**
 * A browser would scroll after the row that it has anchored to, and Firefox after any that moves.
 * Call this before the new order is laid out. It lasts until the rows are at rest.
 */
export function ignoreReorder(list: Element, scroll: ScrollPositions): void {
  const resumes = [...scroll].flatMap(([scroller, { y }]) => (y ? suspendAnchoring(scroller) : []));
  const resumeAtRest = (): void => {
    const moving = clocksOf([...list.children]).filter((clock) => hasEffect([clock]));
    if (!moving.length) undoAll(resumes)();
    else void Promise.allSettled(moving.map(({ finished }) => finished)).then(resumeAtRest);
  };
  if (resumes.length) onAfterPaint(resumeAtRest, windowOf(list));
}

/**
 * Rows in view may be about to rise out of it, into the room of one that has gone.
 * @returns What to call once they have been set moving.
 */
export function keepRowsInView([first]: Element[]): (() => void) | undefined {
  const scroller = first && scrollerLeftAt(first, first.getBoundingClientRect().bottom);
  if (!scroller) return undefined;
  const review = (): void => {
    const clocks = clocksOf([first]);
    if (clocks.length) keepPlace(first, scroller, () => hasEffect(clocks));
  };
  return () => joinBatch(inStep(REVIEW, review));
}

/**
 * A leaving row still counts as something to scroll to, although it is out of the flow.
 * @param standIns What is held only for as long as there are such rows.
 */
export function guardLeavers(
  list: Element,
  pins: Map<Element, unknown>,
  standIns: Animation[],
): void {
  const rest = (): Undo =>
    undoAll([
      detachEffects({ animations: standIns }),
      previewEnd(
        [...pins.keys()].map((node) => steady(node, { position: 'fixed' })),
        0,
      ),
    ]);
  const isOn = (): boolean => pins.size > 0;
  guardScrollbars({ within: list, isOn, rest, extremes: [AS_IT_IS], growth: 0 }, PROBE_SIZES);
}

/** Rows stay between their two places, unless a spring takes them further or a scrollbar comes. */
export function guardMoves(list: Element, rows: Element[], mayOverflowSideways: boolean): void {
  const clocks = clocksOf(rows);
  if (mayOverflowSideways || overshoots(clocks[0])) guardMove(list, clocks, mayOverflowSideways);
}
