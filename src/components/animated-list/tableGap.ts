import { hold } from '../../playback/animate';
import { isContainer, isElement, neighbourOf, px } from '../../size/flow';
import { parentBox } from '../../measure/parentBox';

export interface TableGap {
  /** The whole gap below the table. */
  marginBottom: number;
  start(): Animation[];
}

/**
 * A table glides by its bottom margin, and the margin of what follows would collapse with that.
 * This measures the gap between the two, so that the table can be given all of it for the while.
 */
export function measureTableGap(table: Element): TableGap | undefined {
  const parent = parentBox(table);
  if (!table.matches('table') || !parent || isContainer(getComputedStyle(parent))) return undefined;
  const next = neighbourOf(table, 'Bottom');
  const theirs = isElement(next) ? px(getComputedStyle(next).marginTop) : 0;
  if (theirs <= 0) return undefined;
  const marginBottom = Math.max(theirs, px(getComputedStyle(table).marginBottom));
  return {
    marginBottom,
    start: () => [
      hold(table, { marginBottom: `${marginBottom}px` }),
      hold(next as Element, { marginTop: 0 }),
    ],
  };
}
