import { cancelling, hold } from '../animation';
import { together } from '../core';
import { addOffset, closeRows, columnTweens, isInFlow, maxSizeOf, rangeOf } from '../layout';
import { readColumns, readStaged, rowSpacingOf, scrollersAround, tableAround } from '../layout';
import { VERTICAL } from '../layout';
import type { Axis, Tween } from '../layout';
import { childrenOf, computedValues, isElement, parentBox, px, shared, toPx } from '../utils';
import { measureOpen, measureShut, type Geometry, type PanelStyle } from './geometry';

/** What the props of a panel say of its way. */
export interface PanelSettings {
  axis: Axis;
  /** The size that stays visible when it is shut. */
  collapsedSize: string | undefined;
  /** It is in the DOM even before it is first opened. */
  staysHidden: boolean;
  fades: boolean;
}

/** In right-to-left text, later siblings are on the left. */
function inReadingOrder(panel: Element, axis: Axis): Axis {
  const isMirrored =
    axis !== VERTICAL && getComputedStyle(parentBox(panel) ?? panel).direction === 'rtl';
  return isMirrored ? { ...axis, sides: ['Right', 'Left'] } : axis;
}

/** `measureOpen`, for any kind of panel. One with a `collapsedSize` glides by its maximum size. */
export function openEndOf(panel: HTMLElement, { axis, collapsedSize }: PanelSettings): PanelStyle {
  const open = measureOpen(panel, axis);
  if (!collapsedSize) return open;
  const { [axis.size]: size, clipPath, ...spacing } = open;
  // Computed sizes are rounded, and a limit a hair too small would hold a margin in.
  return { ...spacing, [maxSizeOf(axis)]: toPx(px(size) + 0.01) };
}

/** `measureShut`, for any kind of panel. */
export function shutEndOf(
  panel: HTMLElement,
  open: PanelStyle,
  { axis, collapsedSize }: PanelSettings,
): Geometry {
  const style = getComputedStyle(panel);
  if (style.display === 'table-row' && !collapsedSize) {
    const shut = Object.fromEntries(Object.keys(open).map((name) => [name, '0px']));
    if (open.clipPath) shut.clipPath = open.clipPath;
    return { shut, steady: {}, tweens: [...cellTweens(panel), ...closeRow(panel)] };
  }

  const geometry = measureShut(panel, inReadingOrder(panel, axis), open);
  const { steady } = geometry;
  // One that can scroll, and has no need to when open, gets no scrollbar on the way.
  if (style.overflowY === 'auto' && !rangeOf(panel).y) steady.overflowY = 'hidden';
  if (style.overflowX === 'auto' && !rangeOf(panel).x) steady.overflowX = 'hidden';
  if (axis !== VERTICAL) steady.height = style.height;
  // What reaches out of the open panel, such as a float, is uncovered along with the rest.
  const reach =
    steady.overflowY === 'clip' && !collapsedSize && panel.scrollHeight - panel.clientHeight;
  if (reach && reach > 1) {
    delete steady.overflowY;
    geometry.tweens.push({
      element: panel,
      ends: [{ clipPath: 'inset(-99px -99px 0)' }, { clipPath: `inset(-99px -99px ${-reach}px)` }],
    });
  }
  if (!collapsedSize) return geometry;

  const limit = maxSizeOf(axis);
  delete steady.alignContent;
  const shut = {
    ...computedValues(panel, Object.keys(open)),
    [limit]: `min(${collapsedSize},${open[limit] as string})`,
  };
  return { shut, steady, tweens: [] };
}

// A table's row is never lower than its cells, nor a cell than its content. What can be given back
// is the cell's padding, and a negative margin at the end of its content.

const spacers = /* @__PURE__ */ new WeakMap<Element, Element>();

/** The last child of a cell, if that is a block and so can have such a margin. */
function lastBlockOf(cell: Element): Element | undefined {
  const last = cell.lastChild;
  const style = isElement(last) && getComputedStyle(last);
  const isBlock = style && isInFlow(style) && !/inline|contents/.test(style.display);
  return isBlock ? (last as Element) : undefined;
}

const keepSpacers = /* @__PURE__ */ shared((row: Element) => () => {
  for (const cell of childrenOf(row)) spacers.get(cell)?.remove();
});

/** Ends each cell that ends in text with an empty block, until the result is called. */
export function addSpacers(row: Element): () => void {
  for (const cell of childrenOf(row).filter((each) => !lastBlockOf(each))) {
    spacers.set(cell, spacers.get(cell) ?? row.ownerDocument.createElement('div'));
    cell.append(spacers.get(cell) as Element);
  }
  return keepSpacers(row);
}

/** From shut to open. Read them at the natural size, with the spacers in place. */
const cellTweens = (row: Element): Tween[] =>
  childrenOf(row).flatMap((cell) => {
    const { height, paddingTop, paddingBottom, boxSizing } = getComputedStyle(cell);
    const content =
      px(height) - (boxSizing === 'border-box' ? px(paddingTop) + px(paddingBottom) : 0);
    const steady = { overflowY: 'clip' };
    const own: Tween = {
      element: cell,
      ends: [
        { ...steady, height: 0, paddingTop: 0, paddingBottom: 0 },
        { ...steady, height, paddingTop, paddingBottom },
      ],
    };
    const last = lastBlockOf(cell);
    return last ? [own, addOffset(last, 'marginBottom', `${-content}px`)] : own;
  });

/** A shut row still has the table's spacing, and its cells' borders. */
function closeRow(row: Element): Tween[] {
  const { offsetHeight = 0, clientHeight = 0 } = (row.firstElementChild ?? {}) as HTMLElement;
  const room = rowSpacingOf(tableAround(row) ?? row) + offsetHeight - clientHeight;
  return closeRows(row.parentElement!, (each) => (each === row ? room : 0));
}

/** For a job that has measured a row: adds to `tweens` what takes the columns to their widths with it. */
export const glideColumns = /* @__PURE__ */ together((all: { row: Element; tweens: Tween[] }[]) => {
  const rows = all.map(({ row }) => row);
  const byTable = new Map(all.map(({ row, tweens }) => [tableAround(row) ?? row, tweens]));
  const tables = [...byTable.keys()];
  const without = readStaged(
    tables.flatMap(scrollersAround),
    () => cancelling(rows.map((row) => hold(row, { position: 'fixed' }))),
    () => tables.map(readColumns),
  );
  tables.forEach((table, index) => {
    const own = rows.filter((row) => table.contains(row));
    byTable.get(table)?.push(...columnTweens(table, without[index], own));
  });
});
