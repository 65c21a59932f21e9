import type { PlayOptions } from './playback';
import { isFade, isMotionReduced } from './reducedMotion';

type Value = string | number | undefined;

/** CSS properties as they are when hidden or, as a pair, when hidden and when shown. A lone transform is an offset. */
export type Ends = Record<string, Value | [Value, Value]>;

/** The keyframes for `keyframePlayer`. With reduced motion, only those of a fade are left. */
export function toKeyframes(options: PlayOptions, hidden: Ends): Keyframe[] {
  const isReduced = isMotionReduced(options.reducedMotion);
  return Object.entries(hidden).flatMap(([property, ends]) =>
    [ends].flat().flatMap((value, offset) => {
      if (value === undefined || (isReduced && !isFade(property))) return [];
      // Adding takes an animation off the compositor, so it is done only when there is something to add to.
      const isOffset = ends === value && /^(transform|translate|scale|rotate)$/.test(property);
      const adds = isOffset && hasOwn(options.element, property);
      return { [property]: value, offset, ...(adds && { composite: 'add' as const }) };
    }),
  );
}

// `getComputedStyle` forces a layout for these properties; the style map does not.
export const computedValue = (element: Element, property: string): string =>
  String(
    element.computedStyleMap?.().get(property) ??
      getComputedStyle(element).getPropertyValue(property),
  );

export const hasOwn = (element: Element, property: string): boolean =>
  computedValue(element, property) !== 'none';
