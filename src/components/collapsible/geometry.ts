import { parentBox } from '../../measure/parentBox';
import { rangeOf } from '../../scrollport/scroller';
import { VERTICAL, type Axis, type PhysicalSide } from '../../size/axes';
import { escapingMargin, isContainer, isInFlow, px } from '../../size/flow';
import type { Tween } from '../../size/tween';
import { blockMargins, flexGapSide, gridOffsets, isRightToLeft } from './surroundings';
import { cellTweens } from './tableRow';

export type PanelStyle = Record<string, string>;

export interface Geometry {
  /** Lays the page out exactly as if the panel were not there. */
  shut: PanelStyle;
  /** Holds from end to end. */
  steady: PanelStyle;
  /** What it does to other elements, from shut to open. */
  tweens: Tween[];
}

/** The paddings and margins along an axis. */
const spacingAlong = ({ sides }: Axis): `${'padding' | 'margin'}${PhysicalSide}`[] =>
  sides.flatMap((side) => [`padding${side}`, `margin${side}`] as const);

/**
 * What lays the page out exactly as the panel does at rest. No animation may be touching it.
 * @param collapsedSize The size that stays visible when it is shut.
 */
export function measureOpen(panel: HTMLElement, axis: Axis, collapsedSize?: string): PanelStyle {
  const style = getComputedStyle(panel);
  const size = px(style[axis.size]);
  // Computed sizes are rounded, and a limit a hair too small would hold a margin in.
  const open: PanelStyle = collapsedSize
    ? { [axis.maxSize]: `${size + 0.01}px` }
    : { [axis.size]: `${size}px` };
  for (const property of spacingAlong(axis)) open[property] = style[property];

  // With a set height the last child's margin stays inside, so the panel's own stands in for it.
  const escaping = axis === VERTICAL && escapingMargin(panel, 'Bottom');
  if (escaping) {
    const own = px(open.marginBottom);
    open.marginBottom = `${Math.max(own, escaping) + Math.min(own, 0)}px`;
  }
  if (!collapsedSize && bordersOf(style, axis)) open.clipPath = 'inset(-99px)';
  return open;
}

const bordersOf = (style: CSSStyleDeclaration, { sides: [start, end] }: Axis): number =>
  px(style[`border${start}Width`]) + px(style[`border${end}Width`]);

/** The other end of its way, given what `measureOpen` has found. */
export function measureShut(
  panel: HTMLElement,
  axis: Axis,
  open: PanelStyle,
  collapsedSize?: string,
): Geometry {
  const style = getComputedStyle(panel);
  const [start, end] = axis.sides;
  const shut: PanelStyle = {};
  const steady: PanelStyle = style[axis.minSize] === '0px' ? {} : { [axis.minSize]: '0px' };
  const geometry: Geometry = { shut, steady, tweens: [] };
  const shutMargin = (side: PhysicalSide, by: number): void => {
    shut[`margin${side}`] = `${px(shut[`margin${side}`]) + by}px`;
  };

  // `clip`, unlike `hidden`, lets margins collapse as they do at rest, and focus cannot scroll it.
  if (style.overflowY === 'visible') steady[axis.overflow] = 'clip';
  // One that can scroll, and has no need to when open, gets no scrollbar on the way.
  if (style.overflowY === 'auto' && !rangeOf(panel).y) steady.overflowY = 'hidden';
  if (style.overflowX === 'auto' && !rangeOf(panel).x) steady.overflowX = 'hidden';
  if (axis !== VERTICAL) steady.height = style.height;
  for (const property of spacingAlong(axis))
    shut[property] = collapsedSize ? style[property] : '0px';

  const parent = isInFlow(style) ? parentBox(panel) : undefined;
  const parentStyle = parent && getComputedStyle(parent);
  const isAlongFlex =
    parentStyle?.display.includes('flex') &&
    parentStyle.flexDirection.includes('column') === (axis === VERTICAL);
  if (isAlongFlex) steady.flex = 'none';

  if (collapsedSize) {
    shut[axis.maxSize] = `min(${collapsedSize},${open[axis.maxSize] as string})`;
    return geometry;
  }

  if (style.display === 'table-row') {
    Object.assign(shut, { height: '0px' }, open.clipPath && { clipPath: open.clipPath });
    return { shut, steady: {}, tweens: cellTweens(panel) };
  }

  // Room is given back on a side that has some, or the panel would stick out and add a scrollbar.
  const besideNeighbour =
    isAlongFlex && flexGapSide(panel, axis, parentStyle as CSSStyleDeclaration);
  const inner = besideNeighbour || (isRightToLeft(axis, parentStyle ?? style) ? start : end);

  // Borders snap to whole pixels and would shrink in steps. They keep their width: a negative
  // margin gives back their room, and a clip hides them in the last few pixels.
  const borders = open.clipPath ? bordersOf(style, axis) : 0;
  shut[axis.size] = `${borders && style.boxSizing === 'border-box' ? borders : 0}px`;
  if (borders) {
    shutMargin(inner, -borders);
    shut.clipPath = `inset(${borders}px)`;
  }

  if (!parentStyle) return geometry;
  const gap = px(parentStyle[axis.gap]);
  if (isAlongFlex) {
    if (besideNeighbour) shutMargin(inner, -gap);
  } else if (parentStyle.display.includes('grid')) {
    geometry.tweens = gridOffsets(panel, axis, gap);
  } else if (axis === VERTICAL && !isContainer(parentStyle)) {
    const [top, bottom] = blockMargins(panel);
    shutMargin(start, top);
    shutMargin(end, bottom);
    // At no padding the first child's margin would start to escape.
    if (px(open.paddingTop) && !isContainer(style)) steady.alignContent = 'start';
  }
  return geometry;
}
