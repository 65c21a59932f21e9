import { quote, warn } from '../shared/warn';
import type { Ends } from './keyframePlayer';
import type { Theme } from './theme';
import { parseLength } from './values';

export type Side = 'top' | 'bottom' | 'left' | 'right' | 'start' | 'end';

interface Slide {
  from?: Side;
  distance?: number | string;
  fade?: boolean;
}

/** The hidden state of a slide, for `SlideIn` and for the groups that take a side. */
export function offToOneSide(
  { from = 'bottom', distance, fade = true }: Slide,
  theme: Theme,
): Ends {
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
