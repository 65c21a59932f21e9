import { boxOf, ORIGIN, viewOf, type Point } from '../../move/geometry';
import { guttersOf, scrollersFrom } from '../../scrollport/around';
import { readPositions, type ScrollPositions } from '../../scrollport/keepScroll';
import { differs, type Box } from '../../size/box';
import { readColumns, type Columns } from '../../size/columns';
import { escapingMargin, px } from '../../size/flow';
import { readBox } from '../../size/glide';

/** What the user saw just before a commit. */
export interface Snapshot {
  boxes: Map<Element, DOMRect>;
  inView: Set<Element>;
  /** For the rows in view: how far below their top their content starts. */
  insets: Map<Element, number>;
  /** The point that rows are placed against, and where it was. */
  anchorOf: (list: Element) => Point;
  anchor: Point;
  size?: Box;
  columns?: Columns;
  gutters: number;
  scroll: ScrollPositions;
}

/** A table's body has no size of its own to set, so it is the table that glides. */
export const sizedBy = (list: HTMLElement): HTMLElement =>
  (list.matches('tbody,thead,tfoot') && list.parentElement) || list;

/** In a row of another list, rows are placed against that row, which makes its own move. */
const anchorOf = (list: Element): Point =>
  list.closest('.ap-animated-list>*')?.getBoundingClientRect() ?? ORIGIN;

export const insetOf = (node: Element): number => {
  const { paddingTop, borderTopWidth, display } = getComputedStyle(node);
  return /table-/.test(display)
    ? 0
    : px(paddingTop) + px(borderTopWidth) - escapingMargin(node as HTMLElement, 'Top');
};

export function takeSnapshot(list: HTMLElement): Snapshot {
  const sized = sizedBy(list);
  const nodes = [...list.children];
  // The rest of the table would otherwise jump.
  for (let part: Element | null = list; sized !== list && (part = part.nextElementSibling);) {
    if (!part.matches('.ap-animated-list')) nodes.push(part);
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
    anchorOf,
    anchor: anchorOf(list),
    size: readBox(sized),
    columns: readColumns(sized),
    gutters: guttersOf(list),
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

/** Of the rows that stay, those whose spacing shows: the two at the ends, and any near the view. */
export function rowsAtStake(
  list: Element,
  { inView }: Snapshot,
  leaving: Map<Element, unknown>,
): Element[] {
  const rows = leaving.size ? [...list.children].filter((node) => !leaving.has(node)) : [];
  const first = rows.findIndex((node) => inView.has(node));
  const near = rows.slice(Math.max(first, 0), first + 2 * inView.size + 1);
  return [...new Set([...rows.slice(0, 1), ...near, ...rows.slice(-1)])];
}
