import { parentBox } from '../../measure/parentBox';
import {
  measureCurrent,
  measureOpen,
  measureShut,
  type Geometry,
  type PanelStyle,
} from '../../panel/geometry';
import { rangeOf } from '../../scrollport/scroller';
import { toPx } from '../../shared/toPx';
import { maxSizeOf, VERTICAL, type Axis } from '../../size/axes';
import { px } from '../../size/flow';
import { cellTweens } from './tableRow';

/** What the props of a panel say of its way. */
export interface PanelSettings {
  axis: Axis;
  /** The size that stays visible when it is shut. */
  collapsedSize: string | undefined;
  /** When shut, it stays in the DOM. */
  staysHidden: boolean;
  fades: boolean;
}

/** In right-to-left text, later siblings are on the left. */
function inReadingOrder(panel: Element, axis: Axis): Axis {
  const isMirrored =
    axis !== VERTICAL && getComputedStyle(parentBox(panel) ?? panel).direction === 'rtl';
  return isMirrored ? { ...axis, sides: ['Right', 'Left'] } : axis;
}

/** `measureOpen`, for any kind of panel. One with a `collapsedSize` glides by its maximum size. */
export function openEndOf(panel: HTMLElement, { axis, collapsedSize }: PanelSettings): PanelStyle {
  const open = measureOpen(panel, axis);
  if (!collapsedSize) return open;
  const { [axis.size]: size, clipPath, ...spacing } = open;
  // Computed sizes are rounded, and a limit a hair too small would hold a margin in.
  return { ...spacing, [maxSizeOf(axis)]: toPx(px(size) + 0.01) };
}

/** `measureShut`, for any kind of panel. */
export function shutEndOf(
  panel: HTMLElement,
  open: PanelStyle,
  { axis, collapsedSize }: PanelSettings,
): Geometry {
  const style = getComputedStyle(panel);
  if (style.display === 'table-row' && !collapsedSize) {
    const shut = Object.fromEntries(Object.keys(open).map((name) => [name, '0px']));
    if (open.clipPath) shut.clipPath = open.clipPath;
    return { shut, steady: {}, tweens: cellTweens(panel) };
  }

  const geometry = measureShut(panel, inReadingOrder(panel, axis), open);
  const { steady } = geometry;
  // One that can scroll, and has no need to when open, gets no scrollbar on the way.
  if (style.overflowY === 'auto' && !rangeOf(panel).y) steady.overflowY = 'hidden';
  if (style.overflowX === 'auto' && !rangeOf(panel).x) steady.overflowX = 'hidden';
  if (axis !== VERTICAL) steady.height = style.height;
  if (!collapsedSize) return geometry;

  const limit = maxSizeOf(axis);
  delete steady.alignContent;
  const shut = {
    ...measureCurrent(panel, open),
    [limit]: `min(${collapsedSize},${open[limit] as string})`,
  };
  return { shut, steady, tweens: [] };
}
