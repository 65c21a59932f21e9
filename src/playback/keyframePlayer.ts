import { WRITE } from '../paint/steps';
import { animate } from './animate';
import { checkDisplay } from './checkDisplay';
import { ownPlayback, planSegment, type PlayOptions, type Player } from './playback';
import { isFade } from './reducedMotion';

type Value = string | number | undefined;

/** CSS properties as they are when hidden or, as a pair, when hidden and when shown. A lone transform is an offset. */
export type Ends = Record<string, Value | [Value, Value]>;

/**
 * Plays between a hidden style and the element's own. As a rule only the hidden end is given, so
 * nothing of the user's is overwritten and nothing is left behind.
 */
export const keyframePlayer = (hide: (options: PlayOptions) => Ends): Player =>
  function* (options) {
    const { element, state, reducedMotion, waitsForView } = options;
    const previous = state === 'beforeEnter' ? undefined : options.previous;
    const segment = planSegment(options);
    const { from, to, timing } = segment;
    if (from === 1 && to === 1) return undefined;

    // A reversal goes back along the same path, which is why it cannot jump.
    const keyframes =
      previous?.keyframes ??
      Object.entries(waitsForView ? { opacity: 0 } : hide(options)).flatMap(([property, ends]) =>
        [ends]
          .flat()
          .flatMap((value, offset) =>
            value === undefined || (reducedMotion && !isFade(property))
              ? []
              : { ...toKeyframe(element, property, value, ends === value), offset },
          ),
      );
    if (!keyframes.length) return undefined;
    if (process.env.NODE_ENV !== 'production')
      checkDisplay(element, options.theme.name, keyframes.flatMap(Object.keys));
    yield WRITE;

    // Keyframes run from presence 0 to 1. `linear()` picks a stretch of that, under the easing.
    // A whole entrance or exit avoids it, because some browsers play it on the main thread.
    const isWhole = from === 1 - to;
    const stretch = (keyframes as ComputedKeyframe[])
      .map((keyframe) =>
        isWhole
          ? { ...keyframe, offset: Math.abs(from - keyframe.offset!) }
          : { ...keyframe, easing: `linear(${from},${to})` },
      )
      .sort((a, b) => a.offset! - b.offset!);
    return { ...ownPlayback([animate(element, stretch, timing)], segment), keyframes };
  };

function toKeyframe(
  element: Element,
  property: string,
  value: string | number,
  isOffset: boolean,
): Keyframe {
  const hidden: Keyframe = { [property]: value };
  // Hidden transforms are offsets from the element's own. Adding takes an animation off the
  // compositor, so it is done only when there is something to add to.
  if (
    isOffset &&
    /^(transform|translate|scale|rotate)$/.test(property) &&
    hasOwn(element, property)
  ) {
    hidden.composite = 'add';
  }
  return hidden;
}

// `getComputedStyle` forces a layout for these properties; the style map does not.
export const computedValue = (element: Element, property: string): string =>
  String(
    element.computedStyleMap?.().get(property) ??
      getComputedStyle(element).getPropertyValue(property),
  );

export const hasOwn = (element: Element, property: string): boolean =>
  computedValue(element, property) !== 'none';
