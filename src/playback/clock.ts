import type { Timing } from './timing';

const started = /* @__PURE__ */ new WeakSet<Animation>();

export const isStartedByKit = (animation: Animation): boolean => started.has(animation);

/**
 * Call on every animation that has just been set going, so that its first frame shows its start.
 *
 * Other engines see to that themselves. WebKit dates the start back to a time that it has cached,
 * so slow work around the commit would eat the animation. No feature test shows this. Elsewhere
 * `ready` may come after the compositor has moved on, and a new start time would be a jump back.
 */
export function startWithNextFrame(animation: Animation): Animation {
  started.add(animation);
  const { timeline } = animation;
  if (/^Apple/.test(navigator.vendor) && timeline && animation.pending) {
    const askedAt = timeline.currentTime as number;
    // This comes in the next frame, ahead of its end events and its paint.
    animation.ready.then(
      () => {
        // Otherwise it has been paused, finished or wound on since.
        if ((animation.startTime as number) >= askedAt) animation.startTime = timeline.currentTime;
      },
      () => {}, // It was cancelled.
    );
  }
  return animation;
}

/** Starts an animation that is held. One that has been cancelled or finished stays so. */
export function resume(animation: Animation): void {
  if (animation.playState !== 'paused') return;
  animation.play();
  startWithNextFrame(animation);
}

export type Animate = (element: Element, keyframes: Keyframe[], timing: Timing) => Animation;

/** Starts an animation that holds its first and its last frame until it is cancelled. */
export const startAnimation: Animate = (element, keyframes, timing) =>
  startWithNextFrame(element.animate(keyframes, { ...timing, fill: 'both' }));
