import { ancestorsFrom, boxOf, clips, differs, escapingMargin, gapBelowTable } from '../layout';
import { guttersOf, isContainer, ORIGIN, readBox, readColumns, readPositions } from '../layout';
import { scrollersFrom, sizesItself, tableAround, viewOf } from '../layout';
import type { Box, Columns, Point, ScrollPositions } from '../layout';
import { allIn, childrenOf, native, px } from '../utils';

/** What the user saw just before a commit. */
export interface Snapshot {
  size?: Box;
  /** The box that holds this list beside another, and its size. */
  shelf?: [HTMLElement, Box | undefined];
  columns?: Columns;
  gutters: number;
  boxes: Map<Element, DOMRect>;
  inView: Set<Element>;
  /** For the rows in view: how far below their top their content starts. */
  insets: Map<Element, number>;
  /** Where the point that rows are placed against was. */
  anchor: Point;
  gapBelow: ReturnType<typeof gapBelowTable>;
  scroll: ScrollPositions;
}

/** A table's body has no size of its own to set, so it is the table that glides. */
export const sizedBy = (list: HTMLElement): HTMLElement =>
  (!native(list).matches('tr') && tableAround(list)) || list;

/** The element of every list. */
export const lists = /* @__PURE__ */ new WeakSet<Node>();

const isRow = ({ parentNode }: Element): boolean => lists.has(parentNode as Node);

/** In a row of another list, rows are placed against that row, which makes its own move. */
export const anchorOf = (list: Element): Point =>
  ancestorsFrom(list).find(isRow)?.getBoundingClientRect() ?? ORIGIN;

export const insetOf = (node: Element): number => {
  const { paddingTop, borderTopWidth, display } = getComputedStyle(node);
  return /table-/.test(display)
    ? 0
    : px(paddingTop) + px(borderTopWidth) - escapingMargin(node as HTMLElement, 'Top');
};

function shelfOf(list: HTMLElement): Snapshot['shelf'] {
  for (const column of ancestorsFrom(list) as HTMLElement[]) {
    const shelf = column.parentElement;
    if (!shelf || clips(shelf) || !isContainer(getComputedStyle(shelf))) continue;
    const isBeside = (other: Element): boolean =>
      other !== column &&
      (other as HTMLElement).offsetTop === column.offsetTop &&
      allIn(other, '.ap-animated-list').some((each) => lists.has(each));
    if (childrenOf(shelf).some(isBeside))
      return sizesItself.has(shelf) ? undefined : [shelf, readBox(shelf)];
  }
  return undefined;
}

export function takeSnapshot(list: HTMLElement): Snapshot {
  const sized = sizedBy(list);
  const nodes = childrenOf(list);
  // The rest of the table would otherwise jump.
  for (let part: Element | null = list; sized !== list && (part = part.nextElementSibling);) {
    if (!lists.has(part)) nodes.push(part);
  }

  const view = viewOf(list);
  const boxes = new Map<Element, DOMRect>();
  const inView = new Set<Element>();
  for (const node of nodes) {
    const box = boxOf(node);
    if (box) boxes.set(node, box);
    if (view(box)) inView.add(node);
  }
  return {
    boxes,
    inView,
    insets: new Map([...inView].map((node) => [node, insetOf(node)])),
    anchor: anchorOf(list),
    size: readBox(sized),
    shelf: shelfOf(list),
    columns: readColumns(sized),
    gutters: guttersOf(list),
    gapBelow: gapBelowTable(sized),
    scroll: readPositions(scrollersFrom(list)),
  };
}

/** A table's width goes with its columns. */
export function hasNewWidth(list: HTMLElement, { size, gutters }: Snapshot): boolean {
  const { width, display } = getComputedStyle(list);
  return (
    !!size &&
    !/table/.test(display) &&
    differs(px(width), size.width) &&
    guttersOf(list) === gutters
  );
}

/** Has the new node of a row that returns start from where its old node was seen. */
export function replaceIn(
  { boxes, inView }: Snapshot,
  old: Element | undefined,
  node: Element,
): void {
  const box = boxes.get(old!);
  if (box) boxes.set(node, box);
  if (inView.has(old!)) inView.add(node);
}
