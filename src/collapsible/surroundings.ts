import { MEASURE, oncePerStep, type Job } from '../core';
import { escapingMargin, marginBeyond, neighbourOf, oncePerEdge, outerMargin } from '../layout';
import type { Axis, Edge, Tween } from '../layout';
import { isElement, parentBox, phaseOf, px, toPx, windowOf } from '../utils';

// A box of no size still parts the margins around it and still gets a gap. For each kind of parent,
// this is what gives that room back.

/** Every panel that has ever started to move. */
export const panels = /* @__PURE__ */ new WeakSet<Node>();

export const isMoving = (node: Node | null): node is HTMLElement =>
  panels.has(node as Node) && !/ed$/.test(phaseOf(node as HTMLElement) as string);

/** The top and bottom margins with which a shut panel takes no room in a block. */
export function blockMargins(panel: HTMLElement): [top: number, bottom: number] {
  // Margins already collapse through an empty one.
  if (!panel.offsetHeight) return [0, 0];

  // Adjacent panels that move the same way count as one: the last cancels the overlap.
  const twinOf = (element: Element, edge: Edge): Element | false => {
    const next = neighbourOf(element, edge);
    return isMoving(next) && phaseOf(next) === phaseOf(panel) && next;
  };
  let first: Element = panel;
  const above = twinOf(panel, 'Top') ? 0 : marginBeyond(panel, 'Top');
  const below = twinOf(panel, 'Bottom') ? 0 : marginBeyond(panel, 'Bottom');
  for (let twin; below && (twin = twinOf(first, 'Top'));) first = twin;
  return [
    Math.min(0, above - escapingMargin(panel, 'Top')),
    below && -Math.min(marginBeyond(first, 'Top'), below),
  ];
}

/** A grid track cannot be less than empty, so the neighbouring tracks give up the gap instead. */
export function gridOffsets(
  panel: HTMLElement,
  { sides, offset, offsetSize }: Axis,
  gap: number,
): Tween[] {
  const tweens: Tween[] = [];
  // Adjacent moving panels have no room to give, and share the work between the tracks around them.
  const edges: Edge[] = isMoving(neighbourOf(panel, 'Bottom'))
    ? ['Top', 'Bottom']
    : ['Bottom', 'Top'];
  for (const edge of edges) {
    let element = restingNeighbourOf(panel, edge);
    if (!gap || !isElement(element) || element[offset] === panel[offset]) continue;
    const by = Math.min(gap, element[offsetSize]);
    const margin = `margin${sides[edge === 'Top' ? 1 : 0]}`;
    // A track shrinks only if every item in it does.
    const track = element[offset];
    while (isElement(element) && element[offset] === track) {
      tweens.push({ element, ends: [{ [margin]: toPx(-by), composite: 'add' }, {}] });
      element = neighbourOf(element, edge);
    }
    gap -= by;
  }
  return tweens;
}

/** What lies beyond the run of moving panels that a panel is in. */
const restingNeighbourOf = /* @__PURE__ */ oncePerEdge((panel: Element, edge): Node | null => {
  const next = neighbourOf(panel, edge);
  return isMoving(next) ? restingNeighbourOf(next, edge) : next;
});

/** The room of the panels that have started in the step under way. They come in tree order. */
const roomAboveIn = /* @__PURE__ */ oncePerStep((_page: Document) => ({ height: 0 }));

/**
 * Whether a panel would be below the window even if all that start before it were shut. Those above
 * the window do move, because their room is what keeps the reader's place.
 */
export function* staysBelowWindow(panel: Element): Job<boolean> {
  yield MEASURE;
  const { bottom, height } = panel.getBoundingClientRect();
  const above = roomAboveIn(panel.ownerDocument);
  // At least as much as the margins and the gap that come and go with the panel.
  const gap = px(getComputedStyle(parentBox(panel) ?? panel).rowGap);
  above.height += height + gap + outerMargin(panel, 'Top') + outerMargin(panel, 'Bottom');
  return bottom - above.height > windowOf(panel).innerHeight;
}
