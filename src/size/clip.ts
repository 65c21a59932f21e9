import { VERTICAL, type Axis } from './axes';
import { px } from './flow';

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
