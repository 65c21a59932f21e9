import { afterBatchIsPainted, isBatchWaitingForPaint } from '../paint/afterPaint';
import { flushBeforePaint } from '../paint/batch';
import { REVIEW, type Job } from '../paint/steps';
import type { State } from '../phase/table';
import { windowOf } from '../shared/dom';
import type { ReducedMotion } from '../shared/hooks';
import { resume, type Animate } from './animate';
import type { Theme } from './theme';
import { physicsOf, readTiming, type Timing, type TimingProps } from './timing';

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
  reducedMotion: ReducedMotion;
  /** It has its place in the layout while it is hidden. */
  keepSpace?: boolean;
  /** It waits to be scrolled into view, and has to be where it belongs for that to be noticed. */
  waitsForView?: boolean;
  /** What is playing now. It is stopped once the player has returned another. */
  previous?: Playback;
  /** Makes one animation, and starts it. */
  animate: Animate;
  carryVelocity?: typeof carryVelocity;
  /** Asks the player again in the next batch. */
  replan(): void;
  /** Has React render the transition again, in the step under way. */
  rerender?(): void;
}

/** Starts the animations for a state. Returns nothing when there is nothing to wait for. */
export type Player = (options: PlayOptions) => Job<Playback | undefined>;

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
  const { state, props, theme, previous } = options;
  const to = state === 'exiting' ? 0 : 1;
  const segment = { from: 0, to, timing: readTiming(theme, props, !to) };
  if (state !== 'beforeEnter') {
    segment.from = previous ? presenceOf(previous) : 1;
    segment.timing.delay = 0;
    if (!options.carryVelocity?.(segment, previous))
      segment.timing.duration *= Math.max(Math.abs(to - segment.from), leastShare);
  }
  return segment;
}

/** If `segment` is a spring's, makes it start at the velocity of the playback that it replaces. */
export function carryVelocity(
  { from, to, timing }: Segment,
  previous: Playback | undefined,
): boolean {
  const last = previous?.segment;
  const ratio = last ? (last.to - last.from) / (to - from) : 0;
  return !!physicsOf(timing)?.resume(timing, previous?.animations[0], ratio);
}

/** A playback of animations that the kit made. The first one is the clock. */
export const ownPlayback = (animations: Animation[], segment?: Segment): Playback => ({
  animations,
  segment,
  stop: () => animations.forEach((animation) => animation.cancel()),
});

const WATCHDOG_MS = 250;

const watched = new Map<Playback, () => void>();
let watchdog: ReturnType<typeof setInterval>;

/** Finished, cancelled by something else, or in a tab that nobody is looking at. */
export const isOver = ({ animations }: Playback): boolean =>
  animations.every(
    ({ playState, effect }) =>
      /finished|idle/.test(playState) || (effect as KeyframeEffect).target?.ownerDocument.hidden,
  );

/** Calls back once, when the playback is over, and before that frame is painted. */
export function watch(playback: Playback, onEnd: () => void): void {
  // End events come with frames, and a background tab gets none.
  if (!watched.size) watchdog = setInterval(endAllThatAreOver, WATCHDOG_MS);
  watched.set(playback, onEnd);
  listen(playback, () => isOver(playback) && endAllThatAreOver());
}

export function unwatch(playback: Playback | undefined): void {
  if (!playback || !watched.delete(playback)) return;
  listen(playback, null);
  if (!watched.size) clearInterval(watchdog);
}

function listen({ animations }: Playback, handler: (() => void) | null): void {
  for (const animation of animations) animation.onfinish = animation.oncancel = handler;
}

// The first end event of a frame acts for all of them, so that they leave in one commit.
function endAllThatAreOver(): void {
  flushBeforePaint(() =>
    watched.forEach((onEnd, playback) => {
      if (!isOver(playback)) return;
      unwatch(playback);
      onEnd();
    }),
  );
}

/** A commit has one clock: if it has entrances, which wait for the paint, its exits wait too. */
export function* startWithEntrances(element: Element, animations: Animation[]): Job {
  yield REVIEW;
  const view = windowOf(element);
  if (!isBatchWaitingForPaint(view)) return;
  for (const animation of animations) {
    if (!animation.pending) continue;
    animation.pause();
    // One that something else has moved on in the meantime is no longer the kit's to start.
    afterBatchIsPainted(view, () => animation.currentTime || resume(animation));
  }
}
