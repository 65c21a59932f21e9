'use client';
import type { HiddenStyle } from '../playback/keyframePlayer';
import type { Theme } from '../playback/theme';
import { parseLength } from '../playback/values';
import { quote, warn } from '../shared/warn';
import { createTransition } from '../presence/createTransition';
import type { SharedTransitionProps } from '../presence/types';

export type Side = 'top' | 'bottom' | 'left' | 'right' | 'start' | 'end';

export interface SlideInProps extends SharedTransitionProps {
  /**
   * The side that it comes from and leaves to. `start` and `end` follow the text's direction.
   * @default 'bottom'
   */
  from?: Side;
  /**
   * How far it travels: pixels, or any CSS length. `"100%"` is its own size, as for a drawer.
   * @default var(--ap-distance, 16px)
   */
  distance?: number | string;
  /**
   * Fade while sliding.
   * @default true
   */
  fade?: boolean;
}

export function offToOneSide(
  { from = 'bottom', distance, fade = true }: SlideInProps,
  theme: Theme,
): HiddenStyle {
  const length = theme.read('distance', distance, parseLength) ?? '16px';
  const forward = theme.style.direction === 'rtl' ? -1 : 1;
  const x = { left: -1, right: 1, start: -forward, end: forward }[from as string];
  if (process.env.NODE_ENV !== 'production' && !x && from !== 'top' && from !== 'bottom') {
    warn(
      theme.name,
      `from is ${quote(from)}, so "bottom" is used. Give it top, bottom, left, right, start or end.`,
    );
  }
  return {
    translate: x ? `calc(${x} * ${length})` : `0 calc(${from === 'top' ? -1 : 1} * ${length})`,
    opacity: fade ? 0 : undefined,
  };
}

/** Slides its content in from one side, and out to it. */
export const SlideIn = /* @__PURE__ */ createTransition<SlideInProps>('SlideIn', offToOneSide, [
  'from',
  'distance',
  'fade',
]);
