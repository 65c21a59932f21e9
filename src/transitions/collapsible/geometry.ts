import { VERTICAL, type Axis } from './axes';
import {
  escapingMargin,
  isContainer,
  isElement,
  isInFlow,
  marginBeyond,
  neighbourOf,
  parentBox,
  px,
} from './flow';

type Style = Record<string, string>;

/** A neighbour's margin that stands in for the gap of a grid. */
export interface Nudge {
  element: Element;
  margin: string;
  by: number;
}

export interface Geometry {
  /** Lays the page out exactly as the panel does at rest. */
  open: Style;
  /** Lays the page out exactly as if the panel were not there. */
  shut: Style;
  /** Holds from end to end. */
  steady: Style;
  nudges: Nudge[];
}

/** Measures a panel that no animation is touching. `peek` is the size that stays visible. */
export function measurePanel(panel: HTMLElement, axis: Axis, peek?: string): Geometry {
  const style = getComputedStyle(panel);
  const [start, end] = axis.sides;
  const size = peek ? axis.maxSize : axis.size;
  const open: Style = { [size]: `${px(style[axis.size])}px` };
  const shut: Style = { [size]: peek ? `min(${peek},${open[size]})` : '0px' };
  const steady: Style = { [axis.minSize]: '0px' };
  const geometry: Geometry = { open, shut, steady, nudges: [] };

  // `clip`, unlike `hidden`, lets margins collapse as they do at rest, and focus cannot scroll it.
  if (style.overflowY === 'visible') steady[axis.overflow] = 'clip';
  if (axis !== VERTICAL) steady.height = style.height;

  const edges = (side: Axis['sides'][0]) => [`padding${side}`, `border${side}Width`] as const;
  for (const side of axis.sides) {
    for (const property of [...edges(side), `margin${side}`] as const) {
      if (!px(style[property])) continue;
      open[property] = style[property];
      shut[property] = peek ? style[property] : '0px';
    }
  }
  const setMargin = (side: string, whenOpen: number, whenShut: number): void => {
    if (!whenOpen && !whenShut) return;
    open[`margin${side}`] = `${whenOpen}px`;
    shut[`margin${side}`] = `${whenShut}px`;
  };
  const startMargin = px(style[`margin${start}`]);
  const endMargin = px(style[`margin${end}`]);

  const parent = parentBox(panel);
  if (!parent || !isInFlow(style)) return geometry;
  const parentStyle = getComputedStyle(parent);

  if (isContainer(parentStyle)) {
    const isGrid = parentStyle.display.includes('grid');
    if (!isGrid && parentStyle.flexDirection.includes('column') !== (axis === VERTICAL)) {
      return geometry;
    }
    steady.flex = 'none';
    const gap = peek || parent.childNodes.length < 2 ? 0 : px(parentStyle[axis.gap]);
    if (isGrid) geometry.nudges = nudgesFor(panel, axis, gap);
    else if (gap) setMargin(end, endMargin, -gap);
  } else if (axis === VERTICAL) {
    // With a set height the last child's margin stays inside, so the panel's own stands in for it.
    const escaping = escapingMargin(panel, 'Bottom');
    const bottom = Math.max(endMargin, escaping) + (escaping && Math.min(endMargin, 0));
    if (peek) setMargin(end, escaping ? bottom : endMargin, endMargin);
    else {
      const [above, overlap] = marginsAround(panel);
      setMargin(start, startMargin, Math.min(0, above - escapingMargin(panel, 'Top')));
      setMargin(end, escaping ? bottom : endMargin, -overlap);
      // At no padding the first child's margin would start to escape.
      if (open.paddingTop || open.borderTopWidth) steady.alignContent = 'start';
    }
  }
  return geometry;
}

/**
 * The margin above the panel, and how much of it will overlap with the one below once the panel is
 * gone. Adjacent panels that move the same way count as one: the last cancels the overlap.
 */
function marginsAround(panel: HTMLElement): [above: number, overlap: number] {
  const twinOf = (element: Element, edge: 'Top' | 'Bottom'): HTMLElement | undefined => {
    const other = neighbourOf(element, edge);
    const isTwin =
      isElement(other) &&
      other.matches(`.ap-collapsible[data-phase=${panel.dataset.phase as string}]`);
    return isTwin ? other : undefined;
  };
  const above = twinOf(panel, 'Top') ? 0 : marginBeyond(panel, 'Top');
  const below = twinOf(panel, 'Bottom') ? 0 : marginBeyond(panel, 'Bottom');
  if (!below) return [above, 0];

  let first = panel;
  for (let twin; (twin = twinOf(first, 'Top'));) first = twin;
  return [above, Math.min(marginBeyond(first, 'Top'), below)];
}

/** A grid track cannot be less than empty, so the neighbouring tracks give up the gap instead. */
function nudgesFor(panel: HTMLElement, axis: Axis, gap: number): Nudge[] {
  const [start, end] = axis.sides;
  const isBackwards = axis !== VERTICAL && getComputedStyle(panel).direction === 'rtl';
  const offset = axis === VERTICAL ? 'offsetTop' : 'offsetLeft';
  const nudges: Nudge[] = [];
  for (const side of [end, start]) {
    const element = neighbourOf(panel, side);
    if (!gap || !isElement(element) || element[offset] === panel[offset]) continue;
    const by = Math.min(gap, axis === VERTICAL ? element.offsetHeight : element.offsetWidth);
    nudges.push({ element, margin: `margin${(side === end) === isBackwards ? end : start}`, by });
    gap -= by;
  }
  return nudges;
}
