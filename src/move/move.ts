import { PROBE_MOVES } from '../paint/steps';
import { startWithNextFrame } from '../playback/clock';
import { retarget, shareLeft, type RunningAnimation } from '../playback/retarget';
import type { Timing } from '../playback/timing';
import { hasOwn } from '../playback/toKeyframes';
import { bothEnds, detached, hasEffect } from '../scrollport/motion';
import { guardScrollbars, releaseScrollbars } from '../scrollport/scrollbars';
import type { Point } from './geometry';

/** An element on its way from where it was seen to its place in the layout. */
export type Move = RunningAnimation;

export const isNegligible = (path: number[]): boolean => Math.hypot(...path) < 0.1;

/**
 * Reads what it takes to start an element at an offset, and let it glide to its place: the
 * "invert" and "play" of FLIP.
 * @param previous The move that it was on. Stopping that is left to the caller.
 * @param mustAdd An entrance or an exit may be using the same property.
 * @returns The write.
 */
export function planMove(
  element: Element,
  { x, y }: Point,
  given: Timing,
  previous?: Move,
  mustAdd?: boolean,
): () => Move {
  const timing = { ...given };
  const path = [x, y];
  if (previous && shareLeft(previous)) retarget(timing, previous, path);
  // Adding takes an animation off the compositor, so it is done only when there is something to add to.
  const adds = mustAdd || hasOwn(element, 'translate');

  return () => {
    // Chromium may give it a start time just after the current frame's, so it fills backwards.
    // With no fill forwards, it takes itself away when it ends.
    const clock = element.animate(
      { translate: [`${x}px ${y}px`, '0px 0px'] },
      { ...timing, fill: 'backwards', composite: adds ? 'add' : 'replace' },
    );
    return { clock: startWithNextFrame(clock), timing, path };
  };
}

/** For a job that has just started moves in `within`: keeps them from bringing out a scrollbar. */
export function guardMove(
  within: Element | undefined,
  clocks: Animation[],
  mayOverflowSideways?: boolean,
): void {
  const isOn = (): boolean => hasEffect(clocks);
  guardScrollbars(
    { within, isOn, rest: detached(clocks), extremes: bothEnds(clocks), mayOverflowSideways },
    PROBE_MOVES,
  );
  for (const clock of clocks) clock.onfinish = clock.oncancel = releaseScrollbars;
}
