import { oncePerStep } from '../paint/batch';
import { addTo, type Undo } from '../shared/basics';
import { windowOf } from '../shared/dom';
import type { Timing } from './timing';

/** The `id` of the animations that a transition with the user's own CSS must not wait for. */
export const KIT = 'afterpaint';

/** In Chromium a copy resolves these properties by the original's writing direction. */
const LOGICAL = /inline|block|start|end/i;

/** The first animation of the step under way with these keyframes and this timing. */
const originals = /* @__PURE__ */ oncePerStep((_key: string): { first?: Animation } => ({}));

/** Elements that start together mostly play the same, and a copy costs a third of a parse. */
export function animate(element: Element, keyframes: Keyframe[], timing: Timing): Animation {
  const key = JSON.stringify([keyframes, timing]);
  const same = originals(key);
  if (same.first && !LOGICAL.test(key)) return animateLike(same.first, element);
  return (same.first = startAnimation(element, keyframes, { ...timing, id: KIT }));
}

/** Plays the keyframes and timing of `original` on another element. */
export function animateLike(original: Animation, element: Element): Animation {
  const view = windowOf(element);
  const effect = new view.KeyframeEffect(original.effect as KeyframeEffect);
  effect.target = element;
  const copy = new view.Animation(effect);
  copy.id = KIT;
  copy.play();
  return startWithNextFrame(copy);
}

/** Sets styles until it is cancelled. Unlike inline styles, it overwrites nothing of the user's. */
export const hold = (element: Element, style: Keyframe): Animation =>
  element.animate([style, style], { fill: 'both' });

/** Returns what cancels these animations, and any that are added to them by then. */
export const cancelling =
  (animations: Animation[]): Undo =>
  () =>
    animations.splice(0).forEach((animation) => animation.cancel());

export const IN_PLACE: Keyframe = {
  transform: 'none',
  translate: 'none',
  scale: 'none',
  rotate: 'none',
};

export const keyframesIn = ({ effect }: Animation): ComputedKeyframe[] =>
  (effect as KeyframeEffect).getKeyframes();

/**
 * Call on every animation that has just been set going, so that its first frame shows its start.
 *
 * Other engines see to that themselves. WebKit dates the start back to a time that it has cached,
 * so slow work around the commit would eat the animation. No feature test shows this. Elsewhere
 * `ready` may come after the compositor has moved on, and a new start time would be a jump back.
 */
export function startWithNextFrame(animation: Animation): Animation {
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

/**
 * Starts an animation that holds its first and its last frame until it is cancelled. Where a browser
 * refuses it, it is over at once: Safari 16 has no `linear()`, and Firefox 140 no `::backdrop` to animate.
 */
export function startAnimation(
  element: Element,
  keyframes: Keyframe[],
  options: KeyframeAnimationOptions,
): Animation {
  try {
    return startWithNextFrame(element.animate(keyframes, { fill: 'both', ...options }));
  } catch {
    return element.animate(null);
  }
}

/**
 * Starts an animation that takes itself away when it ends. It fills backwards, because Chromium may
 * give it a start time just after the current frame's.
 */
export const playOnce: Animate = (element, keyframes, timing) =>
  startAnimation(element, keyframes, { ...timing, id: KIT, fill: 'backwards' });

/**
 * Makes a reading of all the animations in an element's document or shadow root, which the jobs of
 * a step share. `getAnimations()` on each element would take quadratic time.
 */
export function fromRootAnimations<T>(read: (all: Animation[]) => T): (element: Element) => T {
  const readRoot = oncePerStep((root: Node) => read((root as Document).getAnimations?.() ?? []));
  return (element) => readRoot(element.getRootNode());
}

const animationsBeside = /* @__PURE__ */ fromRootAnimations((all) => {
  const byTarget = new Map<Element | null, Animation[]>();
  for (const each of all) addTo(byTarget, (each.effect as KeyframeEffect).target, each);
  return byTarget;
});

/**
 * Call in a read, before playing on an element. A browser removes a finished animation that fills
 * forwards once a later one covers its properties, and the app's own must outlast the kit's.
 */
export function persistAnimations(element: Element): void {
  for (const animation of animationsBeside(element).get(element) ?? []) animation.persist();
}

/** An infinite animation never ends, and neither does one that follows a scroll timeline. */
export const hasEnd = ({ effect }: Animation): boolean =>
  Number.isFinite(effect?.getComputedTiming().endTime);
