import { isFade, isMotionReduced, oncePerStep, ownPlayback, READ, WRITE } from '../core';
import { startWithNextFrame, type Player } from '../core';
import { addTo, native } from '../utils';
import { hasEnd, IN_PLACE, KIT } from './animate';

/** Waits for what the user's own CSS starts on `[data-phase]`, or their script starts for an exit. */
export const cssPlayer: Player = function* (options) {
  const { element, state, waitsForView } = options;
  const root = element.getRootNode();
  if (waitsForView) {
    yield WRITE;
    // The user's start state may lie where the viewport never comes.
    const unseen = { ...IN_PLACE, opacity: 0, clipPath: 'none' };
    return ownPlayback([native(element).animate([unseen, unseen], 1)]);
  }
  if (state === 'beforeEnter') {
    // It has been laid out all along, so the user's CSS would glide to its start state.
    for (const animation of (options.keepSpace && awaitedIn(root).get(element)) || [])
      if ('transitionProperty' in animation) (animation as Animation).finish();
    return undefined;
  }

  // The user's effects, callbacks and renders hear of the phase first. A render runs effects that are due.
  if (state === 'exiting') options.rerender();
  yield WRITE;
  yield READ;
  const found = awaitedIn(root).get(element) ?? [];
  const animations = found.filter(isFromCss);
  const scripted = state === 'exiting' ? found.filter((each) => !isFromCss(each)) : [];
  yield WRITE;

  for (const animation of animations) {
    const effect = animation.effect as KeyframeEffect;
    if (isMotionReduced(options.motionSetting))
      effect.setKeyframes(effect.getKeyframes().map(withoutMovement));
    // Without this, short exit keyframes would snap back while longer ones are still playing.
    if (state === 'exiting' && 'animationName' in animation) effect.updateTiming({ fill: 'both' });
    startWithNextFrame(animation);
  }
  // The stylesheet ends its own animations when the phase changes.
  if (!scripted.length) return { animations, stop() {} };

  // A script's animations are left as they are, with their handlers. The playback waits on a placeholder.
  const placeholder = native(element).animate(null, Infinity);
  const stop = (): void => placeholder.cancel();
  void Promise.allSettled(scripted.map(({ finished }) => finished)).then(stop);
  return { animations: [...animations, placeholder], stop };
};

const isFromCss = (animation: Animation): boolean =>
  'animationName' in animation || 'transitionProperty' in animation;

/** An element's own finite CSS animations, and all that the user is starting now on it or in it. */
const awaitedIn = /* @__PURE__ */ oncePerStep((root: Node): Map<Element, Animation[]> => {
  const byElement = new Map<Element, Animation[]>();
  for (const animation of (root as Document).getAnimations?.() ?? []) {
    const effect = animation.effect as KeyframeEffect;
    const isUsers = isFromCss(animation) || (animation.pending && animation.id !== KIT);
    if (!isUsers || !hasEnd(animation) || animation.playState !== 'running') continue;

    let owner = effect.target;
    while (owner) {
      addTo(byElement, owner, animation);
      owner = animation.pending ? owner.parentElement : null;
    }
  }
  return byElement;
});

const withoutMovement = (keyframe: ComputedKeyframe): Keyframe =>
  Object.fromEntries(
    Object.entries(keyframe).filter(([key]) => isFade(key) || /^(offset|easing)$/.test(key)),
  );
