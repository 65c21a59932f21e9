import { quote, warn } from '../../shared/warn';

/** Set on the element: the padding and border that its `height` includes, which CSS cannot read. */
export const EDGES = '--_ap-textarea-edges';

/** The CSS height that shows this many rows, in whatever font the element has. */
export const heightOfRows = (rows: number): string => `calc(${rows}lh + var(${EDGES}, 0px))`;

/** The limits that the props ask for, with defaults in place of bad values. */
export function resolveRows(minRows?: number, maxRows?: number): { min: number; max: number } {
  const min = rowsOr(1, 'minRows', minRows);
  const max = rowsOr(Infinity, 'maxRows', maxRows);
  if (process.env.NODE_ENV !== 'production' && max < min) {
    warn(
      'AutoResizeTextarea',
      `maxRows is ${max}, below minRows, so it stays at ${min} rows. Raise maxRows or lower minRows.`,
    );
  }
  return { min, max: Math.max(min, max) };
}

function rowsOr(fallback: number, prop: string, value: unknown): number {
  const rows = Number(value ?? fallback);
  if (rows === fallback || (rows >= 1 && rows < Infinity)) return rows;
  if (process.env.NODE_ENV !== 'production') {
    warn(
      'AutoResizeTextarea',
      `${prop} is ${quote(value)}, so it is ignored. Give a number of rows, 1 or more.`,
    );
  }
  return fallback;
}
