import { isFade, isMotionReduced, ownPlayback, WRITE } from '../core';
import type { Player, PlayOptions } from '../core';
import { hasOwn } from '../utils';
import { maySwing, persistAnimations, startAnimation } from './animate';
import { checkDisplay } from './checks';
import { planSegment } from './segment';

/** Largest Contentful Paint passes over what is first painted at an opacity of exactly 0. */
export const TRANSPARENT: Keyframe[] = [{ opacity: 1e-7, offset: 0 }];

/**
 * Plays between a hidden style and the element's own. As a rule only the hidden end is given, so
 * nothing of the user's is overwritten and nothing is left behind.
 * @param hide Gives keyframes at the offset 0, which is hidden, and perhaps at 1.
 */
export const keyframePlayer = (hide: (options: PlayOptions) => Keyframe[]): Player =>
  function* (options) {
    const { element, state, previous } = options;
    const segment = planSegment(options);
    const { from, to, timing } = segment;
    if (from === 1 && to === 1) return undefined;

    // A reversal goes back along the same path, which is why it cannot jump.
    const keyframes =
      (state !== 'beforeEnter' && previous?.keyframes) ||
      (options.waitsForView ? TRANSPARENT : hide(options));
    if (!keyframes.length) return undefined;
    if (process.env.NODE_ENV !== 'production')
      checkDisplay(element, options.name, keyframes.flatMap(Object.keys));
    if (!previous) persistAnimations(element);
    yield WRITE;

    // Keyframes run from presence 0 to 1. `linear()` picks a stretch of that, under the easing.
    // A whole entrance or exit avoids it, because some browsers play it on the main thread.
    const stretch = keyframes
      .map((keyframe) =>
        from === 1 - to
          ? { ...keyframe, offset: Math.abs(from - keyframe.offset!) }
          : { ...keyframe, easing: `linear(${from},${to})` },
      )
      .sort((a, b) => a.offset! - b.offset!);
    // A spring bounces for all but the opacity, which gets an animation of its own.
    const animations = [false, true]
      .map((isApart) =>
        stretch.filter((each) => isApart === (maySwing(timing.easing) && 'opacity' in each)),
      )
      .flatMap((group) => (group[0] ? startAnimation(element, group, timing) : []));
    return { ...ownPlayback(animations, segment), keyframes };
  };

type Value = string | number | undefined;

/** CSS properties as they are when hidden or, as a pair, when hidden and when shown. A lone transform is an offset. */
export type Ends = Record<string, Value | [Value, Value]>;

/** The keyframes for `keyframePlayer`. With reduced motion, only those of a fade are left. */
export function toKeyframes(options: PlayOptions, hidden: Ends): Keyframe[] {
  const isReduced = isMotionReduced(options.motionSetting);
  return Object.entries(hidden).flatMap(([property, ends]) =>
    [ends].flat().flatMap((value, offset) => {
      if (value === undefined || (isReduced && !isFade(property))) return [];
      if (property === 'opacity' && Number(value) === 0) return { ...TRANSPARENT[0], offset };
      // Adding takes an animation off the compositor, so it is done only when there is something to add to.
      const isOffset = ends === value && /^(transform|translate|scale|rotate)$/.test(property);
      const adds = isOffset && hasOwn(options.element, property);
      return { [property]: value, offset, ...(adds && { composite: 'add' as const }) };
    }),
  );
}
