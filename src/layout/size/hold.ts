import { childrenOf, parentBox, px } from '../../utils';
import { VERTICAL, type Axis } from './axes';
import { escapingMargin, isContainer, isInFlow } from './flow';

// A box that is given a size would stretch, squeeze or wrap its content. This keeps the content laid
// out as it is at the natural size.

/** Computed lengths are rounded, and a width a hair too small would wrap its last word. */
export const roundUp = (lengths: string): string =>
  lengths.replace(/[\d.]+px/g, (length) => `${px(length) + 0.01}px`);

/** What holds on the box itself, from end to end. Read it at the natural size. */
export function steadyStyle(element: HTMLElement, axes: Axis[]): Keyframe {
  const style = getComputedStyle(element);
  const parent = parentBox(element);
  const parentStyle = parent && getComputedStyle(parent);
  const steady: Keyframe = {};
  for (const axis of axes) {
    const isVertical = axis === VERTICAL;
    if (style.display.includes('grid')) {
      const tracks = isVertical ? 'gridTemplateRows' : 'gridTemplateColumns';
      steady[tracks] = roundUp(style[tracks]);
    }
    const isInFlex = parentStyle?.display.includes('flex');
    if (isInFlex && /column/.test(parentStyle!.flexDirection) === isVertical) steady.flex = 'none';
    // On a block, this also keeps the children's margins in.
    if (isVertical && style.alignContent === 'normal') steady.alignContent = 'start';
    // This means nothing to a block, but makes Firefox notice when those margins are let out again.
    if (isVertical && !isContainer(style)) steady.flexDirection = 'column';
    if (!isVertical && isOneLine(style, innerHeightOf(element)))
      steady.whiteSpace = steady.flexWrap = 'nowrap';
  }
  return steady;
}

/**
 * The first child's top margin may reach out of the box, and a gliding box takes it over as its
 * own. Gives what takes it off the child, where it would count twice.
 */
export function withoutEscapingMargin(element: HTMLElement): [Element, Keyframe] | undefined {
  if (!escapingMargin(element, 'Top')) return undefined;
  const first = childrenOf(element).find((child) => isInFlow(getComputedStyle(child)));
  if (!first) return undefined;
  const overlap = Math.min(px(getComputedStyle(first).marginTop), 0);
  return [first, { marginTop: `${overlap - escapingMargin(first as HTMLElement, 'Top')}px` }];
}

/** @param height That of its content. */
export const isOneLine = (style: CSSStyleDeclaration, height: number): boolean =>
  style.whiteSpace === 'normal' &&
  !style.display.includes('grid') &&
  height < 1.9 * (px(style.lineHeight) || px(style.fontSize));

export function innerHeightOf(element: Element): number {
  const { paddingTop, paddingBottom } = getComputedStyle(element);
  return element.clientHeight - px(paddingTop) - px(paddingBottom);
}

/**
 * Notes the children's natural sizes. Call the result once the box has another size: it gives what
 * would put back each child that has changed.
 */
export function noteChildren(element: HTMLElement, axes: Axis[]): () => [Element, Keyframe][] {
  const style = getComputedStyle(element);
  // A block's height is nothing to its children, and a grid's tracks are held.
  const atRisk = axes.filter(
    (axis) => style.display.includes('flex') || (axis !== VERTICAL && !isContainer(style)),
  );
  const isColumn = style.flexDirection.startsWith('column');
  const noted = atRisk.flatMap(({ size }) =>
    childrenOf(element).map((child) => {
      const live = getComputedStyle(child);
      return { child, live, size, natural: live[size] };
    }),
  );
  return () =>
    noted
      .filter(({ live, size, natural }) => isInFlow(live) && live[size] !== natural)
      // A height is left to the child's content, which may be on its own way.
      .map(({ child, size, natural }) => [
        child,
        { flex: 'none', ...((size === 'width' || !isColumn) && { [size]: roundUp(natural) }) },
      ]);
}

/** Room for a ring that is not drawn yet, or that the browser draws wider than it says. */
const RING = 4;
/** Further than anything is drawn. */
export const FAR = '-100vmax';

/**
 * What hides the content that a gliding box has no room for, in its first and its last frame. Read
 * it at the natural size.
 */
export function clipOf(box: Element, axes: Axis[]): [Keyframe, Keyframe] {
  const style = getComputedStyle(box);
  if (style.overflowY !== 'visible') return [{}, {}];
  const focused = box.querySelector(':focus');
  const ring = focused && inset(focused, box) > -1 ? reachOf(focused) : 0;
  const atEdges = [...edgeOf(box, 'firstElementChild'), ...edgeOf(box, 'lastElementChild')];
  const reach = Math.max(ring, ...atEdges.map((each) => reachOutOf(box, each)));

  // `overflow` spares fixed children, but would cut a ring or a shadow on the edges that stay put.
  if (!reach || style.clipPath !== 'none') {
    const clip = Object.fromEntries(axes.map(({ overflow }) => [overflow, 'clip']));
    return [clip, clip];
  }
  const beyondMovingEdges = (room: number): Keyframe => {
    const end = axes.some((axis) => axis !== VERTICAL) ? `${-room}px` : FAR;
    const [right, left] = style.direction === 'rtl' ? [FAR, end] : [end, FAR];
    return { clipPath: `inset(${FAR} ${right} ${-room}px ${left})` };
  };
  return [beyondMovingEdges(ring || Math.min(reach, RING)), beyondMovingEdges(reach)];
}

/** A few generations of first, or of last, children. */
function edgeOf(box: Element, child: `${'first' | 'last'}ElementChild`, depth = 5): Element[] {
  const next = depth && box[child];
  return next ? [next, ...edgeOf(next, child, depth - 1)] : [];
}

/** How far an element keeps from the top and the bottom of the box. */
function inset(element: Element, box: Element): number {
  const [inner, outer] = [element.getBoundingClientRect(), box.getBoundingClientRect()];
  return Math.min(inner.top - outer.top, outer.bottom - inner.bottom);
}

function reachOutOf(box: Element, element: Element): number {
  const reach = reachOf(element);
  return reach && Math.max(reach - Math.max(inset(element, box), 0), 0);
}

/** How far an element's outline and shadows are drawn beyond it. */
export function reachOf(element: Element): number {
  const { boxShadow, outlineStyle, outlineWidth, outlineOffset } = getComputedStyle(element);
  const shadows = (boxShadow.match(/(\S+px ?){4}(?!.?inset)/g) ?? []).map((shadow) => {
    const [x = 0, y = 0, blur = 0, spread = 0] = shadow.split(' ').map(px);
    return Math.max(Math.abs(x), Math.abs(y)) + blur + spread;
  });
  return Math.max(
    (element as HTMLElement).tabIndex < 0 ? 0 : RING,
    outlineStyle === 'none' ? 0 : px(outlineWidth) + px(outlineOffset),
    ...shadows,
  );
}
