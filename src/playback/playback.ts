import type { Job } from '../paint/batch';
import type { State } from '../phase/table';
import type { Theme } from './theme';
import { carryVelocity, readTiming, type Timing, type TimingProps } from './timing';

/** A stretch of presence, which is 0 when an element is hidden and 1 when it is shown. */
export interface Segment {
  from: number;
  to: number;
  timing: Timing;
}

/** The animations that are taking an element through a phase. */
export interface Playback {
  animations: Animation[];
  segment?: Segment;
  /** The hidden style, for a playback that has one. */
  keyframes?: Keyframe[];
  /** Ask the player again at the end: where the element is heading may have changed. */
  recheck?: boolean;
  /** Takes away all that the playback put on the page. */
  stop(): void;
}

/** What a player is asked to do. */
export interface PlayOptions {
  element: HTMLElement;
  state: State;
  props: TimingProps;
  theme: Theme;
  reducedMotion: boolean;
  /** It has its place in the layout while it is hidden. */
  keepSpace: boolean;
  /** It waits to be scrolled into view, and has to be where it belongs for that to be noticed. */
  waitsForView: boolean;
  /** What is playing now. It is stopped once the player has returned another. */
  previous?: Playback;
  /** Asks the player again in the next batch. */
  replan(): void;
  /** Has React render the transition again, in the step under way. */
  rerender(): void;
}

/** Starts the animations for a state. Returns nothing when there is nothing to wait for. */
export type Player = (options: PlayOptions) => Job<Playback | undefined>;

/** Where the element is now. It comes from the clock, so it costs no style pass. */
function presenceOf(playback: Playback | undefined): number {
  const progress = playback?.animations[0]?.effect?.getComputedTiming().progress;
  const segment = playback?.segment;
  // With no animation, or one that something else cancelled, the element has its own style.
  return segment && progress != null ? segment.from + (segment.to - segment.from) * progress : 1;
}

/** From where the element is to where it must go, in time scaled to that distance. */
export function planSegment({ state, props, theme, previous }: PlayOptions): Segment {
  const isFirstFrame = state === 'beforeEnter';
  const from = isFirstFrame ? 0 : presenceOf(previous);
  const to = state === 'exiting' ? 0 : 1;
  const timing = readTiming(theme, props, !to);
  if (!isFirstFrame) {
    const last = previous?.segment;
    const ratio = last ? (last.to - last.from) / (to - from) : 0;
    timing.delay = 0;
    if (!carryVelocity(timing, previous?.animations[0], ratio))
      timing.duration *= Math.abs(to - from);
  }
  return { from, to, timing };
}

/** A playback of animations that the kit made. The first one is the clock. */
export const ownPlayback = (animations: Animation[], segment?: Segment): Playback => ({
  animations,
  segment,
  stop: () => animations.forEach((animation) => animation.cancel()),
});
