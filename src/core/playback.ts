import { windowOf } from '../utils';
import { afterBatchIsPainted, isBatchWaitingForPaint } from './afterPaint';
import { flushBeforePaint, type Job } from './batch';
import { REVIEW } from './steps';
import type { Playback, Segment } from './types';

/** A playback of animations that the kit made. The first one is the clock. */
export const ownPlayback = (animations: Animation[], segment?: Segment): Playback => ({
  animations,
  segment,
  stop: () => animations.forEach((animation) => animation.cancel()),
});

/**
 * Call on every animation that has just been set going, so that its first frame shows its start.
 *
 * WebKit (seen in 2.50) dates the start back to a time that it has cached, so slow work around the
 * commit would eat the animation. No feature test shows this. In other engines `ready` may come
 * after the compositor has moved on, and a new start time would be a jump back.
 */
export function startWithNextFrame(animation: Animation): Animation {
  const timeline = animation.timeline!;
  if (/^Apple/.test(navigator.vendor) && animation.pending) {
    const askedAt = timeline.currentTime as number;
    // `ready` resolves in the next frame, ahead of its end events and its paint.
    animation.ready.then(
      () => {
        // An earlier start time means that the animation was paused, finished or wound on since.
        if ((animation.startTime as number) >= askedAt) animation.startTime = timeline.currentTime;
      },
      () => {}, // The animation was cancelled.
    );
  }
  return animation;
}

/** Starts an animation that is held. An animation that was cancelled or finished stays so. */
export function resume(animation: Animation): void {
  if (animation.playState !== 'paused') return;
  animation.play();
  startWithNextFrame(animation);
}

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
  const WATCHDOG_MS = 250;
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
    // An animation that something else has wound on in the meantime is not the kit's to start.
    afterBatchIsPainted(view, () => animation.currentTime || resume(animation));
  }
}
