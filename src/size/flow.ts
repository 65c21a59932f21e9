import { parentBox } from '../measure/parentBox';
import { oncePerStep } from '../paint/batch';
import type { PhysicalSide } from './axes';

/** A computed length in layout pixels, which no transform affects. */
export const px = (length = ''): number => parseFloat(length) || 0;

export const isContainer = (style: CSSStyleDeclaration): boolean => /flex|grid/.test(style.display);

export const isInFlow = (style: CSSStyleDeclaration): boolean =>
  style.display !== 'none' && !/absolute|fixed/.test(style.position) && style.float === 'none';

/** The first element or text that takes up room, from `node` on, going towards `side`. */
function firstInFlow(node: Node | null, side: PhysicalSide): Node | null {
  for (; node; node = siblingOf(node, side)) {
    if (isElement(node) ? isInFlow(getComputedStyle(node)) : (node as Text).wholeText?.trim())
      break;
  }
  return node;
}

const siblingOf = (node: Node, side: PhysicalSide): Node | null =>
  side === 'Top' || side === 'Left' ? node.previousSibling : node.nextSibling;

export const isElement = (node: Node | null): node is HTMLElement => node?.nodeType === 1;

export const neighbourOf = (element: Element, side: PhysicalSide): Node | null =>
  firstInFlow(siblingOf(element, side), side);

export type Edge = 'Top' | 'Bottom';

/** Nested boxes ask about the same ancestors and descendants, which would take quadratic time. */
function onceForEachEdge<E extends Element>(
  read: (element: E, edge: Edge) => number,
): (element: E, edge: Edge) => number {
  const readerOf = oncePerStep((edge: Edge) => oncePerStep((element: E) => read(element, edge)));
  return (element, edge) => readerOf(edge)(element);
}

const opposite = (edge: Edge): Edge => (edge === 'Top' ? 'Bottom' : 'Top');

/** Whether margins at this edge collapse with those of the element's children. */
function isOpenAt(element: Element, edge: Edge): boolean {
  const style = getComputedStyle(element);
  const parent = parentBox(element);
  return (
    /^(block|list-item)$/.test(style.display) &&
    /visible|clip/.test(style.overflowY) &&
    !px(style[`padding${edge}`]) &&
    !px(style[`border${edge}Width`]) &&
    isInFlow(style) &&
    !!parent &&
    !isContainer(getComputedStyle(parent))
  );
}

/** Like `firstInFlow`, but passes over the empty elements that margins collapse through. */
function firstSolid(node: Node | null, edge: Edge): Node | null {
  const first = firstInFlow(node, edge);
  const isEmpty = isElement(first) && !first.firstChild && !first.offsetHeight;
  return isEmpty ? firstSolid(siblingOf(first, edge), edge) : first;
}

const childAt = (element: Element, edge: Edge): Node | null =>
  firstSolid(edge === 'Top' ? element.firstChild : element.lastChild, opposite(edge));

const offsetOf = (box: HTMLElement, edge: Edge): number =>
  box.offsetTop + (edge === 'Top' ? 0 : box.offsetHeight);

/** A set height, containment or columns keep a margin in, which shows as room beside the child. */
function isFlush(element: HTMLElement, child: HTMLElement, edge: Edge): boolean {
  const origin = child.offsetParent === element ? element.offsetTop : 0;
  return Math.abs(offsetOf(element, edge) - origin - offsetOf(child, edge)) < 2;
}

/** The negative margin of a descendant that reaches out through this edge of the element. */
export const escapingOverlap = /* @__PURE__ */ onceForEachEdge(
  (element: HTMLElement, edge): number => {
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
export const escapingMargin = /* @__PURE__ */ onceForEachEdge(
  (element: HTMLElement, edge): number => {
    const child = childAt(element, edge);
    const margin = outerMargin(child, edge);
    if (!margin || !isElement(child) || !isOpenAt(element, edge)) return 0;
    if (isFlush(element, child, edge)) return margin;
    // Only WebKit lets it out past a minimum height, which shows as room below the element.
    const next =
      edge === 'Bottom' && px(getComputedStyle(element).minHeight) && neighbourOf(element, edge);
    return next && (next as HTMLElement).offsetTop - offsetOf(element, edge) > margin - 2
      ? margin
      : 0;
  },
);

/** The margin at this edge of a node: its own, or a larger one from inside it. */
export function outerMargin(node: Node | null, edge: Edge): number {
  if (!isElement(node)) return 0;
  const style = getComputedStyle(node);
  if (/inline/.test(style.display)) return 0;
  return Math.max(px(style[`margin${edge}`]), escapingMargin(node, edge));
}

/** The margin that this edge of the element meets: a sibling's, or one from beyond its parent. */
export const marginBeyond = /* @__PURE__ */ onceForEachEdge((element: Element, edge): number => {
  const neighbour = firstSolid(siblingOf(element, edge), edge);
  if (neighbour) return outerMargin(neighbour, opposite(edge));
  const parent = parentBox(element);
  return parent && isOpenAt(parent, edge)
    ? Math.max(px(getComputedStyle(parent)[`margin${edge}`]), marginBeyond(parent, edge))
    : 0;
});
