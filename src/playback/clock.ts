let isWebKit: boolean | undefined;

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
  const timeline = (isWebKit ??= navigator.vendor.startsWith('Apple')) && animation.timeline;
  if (timeline && animation.pending) {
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
export function play(animation: Animation): Animation {
  animation.play();
  return startWithNextFrame(animation);
}
