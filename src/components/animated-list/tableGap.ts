import { parentBox } from '../../measure/parentBox';
import { hold } from '../../playback/animate';
import { isContainer, isElement, neighbourOf, px } from '../../size/flow';
import { steady, type Tween } from '../../size/tween';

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

/**
 * A table puts an empty row in the place of those that leave, and spaces it like any other. This
 * takes that room back from the rows that stay, and from what follows the table.
 */
export function closeEmptyRows(
  list: Element,
  leaving: Map<Element, unknown>,
  rows: Element[],
): Tween[] {
  const table = leaving.size && list.matches('tbody,thead,tfoot') && list.parentElement;
  const style = table && getComputedStyle(table);
  const spacing =
    style && style.borderCollapse === 'separate' && px(style.borderSpacing.split(' ').at(-1));
  if (!spacing) return [];

  const wanted = new Set(rows);
  const tweens: Tween[] = [];
  let room = 0;
  // A row's move would replace an offset of its own kind.
  const raise = (node: Element): void => {
    if (room) tweens.push(steady(node, { transform: `translateY(${-room}px)`, composite: 'add' }));
  };
  for (const node of list.children) {
    if (wanted.has(node)) raise(node);
    else if (leaving.has(node) && !leaving.has(node.previousElementSibling as Element))
      room += spacing;
  }
  for (let part: Element | null = list; (part = part.nextElementSibling);) raise(part);
  return [...tweens, steady(table, { marginBottom: `${-room}px`, composite: 'add' })];
}
