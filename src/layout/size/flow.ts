import { oncePerStep } from '../../core';
import { isElement, native, parentBox, px, toPx } from '../../utils';

export const isContainer = (style: CSSStyleDeclaration): boolean => /flex|grid/.test(style.display);

export const isInFlow = (style: CSSStyleDeclaration): boolean =>
  style.display !== 'none' && !/absolute|fixed/.test(style.position) && style.float === 'none';

/** As a direction among siblings, `Top` is towards the earlier ones. */
export type Edge = 'Top' | 'Bottom';

const siblingOf = (node: Node, edge: Edge): Node | null =>
  edge === 'Top' ? node.previousSibling : node.nextSibling;

/** The first element or text that takes up room, from `node` on, going towards `edge`. */
function firstInFlow(node: Node | null, edge: Edge): Node | null {
  while (
    node &&
    !(isElement(node) ? isInFlow(getComputedStyle(node)) : (node as Text).wholeText?.trim())
  )
    node = siblingOf(node, edge);
  return node;
}

export const neighbourOf = (element: Element, edge: Edge): Node | null =>
  firstInFlow(siblingOf(element, edge), edge);

/** Nested boxes ask about the same ancestors and descendants, which would take quadratic time. */
export function oncePerEdge<E extends Element, Value>(
  read: (element: E, edge: Edge) => Value,
): (element: E, edge: Edge) => Value {
  const readerOf = oncePerStep((edge: Edge) => oncePerStep((element: E) => read(element, edge)));
  return (element, edge) => readerOf(edge)(element);
}

/** Whether the element is in the flow of a block, where its margins collapse with its siblings'. */
export function isInBlock(element: Element): boolean {
  const parent = parentBox(element);
  return isInFlow(getComputedStyle(element)) && !!parent && !isContainer(getComputedStyle(parent));
}

/** Whether margins at this edge collapse with those of the element's children. */
function isOpenAt(element: Element, edge: Edge): boolean {
  const style = getComputedStyle(element);
  return (
    /^(block|list-item)$/.test(style.display) &&
    /visible|clip/.test(style.overflowY) &&
    !px(style[`padding${edge}`]) &&
    !px(style[`border${edge}Width`]) &&
    isInBlock(element)
  );
}

/** Like `firstInFlow`, but passes over the empty elements that margins collapse through. */
function firstSolid(node: Node | null, edge: Edge): Node | null {
  let first = firstInFlow(node, edge);
  while (isElement(first) && !first.firstChild && !first.offsetHeight)
    first = firstInFlow(siblingOf(first, edge), edge);
  return first;
}

const childAt = (element: Element, edge: Edge): Node | null =>
  edge === 'Top' ? firstSolid(element.firstChild, 'Bottom') : firstSolid(element.lastChild, 'Top');

const offsetOf = (box: HTMLElement, edge: Edge): number =>
  box.offsetTop + (edge === 'Top' ? 0 : box.offsetHeight);

/** A set height, containment or columns keep a margin in, which shows as room beside the child. */
function isFlush(element: HTMLElement, child: HTMLElement, edge: Edge): boolean {
  const origin = child.offsetParent === element ? element.offsetTop : 0;
  return Math.abs(offsetOf(element, edge) - origin - offsetOf(child, edge)) < 2;
}

/** The negative margin of a descendant that reaches out through this edge of the element. */
export const escapingOverlap = /* @__PURE__ */ oncePerEdge(
  (element: HTMLElement, edge: Edge): number => {
    const child = childAt(element, edge);
    if (!isElement(child) || !isOpenAt(element, edge)) return 0;
    const margin = Math.min(
      px(getComputedStyle(child)[`margin${edge}`]),
      escapingOverlap(child, edge),
    );
    return margin && isFlush(element, child, edge) ? margin : 0;
  },
);

/** The margin of a descendant that reaches out through this edge of the element. */
export const escapingMargin = /* @__PURE__ */ oncePerEdge(
  (element: HTMLElement, edge: Edge): number => {
    const child = childAt(element, edge);
    const margin = outerMargin(child, edge);
    const isOut = margin && isElement(child) && isOpenAt(element, edge);
    return isOut && isFlush(element, child, edge) ? margin : 0;
  },
);

/** The margin at this edge of a node: its own, or a larger one from inside it. */
export const outerMargin = (node: Node | null, edge: Edge): number =>
  isElement(node) && !/inline/.test(getComputedStyle(node).display)
    ? Math.max(px(getComputedStyle(node)[`margin${edge}`]), escapingMargin(node, edge))
    : 0;

/** The margin that this edge of the element meets: a sibling's, or one from beyond its parent. */
export const marginBeyond = /* @__PURE__ */ oncePerEdge((element: Element, edge: Edge): number => {
  const neighbour = firstSolid(siblingOf(element, edge), edge);
  if (neighbour) return outerMargin(neighbour, edge === 'Top' ? 'Bottom' : 'Top');
  const parent = parentBox(element);
  return parent && isOpenAt(parent, edge)
    ? Math.max(px(getComputedStyle(parent)[`margin${edge}`]), marginBeyond(parent, edge))
    : 0;
});

/** The first element above or below a box, in its parent or further out. */
export const elementBeyond = /* @__PURE__ */ oncePerEdge(
  (box: Element, edge): Element | undefined => {
    const next = neighbourOf(box, edge);
    const parent = parentBox(box);
    const isBeside = (other: Element): boolean => {
      const [own, theirs] = [box.getBoundingClientRect(), other.getBoundingClientRect()];
      return edge === 'Top' ? theirs.top >= own.top : theirs.bottom <= own.bottom;
    };
    if (isElement(next) && !native(next).inert && !isBeside(next)) return next;
    return parent && elementBeyond(parent, edge);
  },
);

/**
 * The keyframes of a margin that makes the room at an edge larger by `extra` at first. Between
 * blocks it collapses with others unless it is negative, and so has to skip the range that they cover.
 * @param isSized The element is given a height, which keeps its children's margins in. Otherwise
 * the keyframes add to its margin.
 */
export function extraRoom(
  element: Element,
  edge: Edge,
  extra: number,
  isSized?: boolean,
): Keyframe[] {
  const style = getComputedStyle(element);
  const own = px(style[`margin${edge}`]);
  const inner = escapingMargin(element as HTMLElement, edge);
  const collapses = isInBlock(element) && !/inline/.test(style.display);
  const outer = collapses ? marginBeyond(element, edge) : 0;
  const others = isSized ? outer : Math.max(outer, inner);
  const last = Math.max(own, outer, inner) + Math.min(own, 0);
  const first = last + extra;
  const at = (margin: number, offset: number): Keyframe => ({
    [`margin${edge}`]: toPx(isSized ? margin : margin - own),
    composite: isSized ? 'replace' : 'add',
    offset,
  });
  const marginFor = (room: number): number => (room < others ? room - others : room);
  const skipped =
    others && first < others !== last < others ? (extra < 0 ? [0, others] : [others, 0]) : [];
  return [
    at(marginFor(first), 0),
    ...skipped.map((margin) => at(margin, (first - others) / extra)),
    at(marginFor(last), 1),
  ];
}
