import { WRITE } from '../paint/steps';
import { addTo } from '../shared/addTo';
import { startWithNextFrame } from './clock';
import { ownPlayback, type Player } from './playback';
import { isFade } from './reducedMotion';
import { fromRootAnimations } from './rootAnimations';

const cssAnimationsBeside = /* @__PURE__ */ fromRootAnimations(animationsByElement);

export const IN_PLACE: Keyframe = { transform: 'none', translate: 'none', scale: 'none' };

/** Waits for the transitions and keyframes that the user's own CSS starts on `[data-phase]`. */
export const cssPlayer: Player = function* ({ element, state, reducedMotion, awaitsView }) {
  if (awaitsView) {
    yield WRITE;
    // The user's start state may lie where the viewport never comes.
    const unseen = { ...IN_PLACE, opacity: 0, clipPath: 'none' };
    return ownPlayback([element.animate([unseen, unseen], 1)]);
  }
  if (state === 'beforeEnter') return undefined;

  const animations = cssAnimationsBeside(element).get(element) ?? [];
  yield WRITE;

  for (const animation of animations) {
    const effect = animation.effect as KeyframeEffect;
    if (reducedMotion) effect.setKeyframes(effect.getKeyframes().map(withoutMovement));
    // Without this, short exit keyframes would snap back while longer ones are still playing.
    if (state === 'exiting' && 'animationName' in animation) effect.updateTiming({ fill: 'both' });
    startWithNextFrame(animation);
  }
  // The animations belong to the stylesheet, which ends them when the phase changes.
  return { animations, stop() {} };
};

/** An element's own finite CSS animations, and those that are starting now on its descendants. */
function animationsByElement(all: Animation[]): Map<Element, Animation[]> {
  const byElement = new Map<Element, Animation[]>();
  for (const animation of all) {
    const effect = animation.effect as KeyframeEffect;
    const isFromCss = 'animationName' in animation || 'transitionProperty' in animation;
    // An infinite animation never ends, and neither does one that follows a scroll timeline.
    const ends = Number.isFinite(effect.getComputedTiming().endTime);
    if (!isFromCss || !ends || animation.playState !== 'running') continue;

    let owner = effect.target;
    while (owner) {
      addTo(byElement, owner, animation);
      owner = animation.pending ? owner.parentElement : null;
    }
  }
  return byElement;
}

const withoutMovement = (keyframe: ComputedKeyframe): Keyframe =>
  Object.fromEntries(
    Object.entries(keyframe).filter(([key]) => isFade(key) || /^(offset|easing)$/.test(key)),
  );
