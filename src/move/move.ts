import { PROBE_MOVES } from '../paint/steps';
import { startWithNextFrame } from '../playback/clock';
import { hasOwn } from '../playback/keyframePlayer';
import { retarget, type Flight } from '../playback/retarget';
import type { Timing } from '../playback/timing';
import { bothEnds, hasEffect, lifted } from '../scrollport/motion';
import { guardScrollbars, releaseScrollbars } from '../scrollport/scrollbars';
import type { Inverse } from './invert';

/** An element on its way from where it was seen to its place in the layout. */
export type Move = Flight;

const IN_PLACE = { translate: '0px 0px', transform: 'none' };

/** The share of its path that a move still has to go. */
export const shareLeft = (move: Move | undefined): number =>
  1 - (move?.clock.effect?.getComputedTiming().progress ?? 1);

/**
 * Reads what it takes to start an element at `inverse`, and let it glide to its place.
 * @param previous The move that it was on. Stopping that is left to the caller.
 * @param mustAdd An entrance or an exit may be using the same property.
 * @returns The write.
 */
export function planMove(
  element: Element,
  { property, value, path }: Inverse,
  given: Timing,
  previous?: Move,
  mustAdd?: boolean,
): () => Move {
  const timing = { ...given };
  if (previous && shareLeft(previous)) retarget(timing, previous, path);
  // Adding takes an animation off the compositor, so it is done only when there is something to add to.
  const adds = mustAdd || hasOwn(element, property);

  return () => {
    // Chromium may give it a start time just after the current frame's, so it fills backwards.
    // With no fill forwards, it takes itself away when it ends.
    const clock = element.animate(
      { [property]: [value, IN_PLACE[property]] },
      { ...timing, fill: 'backwards', composite: adds ? 'add' : 'replace' },
    );
    return { clock: startWithNextFrame(clock), timing, path };
  };
}

/** For a job that has just started moves in `within`: keeps them from bringing out a scrollbar. */
export function guardMove(
  within: Element | undefined,
  clocks: Animation[],
  maySway?: boolean,
): void {
  const isOn = (): boolean => hasEffect(clocks);
  guardScrollbars(
    { within, isOn, rest: lifted(clocks), extremes: bothEnds(clocks), maySway },
    PROBE_MOVES,
  );
  for (const clock of clocks) clock.onfinish = clock.oncancel = releaseScrollbars;
}
