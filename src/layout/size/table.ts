import { childrenOf, isElement, native, px, toPx, windowOf } from '../../utils';
import { readSize } from '../readSize';
import { guttersOf } from '../scrollport/scroller';
import { VERTICAL } from './axes';
import { differs } from './box';
import { isInBlock, isInFlow, neighbourOf } from './flow';
import { sizeOfContent } from './followContent';
import { isOneLine } from './hold';
import { addOffset, holding, type Tween } from './tween';

// A table sizes its columns by all its rows, so one that comes or goes may change them. On the way
// the table has a fixed layout, in which its first row alone decides.

export interface Columns {
  table: number;
  widths: number[];
  gutters: number;
}

/** Nothing if the first row does not have a cell for each column. */
function columnCells(table: Element): Element[] {
  for (const row of native(table as HTMLTableElement).rows ?? []) {
    if (isInFlow(getComputedStyle(row)))
      return [...row.cells].some(({ colSpan }) => colSpan > 1) ? [] : [...row.cells];
    // WebKit 2.50 goes by the empty row that it puts in the place of one that is out of the flow.
    if (/^Apple/.test(navigator.vendor)) break;
  }
  return [];
}

/** Nothing for what is not a table. */
export function readColumns(table: Element): Columns | undefined {
  const widthOf = (element: Element): number => readSize(element)?.width ?? 0;
  const widths = columnCells(table).map(widthOf);
  return widths.length ? { table: widthOf(table), widths, gutters: guttersOf(table) } : undefined;
}

/**
 * Takes a table from the columns that it had to those that it has. Read it at the natural size.
 * @param rows Their cells of one line stay so, in columns that are too narrow at first.
 */
export function columnTweens(table: Element, from: Columns | undefined, rows: Element[]): Tween[] {
  const to = from && readColumns(table);
  if (!to || from.widths.length !== to.widths.length) return [];
  // A width that has changed by a scrollbar's is left to follow that scrollbar.
  const isFluid = from.gutters !== to.gutters && differs(from.table, to.table);
  const sumOf = ({ widths }: Columns): number => widths.reduce((sum, width) => sum + width);
  const stretch = isFluid ? sumOf(to) / sumOf(from) : 1;
  const had = from.widths.map((width) => width * stretch);
  if (to.widths.every((width, index) => !differs(width, had[index] as number))) return [];

  const fixed = { tableLayout: 'fixed', boxSizing: 'border-box', minWidth: 0 };
  const tween = (element: Element, ...widths: [number, number]): Tween => ({
    element,
    ends: widths.map((width) => ({
      ...fixed,
      width: isFluid ? `${(100 * width) / sumOf(to)}%` : `${width}px`,
    })) as Keyframe[] as Tween['ends'],
  });
  return [
    isFluid ? holding(table, fixed) : tween(table, from.table, to.table),
    ...columnCells(table).map((cell, index) =>
      tween(cell, had[index] as number, to.widths[index] as number),
    ),
    ...rows
      .flatMap((row) => childrenOf(row))
      .filter((cell) => isOneLine(getComputedStyle(cell), sizeOfContent(cell, VERTICAL)))
      .map((cell) => holding(cell, { whiteSpace: 'nowrap' })),
  ];
}

/** The table that a row or a group of rows is in. They have no size or margin of their own to set. */
export const tableAround = (part: Element): HTMLElement | undefined =>
  (native(part).matches('tr,tbody,thead,tfoot') && native(part).closest('table')) || undefined;

export function rowSpacingOf(table: Element): number {
  const { borderCollapse, borderSpacing } = getComputedStyle(table);
  return borderCollapse === 'separate' ? px(borderSpacing.split(' ').at(-1)) : 0;
}

/**
 * A table keeps some room even for a row that has no height, or is out of the flow. This takes it
 * back from the later rows that are near the view, and from what follows the table.
 * @param roomOf How much a child of `group` keeps.
 */
export function closeRows(group: Element, roomOf: (row: Element) => number): Tween[] {
  const tweens: Tween[] = [];
  const { innerHeight } = windowOf(group);
  let room = 0;
  const raise = (element: Element): void => {
    const { top, bottom } = element.getBoundingClientRect();
    if (bottom < 0 || top > 3 * innerHeight) return;
    // A row's move would replace an offset of its own kind.
    const at = (y: number): Keyframe => ({ transform: `translateY(${y}px)`, composite: 'add' });
    tweens.push({ element, ends: [at(-room), at(0)] });
  };
  for (const row of childrenOf(group)) {
    if (room && isInFlow(getComputedStyle(row))) raise(row);
    room += roomOf(row);
  }
  if (!room) return [];
  for (let part: Element | null = group; (part = part.nextElementSibling);) raise(part);
  return [...tweens, addOffset(tableAround(group) ?? group, 'marginBottom', toPx(-room))];
}

/**
 * A table glides by its bottom margin, and the margin of what follows would collapse with that. This
 * reads the whole gap between the two. The tweens give all of it to the table.
 */
export function gapBelowTable(table: Element): { gap: number; tweens: Tween[] } | undefined {
  const next =
    native(table).matches('table') && isInBlock(table) ? neighbourOf(table, 'Bottom') : null;
  const theirs = isElement(next) ? px(getComputedStyle(next).marginTop) : 0;
  if (theirs <= 0) return undefined;
  const gap = Math.max(theirs, px(getComputedStyle(table).marginBottom));
  return {
    gap,
    tweens: [
      holding(table, { marginBottom: toPx(gap) }),
      holding(next as Element, { marginTop: 0 }),
    ],
  };
}
