import { boxOf, ORIGIN, viewOf, type Point } from '../../move/geometry';
import type { Box } from '../../size/box';
import { readBox } from '../../size/glide';
import { scrollersFrom } from '../../scrollport/around';
import { readPositions, type ScrollPositions } from '../../scrollport/keepScroll';

/** What the user saw just before a commit. */
export interface Snapshot {
  boxes: Map<Element, DOMRect>;
  inView: Set<Element>;
  anchor: Point;
  size?: Box;
  scroll: ScrollPositions;
}

/** A table's body has no size of its own to set, so it is the table that glides. */
export const sizedBy = (list: HTMLElement): HTMLElement =>
  (list.matches('tbody,thead,tfoot') && list.parentElement) || list;

/** In a row of another list, rows are placed against that row, which makes its own move. */
export const anchorOf = (list: Element): Point =>
  list.closest('.ap-animated-list>*')?.getBoundingClientRect() ?? ORIGIN;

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
  const scroll = readPositions(scrollersFrom(list));
  return { boxes, inView, anchor: anchorOf(list), size: readBox(sized), scroll };
}
