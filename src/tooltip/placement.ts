import { quote, warn } from '../utils';

/** A side of the anchor. */
export type AnchorSide = 'top' | 'right' | 'bottom' | 'left';

/** A side of the anchor, centred on it or lined up with its start or end. */
export type Placement = AnchorSide | `${AnchorSide}-start` | `${AnchorSide}-end`;

/** The least room, in pixels, between a floating element and the edge of the viewport. */
export const EDGE_PADDING = 8;

/** `top-start` is on the side `top`. */
export const sideOf = (placement: Placement): AnchorSide => placement.split('-')[0] as AnchorSide;

/** The placement if it is one, else the fallback. */
export function checkPlacement(component: string, value: unknown, fallback: Placement): Placement {
  if (/^(top|right|bottom|left)(-start|-end)?$/.test(String(value))) return value as Placement;
  if (process.env.NODE_ENV !== 'production' && value != null) {
    const fix = 'Give it top, right, bottom or left, alone or followed by -start or -end.';
    warn(component, `placement is ${quote(value)}, so "${fallback}" is used. ${fix}`);
  }
  return fallback;
}
