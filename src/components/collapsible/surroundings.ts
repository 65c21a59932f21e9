import { oncePerStep } from '../../paint/batch';
import { VERTICAL, type Axis, type PhysicalSide } from '../../size/axes';
import { escapingMargin, isElement, marginBeyond, neighbourOf, type Edge } from '../../size/flow';
import { addOffset, type Tween } from '../../size/tween';

// A box of no size still parts the margins around it and still gets a gap. For each kind of parent,
// this is what gives that room back.

/** The top and bottom margins with which a shut panel takes no room in a block. */
export function blockMargins(panel: HTMLElement): [top: number, bottom: number] {
  // Margins already collapse through an empty one.
  if (!panel.offsetHeight) return [0, 0];

  // Adjacent panels that move the same way count as one: the last cancels the overlap.
  const twinOf = (element: Element, edge: Edge): HTMLElement | undefined => {
    const other = neighbourOf(element, edge);
    const isTwin =
      isElement(other) &&
      other.matches(`.ap-collapsible[data-phase=${panel.dataset.phase as string}]`);
    return isTwin ? other : undefined;
  };
  const above = twinOf(panel, 'Top') ? 0 : marginBeyond(panel, 'Top');
  const below = twinOf(panel, 'Bottom') ? 0 : marginBeyond(panel, 'Bottom');
  const top = Math.min(0, above - escapingMargin(panel, 'Top'));
  if (!below) return [top, 0];

  let first = panel;
  for (let twin; (twin = twinOf(first, 'Top'));) first = twin;
  return [top, -Math.min(marginBeyond(first, 'Top'), below)];
}

/** A side of the panel that faces a gap, so that closing it does not push the panel outside. */
export function flexGapSide(
  panel: Element,
  axis: Axis,
  parent: CSSStyleDeclaration,
): PhysicalSide | undefined {
  const [start, end] = axis.sides;
  const isBackwards = parent.flexDirection.includes('reverse') !== isRightToLeft(axis, parent);
  if (neighbourOf(panel, end)) return isBackwards ? start : end;
  if (neighbourOf(panel, start)) return isBackwards ? end : start;
  return undefined;
}

/** A grid track cannot be less than empty, so the neighbouring tracks give up the gap instead. */
export function gridOffsets(panel: HTMLElement, axis: Axis, gap: number): Tween[] {
  const [start, end] = axis.sides;
  const isBackwards = isRightToLeft(axis, getComputedStyle(panel));
  const offset = axis === VERTICAL ? 'offsetTop' : 'offsetLeft';
  const offsets: Tween[] = [];
  // Adjacent moving panels have no room to give, and share the work between the tracks around them.
  for (const side of isMoving(neighbourOf(panel, end)) ? [start, end] : [end, start]) {
    let element = restingNeighbourOf(panel, side);
    if (!gap || !isElement(element) || element[offset] === panel[offset]) continue;
    const by = Math.min(gap, axis === VERTICAL ? element.offsetHeight : element.offsetWidth);
    const margin = `margin${(side === end) === isBackwards ? end : start}`;
    // A track shrinks only if every item in it does.
    const track = element[offset];
    while (isElement(element) && element[offset] === track) {
      offsets.push(addOffset(element, margin, `${-by}px`));
      element = neighbourOf(element, side);
    }
    gap -= by;
  }
  return offsets;
}

/** For each side: what lies beyond the run of moving panels that a panel is in. */
const endsOfRuns = /* @__PURE__ */ oncePerStep((_side: PhysicalSide) => new Map<Node, Node | null>());

function restingNeighbourOf(panel: Element, side: PhysicalSide): Node | null {
  const ends = endsOfRuns(side);
  const run: Node[] = [];
  let node: Node | null = panel;
  while (node && !ends.has(node) && (node === panel || isMoving(node))) {
    run.push(node);
    node = neighbourOf(node as Element, side);
  }
  const end = node && ends.has(node) ? (ends.get(node) ?? null) : node;
  for (const member of run) ends.set(member, end);
  return end;
}

const isMoving = (node: Node | null): boolean =>
  isElement(node) && node.matches('.ap-collapsible:not([data-phase=entered],[data-phase=exited])');

export const isRightToLeft = (axis: Axis, style: CSSStyleDeclaration): boolean =>
  axis !== VERTICAL && style.direction === 'rtl';
