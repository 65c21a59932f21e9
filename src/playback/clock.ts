/**
 * Call on every animation that has just been set going, so that its first frame shows its start.
 *
 * Other engines see to that themselves. WebKit dates the start back to a time that it has cached,
 * so slow work around the commit would eat the animation. No feature test shows this. Elsewhere
 * `ready` may come after the compositor has moved on, and a new start time would be a jump back.
 */
export function startWithNextFrame(animation: Animation): Animation {
  const { timeline } = animation;
  if (navigator.vendor.startsWith('Apple') && timeline && animation.pending) {
    const askedAt = Number(timeline.currentTime);
    // This comes in the next frame, ahead of its end events and its paint.
    animation.ready.then(
      () => {
        // Otherwise it has been paused, finished or wound on since.
        if (Number(animation.startTime) >= askedAt) animation.startTime = timeline.currentTime;
      },
      () => {}, // It was cancelled.
    );
  }
  return animation;
}

/** Starts an animation that is held, or has never played. */
export function play(animation: Animation): void {
  animation.play();
  startWithNextFrame(animation);
}

/**
 * Starts an animation at the instant when the position of the one that it replaces was read. Left
 * to start with the next frame, it would stand still while its goal changes in every frame.
 */
export function carryOn(animation: Animation): void {
  animation.startTime = animation.timeline?.currentTime ?? null;
}
