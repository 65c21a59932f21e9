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
  const timing = timingOf(element, name, props, !to);
  if (state === 'beforeEnter' || !previous)
    return { from: Number(state !== 'beforeEnter'), to, timing };
  const from = presenceOf(previous);
  const last = previous.segment;
  // What turns back does so at once.
  timing.delay = 0;
  // A spring starts at the velocity of the playback that it replaces, and takes its own time.
  const ratio = last ? (last.to - last.from) / (to - from) : 0;
  if (!physicsOf(timing)?.resume(timing, previous.animations[0], ratio))
    timing.duration *= Math.max(Math.abs(to - from), leastShare);
  return { from, to, timing };
}
