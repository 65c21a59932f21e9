import { oncePerStep, startWithNextFrame, type Timing } from '../core';
import { canPaint, native, windowOf, type Undo } from '../utils';

/** The `id` of the animations that a transition with the user's own CSS must not wait for. */
export const KIT = 'afterpaint';

/** In Chromium a copy resolves these properties by the original's writing direction. */
const LOGICAL = /inline|block|start|end/i;

/** The first animation of the step under way with these keyframes and this timing. */
const originals = /* @__PURE__ */ oncePerStep((_key: string): { first?: Animation } => ({}));

/** For large keyframes. Boxes that start together mostly play the same, and a copy costs a third of a parse. */
export function animate(element: Element, keyframes: Keyframe[], timing: Timing): Animation {
  const key = JSON.stringify([keyframes, timing]);
  const same = originals(key);
  if (same.first && !LOGICAL.test(key)) return animateLike(same.first, element);
  return (same.first = startAnimation(element, keyframes, timing));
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
  native(element).animate([style, style], { fill: 'both' });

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

export type Animate = (element: Element, keyframes: Keyframe[], timing: Timing) => Animation;

/** Only a `linear()` easing, as of a spring, can swing back once it has arrived. */
export const maySwing = (easing?: string): boolean => /^linear\(/.test(easing!);

/** Such an easing, but staying at its end once it has reached it. Opacity that swung back would flicker. */
export function withoutBounce(easing: string): string {
  let isThere: boolean;
  // eslint-disable-next-line no-cond-assign
  return easing.replace(/, ?([-\d.]+)/g, (all, point) => ((isThere ||= point >= 1) ? ',1' : all));
}

/**
 * Starts an animation that holds its first and its last frame until it is cancelled. An animation
 * that a browser refuses is over at once: Safari 16 has no `linear()`, and Firefox 140 no `::backdrop` to animate.
 */
export function startAnimation(
  element: Element,
  keyframes: Keyframe[],
  options: KeyframeAnimationOptions,
): Animation {
  let { easing } = options;
  if (maySwing(easing) && keyframes[0]?.opacity != null) easing = withoutBounce(easing!);
  try {
    return startWithNextFrame(
      native(element).animate(keyframes, { fill: 'both', id: KIT, ...options, easing }),
    );
  } catch {
    return native(element).animate(null);
  }
}

/**
 * Starts an animation that takes itself away when it ends. It fills backwards, because Chromium may
 * give it a start time just after the current frame's.
 */
export const playOnce: Animate = (element, keyframes, timing) =>
  startAnimation(element, keyframes, { ...timing, fill: 'backwards' });

const animationsIn = /* @__PURE__ */ oncePerStep((root: Node) =>
  Map.groupBy?.(
    (root as Document).getAnimations?.() ?? [],
    ({ effect }) => (effect as KeyframeEffect).target,
  ),
);

/** For jobs. In Chromium 156, each `getAnimations()` of an element goes through all those of the page. */
export const animationsOf = (element: Element): Animation[] =>
  animationsIn(element.getRootNode())?.get(element) ?? [];

/**
 * Call in a read, before playing on an element. A browser removes a finished animation that fills
 * forwards once a later one covers its properties, and the app's own must outlast the kit's.
 */
export function persistAnimations(element: Element): void {
  for (const animation of animationsOf(element)) animation.persist();
}

/** An infinite animation never ends, and neither does one that follows a scroll timeline. */
export const hasEnd = ({ effect }: Animation): boolean =>
  Number.isFinite(effect?.getComputedTiming().endTime);

function finishForPrint(): void {
  for (const animation of document.getAnimations()) if (animation.id === KIT) animation.finish();
}

// Printing takes the page as it is, and waits for no frame. One listener serves all, for good.
if (canPaint()) addEventListener('beforeprint', finishForPrint);
