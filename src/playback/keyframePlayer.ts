import { WRITE } from '../paint/steps';
import { checkDisplay } from './checkDisplay';
import { ownPlayback, planSegment, type Player, type PlayOptions } from './playback';

export const TRANSPARENT: Keyframe[] = [{ opacity: 0, offset: 0 }];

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
      checkDisplay(element, options.theme.name, keyframes.flatMap(Object.keys));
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
    return { ...ownPlayback([options.animate(element, stretch, timing)], segment), keyframes };
  };
