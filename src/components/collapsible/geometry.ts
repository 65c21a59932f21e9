import { VERTICAL, type Axis, type Side } from '../../size/axes';
import { escapingMargin, isContainer, isInFlow, parentBox, px } from '../../size/flow';
import { blockMargins, flexGapSide, gridNudges, isRightToLeft, type Nudge } from './surroundings';

export type Style = Record<string, string>;

export interface Geometry {
  /** Lays the page out exactly as the panel does at rest. */
  open: Style;
  /** Lays the page out exactly as if the panel were not there. */
  shut: Style;
  /** Holds from end to end. */
  steady: Style;
  /** The paddings and margins that are zero at rest. */
  zeros: string[];
  nudges: Nudge[];
}

/** Measures a panel that no animation is touching. `peek` is the size that stays visible. */
export function measurePanel(panel: HTMLElement, axis: Axis, peek?: string): Geometry {
  const style = getComputedStyle(panel);
  const [start, end] = axis.sides;
  const size = px(style[axis.size]);
  const open: Style = {};
  const shut: Style = {};
  const steady: Style = style[axis.minSize] === '0px' ? {} : { [axis.minSize]: '0px' };
  const geometry: Geometry = { open, shut, steady, zeros: [], nudges: [] };
  const shutMargin = (side: Side, by: number): void => {
    shut[`margin${side}`] = `${px(shut[`margin${side}`]) + by}px`;
  };

  // `clip`, unlike `hidden`, lets margins collapse as they do at rest, and focus cannot scroll it.
  if (style.overflowY === 'visible') steady[axis.overflow] = 'clip';
  if (axis !== VERTICAL) steady.height = style.height;

  for (const side of axis.sides) {
    for (const property of [`padding${side}`, `margin${side}`] as const) {
      const own = (open[property] = style[property]);
      shut[property] = peek ? own : '0px';
      if (own === '0px') geometry.zeros.push(property);
    }
  }
  // With a set height the last child's margin stays inside, so the panel's own stands in for it.
  const escaping = axis === VERTICAL && escapingMargin(panel, 'Bottom');
  if (escaping) {
    const own = px(style.marginBottom);
    open.marginBottom = `${Math.max(own, escaping) + Math.min(own, 0)}px`;
  }

  const parent = isInFlow(style) ? parentBox(panel) : undefined;
  const parentStyle = parent && getComputedStyle(parent);
  const isAlongFlex =
    parentStyle?.display.includes('flex') &&
    parentStyle.flexDirection.includes('column') === (axis === VERTICAL);
  if (isAlongFlex) steady.flex = 'none';

  if (peek) {
    // Computed sizes are rounded, and a limit a hair too small would hold a margin in.
    open[axis.maxSize] = `${size + 0.01}px`;
    shut[axis.maxSize] = `min(${peek},${size + 0.01}px)`;
    return geometry;
  }

  // Room is given back on a side that has some, or the panel would stick out and add a scrollbar.
  const besideNeighbour =
    isAlongFlex && flexGapSide(panel, axis, parentStyle as CSSStyleDeclaration);
  const inner = besideNeighbour || (isRightToLeft(axis, parentStyle ?? style) ? start : end);

  // Borders snap to whole pixels and would shrink in steps. They keep their width: a negative
  // margin gives back their room, and a clip hides them in the last few pixels.
  const borders = px(style[`border${start}Width`]) + px(style[`border${end}Width`]);
  open[axis.size] = `${size}px`;
  shut[axis.size] = `${style.boxSizing === 'border-box' ? borders : 0}px`;
  if (borders) {
    shutMargin(inner, -borders);
    open.clipPath = 'inset(-99px)';
    shut.clipPath = `inset(${borders}px)`;
  }

  if (!parentStyle) return geometry;
  const gap = px(parentStyle[axis.gap]);
  if (isAlongFlex) {
    if (besideNeighbour) shutMargin(inner, -gap);
  } else if (parentStyle.display.includes('grid')) {
    geometry.nudges = gridNudges(panel, axis, gap);
  } else if (axis === VERTICAL && !isContainer(parentStyle)) {
    const [top, bottom] = blockMargins(panel);
    shutMargin(start, top);
    shutMargin(end, bottom);
    // At no padding the first child's margin would start to escape.
    if (px(style.paddingTop) && !isContainer(style)) steady.alignContent = 'start';
  }
  return geometry;
}
