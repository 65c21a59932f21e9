'use client';
import { parseScale } from '../playback/values';
import { createTransition } from '../presence/createTransition';
import type { SharedTransitionProps } from '../presence/types';
import { withinScrollport } from '../scrollport/withinScrollport';
import { quote, warn } from '../shared/warn';

export interface ScaleInProps extends SharedTransitionProps {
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

/** Grows its content in, and shrinks it out. */
export const ScaleIn = /* @__PURE__ */ createTransition<ScaleInProps>(
  'ScaleIn',
  ({ scale, origin, fade = true }, theme) => {
    if (process.env.NODE_ENV !== 'production') {
      if (origin && !CSS.supports('transform-origin', origin)) {
        warn(
          theme.name,
          `origin is ${quote(origin)}, so the default is used. Give it a position such as "top left".`,
        );
      }
    }
    return {
      // The `scale` property would also scale a centring `transform`, and move the box off centre.
      transform: `scale(${theme.read('scale', scale, parseScale) ?? 0.95})`,
      // It says where the transform is anchored, so it holds from end to end.
      transformOrigin: [origin, origin],
      opacity: fade ? 0 : undefined,
    };
  },
  ['scale', 'origin', 'fade'],
  withinScrollport,
);
