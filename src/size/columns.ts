import { readSize } from '../measure/readSize';
import { VERTICAL } from './axes';
import { differs } from './box';
import { isInFlow } from './flow';
import { sizeOfContent } from './followContent';
import { isOneLine } from './hold';
import { steady, type Tween } from './tween';

// A table sizes its columns by all its rows, so one that comes or goes may change them. On the way
// the table has a fixed layout, in which its first row alone decides.

/** The width of a table, followed by those of its columns. */
export type Columns = number[];

/** Nothing if the first row does not have a cell for each column. */
function columnCells(table: Element): Element[] {
  for (const row of (table as HTMLTableElement).rows ?? []) {
    if (!isInFlow(getComputedStyle(row))) continue;
    return [...row.cells].some(({ colSpan }) => colSpan > 1) ? [] : [table, ...row.cells];
  }
  return [];
}

export const readColumns = (table: Element): Columns =>
  columnCells(table).map((element) => readSize(element)?.width ?? 0);

/**
 * Takes a table from the columns that it had to those that it has. Read it at the natural size.
 * @param rows Their cells of one line stay so, in columns that are too narrow at first.
 */
export function columnTweens(table: Element, from: Columns, rows: Element[]): Tween[] {
  const to = readColumns(table);
  const isSame = to.every((width, index) => !differs(width, from[index] as number));
  if (from.length !== to.length || isSame) return [];
  const style = (width?: number): Keyframe => ({
    tableLayout: 'fixed',
    boxSizing: 'border-box',
    minWidth: 0,
    width: `${width}px`,
  });
  return [
    ...columnCells(table).map((element, index): Tween => ({
      element,
      ends: [style(from[index]), style(to[index])],
    })),
    ...rows
      .flatMap((row) => [...row.children])
      .filter((cell) => isOneLine(getComputedStyle(cell), sizeOfContent(cell, VERTICAL)))
      .map((cell) => steady(cell, { whiteSpace: 'nowrap' })),
  ];
}
