import type { Side } from './axes';

/** A computed length in layout pixels, which no transform affects. */
export const px = (length = ''): number => parseFloat(length) || 0;

export const isContainer = (style: CSSStyleDeclaration): boolean => /flex|grid/.test(style.display);

export const isInFlow = (style: CSSStyleDeclaration): boolean =>
  style.display !== 'none' && !/absolute|fixed/.test(style.position) && style.float === 'none';

/** The nearest ancestor that has a box. */
export function parentBox(element: Element): Element | undefined {
  const parent = element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent && getComputedStyle(parent).display === 'contents' ? parentBox(parent) : parent;
}

/** The first element or text that takes up room, from `node` on, going towards `side`. */
function firstInFlow(node: Node | null, side: Side): Node | null {
  for (; node; node = siblingOf(node, side)) {
    if (isElement(node) ? isInFlow(getComputedStyle(node)) : (node as Text).wholeText?.trim())
      break;
  }
  return node;
}

const siblingOf = (node: Node, side: Side): Node | null =>
  side === 'Top' || side === 'Left' ? node.previousSibling : node.nextSibling;

export const isElement = (node: Node | null): node is HTMLElement => node?.nodeType === 1;

export const neighbourOf = (element: Element, side: Side): Node | null =>
  firstInFlow(siblingOf(element, side), side);

export type Edge = 'Top' | 'Bottom';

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

/** The margin of a descendant that reaches out through this edge of the element. */
export function escapingMargin(element: Element, edge: Edge): number {
  if (!isOpenAt(element, edge)) return 0;
  const child = firstInFlow(
    edge === 'Top' ? element.firstChild : element.lastChild,
    opposite(edge),
  );
  const margin = outerMargin(child, edge);
  if (!margin || edge === 'Top') return margin;
  // A set height keeps the bottom margin in, and shows as room beneath the last child.
  const bottomOf = (box: HTMLElement): number => box.offsetTop + box.offsetHeight;
  const last = child as HTMLElement;
  const top = last.offsetParent === element ? (element as HTMLElement).offsetTop : 0;
  return Math.abs(bottomOf(element as HTMLElement) - top - bottomOf(last)) < 2 ? margin : 0;
}

function outerMargin(node: Node | null, edge: Edge): number {
  if (!isElement(node)) return 0;
  const style = getComputedStyle(node);
  if (/inline/.test(style.display)) return 0;
  return Math.max(px(style[`margin${edge}`]), escapingMargin(node, edge));
}

/** The margin that this edge of the element meets: a sibling's, or one from beyond its parent. */
export function marginBeyond(element: Element, edge: Edge): number {
  const neighbour = neighbourOf(element, edge);
  if (neighbour) return outerMargin(neighbour, opposite(edge));
  const parent = parentBox(element);
  return parent && isOpenAt(parent, edge)
    ? Math.max(px(getComputedStyle(parent)[`margin${edge}`]), marginBeyond(parent, edge))
    : 0;
}
