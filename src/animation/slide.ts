import type { PlayOptions } from '../core';
import { warnOfValue } from '../utils';
import { toKeyframes } from './keyframePlayer';
import { parseLength, themeOf } from './theme';

export type Side = 'top' | 'bottom' | 'left' | 'right' | 'start' | 'end';

export interface SlideProps {
  /**
   * The side that it comes from and leaves to. `start` and `end` follow the text's direction.
   * @default 'bottom'
   */
  from?: Side | undefined;
  /**
   * How far it travels: pixels, or any CSS length. `"100%"` is its own size, as for a drawer.
   * @default var(--ap-distance, 16px)
   */
  distance?: number | string | undefined;
  /**
   * Fade while sliding.
   * @default true
   */
  fade?: boolean | undefined;
}

/** The hidden state of a slide, for `SlideIn` and for the groups that take a side. */
export function offToOneSide(
  { from = 'bottom', distance, fade = true }: SlideProps,
  options: PlayOptions,
): Keyframe[] {
  const theme = themeOf(options.element, options.name);
  const length = theme.read('distance', distance, parseLength) ?? '16px';
  const forward = theme.style.direction === 'rtl' ? -1 : 1;
  const x = { left: -1, right: 1, start: -forward, end: forward }[from as string];
  if (process.env.NODE_ENV !== 'production' && !x && from !== 'top' && from !== 'bottom')
    warnOfValue(options.name, ['from', from], '"bottom"', 'top, bottom, left, right, start or end');
  return toKeyframes(options, {
    translate: x ? `calc(${x} * ${length})` : `0 calc(${from === 'top' ? -1 : 1} * ${length})`,
    opacity: fade ? 0 : undefined,
  });
}
