import type { PlayOptions } from '../core';
import { warnOfValue } from '../utils';
import { toKeyframes } from './keyframePlayer';
import { parseScale, themeOf } from './theme';

export interface ScaleProps {
  /**
   * Its size when hidden, where 1 is full size.
   * @default var(--ap-scale, 0.95)
   */
  scale?: number | `${number}%` | `${string}(${string})` | undefined;
  /**
   * The point that it grows from: any CSS `transform-origin`.
   * @default its own transform-origin
   */
  origin?: string | undefined;
  /**
   * Fade while scaling.
   * @default true
   */
  fade?: boolean | undefined;
}

/** The hidden state of `ScaleIn`. */
export function scaledDown(
  { scale, origin, fade = true }: ScaleProps,
  options: PlayOptions,
): Keyframe[] {
  const theme = themeOf(options.element, options.name);
  if (process.env.NODE_ENV !== 'production' && origin && !CSS.supports('transform-origin', origin))
    warnOfValue(options.name, ['origin', origin], 'the default', 'a position such as "top left"');
  return toKeyframes(options, {
    // The `scale` property would also scale a centring `transform`, and move the box off centre.
    transform: `scale(${theme.read('scale', scale, parseScale) ?? 0.95})`,
    // It says where the transform is anchored, so it holds from end to end.
    transformOrigin: [origin, origin],
    opacity: fade ? 0 : undefined,
  });
}
