import type { Playback, PlayOptions, Segment } from '../core';
import { physicsOf, timingOf } from './timing';

/** Where the element is now. It comes from the clock, so it costs no style pass. */
export function presenceOf({ animations, segment }: Playback): number {
  const progress = animations[0]?.effect?.getComputedTiming().progress;
  // With no animation, or one that something else cancelled, the element has its own style.
  return segment && progress != null ? segment.from + (segment.to - segment.from) * progress : 1;
}

/**
 * From where the element is to where it must go, in time scaled to that distance.
 * @param leastShare The share of the whole duration that it takes however near it is.
 */
export function planSegment(options: PlayOptions, leastShare = 0): Segment {
  const { element, name, state, props, previous } = options;
  const to = state === 'exiting' ? 0 : 1;
  const segment = { from: 0, to, timing: timingOf(element, name, props, !to) };
  if (state !== 'beforeEnter') {
    segment.from = previous ? presenceOf(previous) : 1;
    if (previous) segment.timing.delay = 0;
    const last = previous?.segment;
    const distance = to - segment.from;
    const ratio = last ? (last.to - last.from) / distance : 0;
    // A spring starts at the velocity of the playback that it replaces, and takes its own time.
    if (!physicsOf(segment.timing)?.resume(segment.timing, previous?.animations[0], ratio))
      segment.timing.duration *= Math.max(Math.abs(distance), leastShare);
  }
  return segment;
}
