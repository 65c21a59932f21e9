import { readSize } from '../measure/readSize';
import { guttersOf } from '../scrollport/around';
import { VERTICAL } from './axes';
import { differs } from './box';
import { isInFlow } from './flow';
import { sizeOfContent } from './followContent';
import { isOneLine } from './hold';
import { steady, type Tween } from './tween';

// A table sizes its columns by all its rows, so one that comes or goes may change them. On the way
// the table has a fixed layout, in which its first row alone decides.

export interface Columns {
  table: number;
  widths: number[];
  gutters: number;
}

/** Nothing if the first row does not have a cell for each column. */
function columnCells(table: Element): Element[] {
  for (const row of (table as HTMLTableElement).rows ?? []) {
    if (!isInFlow(getComputedStyle(row))) continue;
    return [...row.cells].some(({ colSpan }) => colSpan > 1) ? [] : [...row.cells];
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
    isFluid ? steady(table, fixed) : tween(table, from.table, to.table),
    ...columnCells(table).map((cell, index) =>
      tween(cell, had[index] as number, to.widths[index] as number),
    ),
    ...rows
      .flatMap((row) => [...row.children])
      .filter((cell) => isOneLine(getComputedStyle(cell), sizeOfContent(cell, VERTICAL)))
      .map((cell) => steady(cell, { whiteSpace: 'nowrap' })),
  ];
}
