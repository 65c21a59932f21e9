import { boxOf, ORIGIN, scaleOf, viewOf, type Point } from '../../move/geometry';
import { hold } from '../../playback/animate';
import { readPositions, type ScrollPositions } from '../../scrollport/keepScroll';
import { ancestorsFrom, guttersOf, scrollersFrom } from '../../scrollport/scroller';
import { px } from '../../shared/dom';
import { differs, type Box } from '../../size/box';
import { escapingMargin } from '../../size/flow';
import { isGliding, readBox } from '../../size/glide';
import { gapBelowTable, readColumns, tableAround, type Columns } from '../../size/table';
import { isResizing } from './rowAnimations';

/** What the user saw just before a commit. */
export interface Snapshot extends Omit<Layout, 'places'> {
  boxes: Map<Element, DOMRect>;
  inView: Set<Element>;
  /** For the rows in view: how far below their top their content starts. */
  insets: Map<Element, number>;
  /** The point that rows are placed against, and where it was. */
  anchorOf: (list: Element) => Point;
  anchor: Point;
  gapBelow: ReturnType<typeof gapBelowTable>;
  scroll: ScrollPositions;
}

/** A table's body has no size of its own to set, so it is the table that glides. */
export const sizedBy = (list: HTMLElement): HTMLElement =>
  (!list.matches('tr') && tableAround(list)) || list;

/** The element of every list. */
export const lists = /* @__PURE__ */ new WeakSet<Node>();

export const isRow = ({ parentNode }: Element): boolean => lists.has(parentNode as Node);

/** In a row of another list, rows are placed against that row, which makes its own move. */
const anchorOf = (list: Element): Point =>
  ancestorsFrom(list).find(isRow)?.getBoundingClientRect() ?? ORIGIN;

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
    anchorOf,
    anchor: anchorOf(list),
    ...readSizes(list),
    gapBelow: gapBelowTable(sized),
    scroll: readPositions(scrollersFrom(list)),
  };
}

/** A table's width goes with its columns. */
export function hasNewWidth(list: HTMLElement, { size, gutters }: Layout | Snapshot): boolean {
  const { width, display } = getComputedStyle(list);
  return (
    !!size &&
    !/table/.test(display) &&
    differs(px(width), size.width) &&
    guttersOf(list) === gutters
  );
}

// A row may change with no warning, so the layout before that has to be remembered. It is kept as
// offsets, which neither a scroll nor a transform can outdate.

type Place = [x: number, y: number, width: number, height: number];

export interface Layout {
  places: Map<Element, Place>;
  size?: Box;
  columns?: Columns;
  gutters: number;
}

/** Within the list, in its own pixels. */
function placeOf(node: HTMLElement, list: HTMLElement): Place {
  const [x, y] =
    node.offsetParent === list
      ? [-list.clientLeft, -list.clientTop]
      : [list.offsetLeft, list.offsetTop];
  return [node.offsetLeft - x, node.offsetTop - y, node.offsetWidth, node.offsetHeight];
}

function readSizes(list: HTMLElement): Omit<Layout, 'places'> {
  const sized = sizedBy(list);
  return { size: readBox(sized), columns: readColumns(sized), gutters: guttersOf(list) };
}

export const readLayout = (list: HTMLElement): Layout => ({
  places: new Map([...list.children].map((node) => [node, placeOf(node as HTMLElement, list)])),
  ...readSizes(list),
});

/** Whether a node has come, gone or changed its size by more than rounding. */
export function isResized(node: HTMLElement, { places }: Layout): boolean {
  const [, , width = 0, height = 0] = places.get(node) ?? [];
  return Math.max(Math.abs(width - node.offsetWidth), Math.abs(height - node.offsetHeight)) > 1;
}

/** Whether more has happened since `layout` than the change of these nodes explains. */
export function isOutdated(list: HTMLElement, layout: Layout, changed: Element[]): boolean {
  if (hasNewWidth(list, layout) && !isGliding(list)) {
    const { width } = getComputedStyle(list);
    // A width that does not depend on the content has been changed from outside.
    const emptied = hold(list, { contain: 'inline-size' });
    const isFromOutside = getComputedStyle(list).width === width;
    emptied.cancel();
    if (isFromOutside) return true;
  }
  // In a grid or a flex row, those on the same line are stretched along.
  const lines = new Set(changed.map((node) => layout.places.get(node)?.[1]));
  return (
    !layout.size ||
    [...layout.places].some(
      ([node, [, y, , height]]) =>
        !lines.has(y) &&
        !isGliding(node) &&
        !isResizing(node) &&
        Math.abs(height - (node as HTMLElement).offsetHeight) > 1,
    )
  );
}

export function isSeenToChange(node: HTMLElement, list: HTMLElement, { places }: Layout): boolean {
  const [, y = 0, , height = 0] = places.get(node) ?? [];
  const { x: left, y: top, width: across } = list.getBoundingClientRect();
  const was = new DOMRect(left, top + y - list.scrollTop, across, height);
  return [places.has(node) ? was : undefined, boxOf(node)].some(viewOf(list));
}

/** The snapshot that would have been taken just before the list changed from `layout`. */
export function snapshotFrom(list: HTMLElement, layout: Layout): Snapshot {
  const now = takeSnapshot(list);
  const scale = scaleOf(list);
  const view = viewOf(list);
  const growth = (now.size?.height ?? 0) - (layout.size?.height ?? 0);
  const boxes = new Map<Element, DOMRect>();
  const inView = new Set<Element>();
  now.boxes.forEach((box, node) => {
    const place = placeOf(node as HTMLElement, list);
    // The rest of a table has been pushed along by all that the list has grown.
    const isRow = node.parentNode === list;
    const was = isRow ? layout.places.get(node) : [place[0], place[1] - growth, place[2], place[3]];
    if (!was?.[3]) return;
    const isStuck = now.inView.has(node) && getComputedStyle(node).position === 'sticky';
    const back = (index: number): number =>
      (index < 2 ? isStuck : isResizing(node))
        ? 0
        : ((was[index] as number) - (place[index] as number)) * (index % 2 ? scale.y : scale.x);
    const seen = new DOMRect(
      box.x + back(0),
      box.y + back(1),
      box.width + back(2),
      box.height + back(3),
    );
    boxes.set(node, seen);
    if (view(seen)) inView.add(node);
  });

  // A table that is gliding has its natural size, and a margin that is on its way.
  const { width, height } = layout.size ?? {};
  const size = isGliding(sizedBy(list)) ? { ...now.size, width, height } : layout.size;
  const anchorOf = (): DOMRect => list.getBoundingClientRect();
  const { places, ...remembered } = layout;
  return { ...now, ...remembered, boxes, inView, size: size as Box, anchorOf, anchor: anchorOf() };
}
