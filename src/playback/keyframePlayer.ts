import type { CSSProperties } from 'react';
import { WRITE } from '../paint/steps';
import { animate } from './animate';
import { ownPlayback, planLeg, type Player } from './playback';
import { isFade } from './reducedMotion';
import type { Theme } from './theme';

/** CSS properties, in camel case, as an element has them when it is hidden. */
export type HiddenStyle = CSSProperties | Record<`--${string}`, string | number | undefined>;

/**
 * Plays between a hidden style and the element's own. Only the hidden end is given, so nothing of
 * the user's is overwritten and nothing is left behind.
 */
export const keyframePlayer = (hide: (theme: Theme, isExit: boolean) => HiddenStyle): Player =>
  function* (cue) {
    const { element, state, theme, reducedMotion, awaitsView } = cue;
    const previous = state === 'beforeEnter' ? undefined : cue.previous;
    const leg = planLeg(cue);
    const { from, to, timing } = leg;
    if (from === 1 && to === 1) return undefined;

    // A reversal goes back along the same path, which is why it cannot jump.
    const keyframes =
      previous?.keyframes ??
      Object.entries(awaitsView ? { opacity: 0 } : hide(theme, !to)).flatMap<Keyframe>(
        ([property, value]) =>
          value === undefined || (reducedMotion && !isFade(property))
            ? []
            : toKeyframe(element, property, value),
      );
    if (!keyframes.length) return undefined;
    yield WRITE;

    // Keyframes run from presence 0 to 1. `linear()` picks a stretch of that, under the easing.
    // A whole entrance or exit avoids it, because some browsers play it on the main thread.
    const isWhole = from === 1 - to;
    const hidden = isWhole ? { offset: from } : { offset: 0, easing: `linear(${from},${to})` };
    const stretch = keyframes.map((keyframe) => ({ ...keyframe, ...hidden }));
    // An origin says where a transform is anchored, so it holds from end to end.
    const origin = keyframes.find((keyframe) => keyframe.transformOrigin);
    if (origin)
      stretch.splice(hidden.offset ? 0 : Infinity, 0, { ...origin, offset: 1 - hidden.offset });
    return { ...ownPlayback([animate(element, stretch, timing)], leg), keyframes };
  };

function toKeyframe(element: Element, property: string, value: string | number): Keyframe {
  const hidden: Keyframe = { [property]: value };
  // Hidden transforms are offsets from the element's own. Adding takes an animation off the
  // compositor, so it is done only when there is something to add to.
  if (/^(transform|translate|scale|rotate)$/.test(property) && hasOwn(element, property)) {
    hidden.composite = 'add';
  }
  return hidden;
}

// `getComputedStyle` forces a layout for these properties; the style map does not.
export const hasOwn = (element: Element, property: string): boolean =>
  String(
    element.computedStyleMap?.().get(property) ??
      getComputedStyle(element).getPropertyValue(property),
  ) !== 'none';
