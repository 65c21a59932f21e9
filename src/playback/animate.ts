import { oncePerStep } from '../paint/batch';
import { windowOf } from '../shared/environment';
import { startAnimation, startWithNextFrame } from './clock';
import type { Timing } from './timing';

/** In Chromium a copy resolves these properties by the original's writing direction. */
const LOGICAL = /inline|block|start|end/i;

/** The first animation of the step under way with these keyframes and this timing. */
const originals = /* @__PURE__ */ oncePerStep((_key: string): { first?: Animation } => ({}));

/** Elements that start together mostly play the same, and a copy costs a third of a parse. */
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
  copy.play();
  return startWithNextFrame(copy);
}

/** Sets styles until it is cancelled. Unlike inline styles, it overwrites nothing of the user's. */
export const hold = (element: Element, style: Keyframe): Animation =>
  element.animate([style, style], { fill: 'both' });
