import { parentBox } from '../measure/parentBox';
import { oncePerStep } from '../paint/batch';

/** A computed length in layout pixels, which no transform affects. */
export const px = (length: string | undefined): number => parseFloat(length as string) || 0;

export const isContainer = (style: CSSStyleDeclaration): boolean => /flex|grid/.test(style.display);

export const isInFlow = (style: CSSStyleDeclaration): boolean =>
  style.display !== 'none' && !/absolute|fixed/.test(style.position) && style.float === 'none';

export const isElement = (node: Node | null | undefined): node is HTMLElement =>
  node?.nodeType === 1;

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
