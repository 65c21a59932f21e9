import type { Segment } from '../core';
import { escapingMargin, holding, isContainer, isInFlow, neighbourOf, VERTICAL } from '../layout';
import type { Axis, PhysicalSide, Tween } from '../layout';
import { childrenOf, parentBox, px, toPx } from '../utils';
import { blockMargins, gridOffsets } from './surroundings';

export type PanelStyle = Record<string, string>;

export interface Geometry {
  /** Lays the page out exactly as if the panel were not there. */
  shut: PanelStyle;
  /** Holds from end to end. */
  steady: PanelStyle;
  /** What it does to other elements, from shut to open. */
  tweens: Tween[];
}

const bordersOf = (style: CSSStyleDeclaration, { sides: [start, end] }: Axis): number =>
  px(style[`border${start}Width`]) + px(style[`border${end}Width`]);

/** What lays the page out exactly as the panel does at rest. No animation may be touching it. */
export function measureOpen(panel: HTMLElement, axis: Axis): PanelStyle {
  const style = getComputedStyle(panel);
  const open: PanelStyle = { [axis.size]: toPx(px(style[axis.size])) };
  for (const side of axis.sides) {
    for (const name of [`padding${side}`, `margin${side}`] as const) {
      // Every property in the keyframes is worked out again in every frame.
      if (px(style[name])) open[name] = style[name];
    }
  }

  // With a set height the last child's margin stays inside, so the panel's own takes its place.
  const escaping = axis === VERTICAL && escapingMargin(panel, 'Bottom');
  const own = px(open.marginBottom);
  if (escaping) open.marginBottom = toPx(Math.max(own, escaping) + Math.min(own, 0));
  if (bordersOf(style, axis)) open.clipPath = 'inset(-99px)';
  return open;
}

/** The other end of its way, given what `measureOpen` has found. */
export function measureShut(panel: HTMLElement, axis: Axis, open: PanelStyle): Geometry {
  const style = getComputedStyle(panel);
  const parent = getComputedStyle(parentBox(panel) ?? panel);
  const [start, end] = axis.sides;
  const shut: PanelStyle = {};
  const steady: PanelStyle = {};
  let tweens: Tween[] = [];
  const addMargin = (side: PhysicalSide, by: number): void => {
    if (by) shut[`margin${side}`] = toPx(px(shut[`margin${side}`]) + by);
  };

  for (const name in open) shut[name] = '0px';
  if (style[axis.minSize] !== '0px') steady[axis.minSize] = '0px';
  // `clip`, unlike `hidden`, lets margins collapse as they do at rest, and focus cannot scroll it.
  if (style.overflowY === 'visible') steady[axis.overflow] = 'clip';

  // Room is given back on a side that has some, or the panel would stick out and add a scrollbar.
  let inner = end;
  const gap = px(parent[axis.gap]);
  if (!isInFlow(style)) {
    // It takes no room.
  } else if (/grid/.test(parent.display)) {
    tweens = gridOffsets(panel, axis, gap);
  } else if (isContainer(parent)) {
    if (/column/.test(parent.flexDirection) === (axis === VERTICAL)) {
      const hasNext = !!neighbourOf(panel, 'Bottom');
      steady.flex = 'none';
      if (hasNext || neighbourOf(panel, 'Top')) {
        if (/reverse/.test(parent.flexDirection) === hasNext) inner = start;
        addMargin(inner, -gap);
      }
    }
  } else if (axis === VERTICAL) {
    const [top, bottom] = blockMargins(panel);
    addMargin(start, top);
    addMargin(end, bottom);
    // At no padding the first child's margin would start to escape.
    if (px(open.paddingTop) && !isContainer(style)) steady.alignContent = 'start';
  }

  // Borders snap to whole pixels and would shrink in steps. They keep their width: a negative
  // margin gives back their room, and a clip hides them in the last few pixels.
  if (open.clipPath) {
    const borders = bordersOf(style, axis);
    if (style.boxSizing === 'border-box') shut[axis.size] = toPx(borders);
    addMargin(inner, -borders);
    shut.clipPath = `inset(${borders}px)`;
  }
  // The items of a flex box would be squashed into the room that there is on the way.
  if (/flex/.test(style.display) && /column/.test(style.flexDirection) === (axis === VERTICAL))
    tweens.push(...childrenOf(panel).map((child) => holding(child, { flexShrink: 0 })));
  return { shut, steady, tweens };
}

/** @param current Where an interrupted panel has got to. */
export const panelKeyframes = (
  open: PanelStyle,
  { shut, steady }: Geometry,
  current: PanelStyle | undefined,
  { from, to }: Segment,
): Keyframe[] => [
  { ...(from && !current ? open : shut), ...current, ...steady },
  { ...(to ? open : shut), ...steady },
];
