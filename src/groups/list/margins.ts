import {
  escapingMargin,
  isContainer,
  isInFlow,
  isElement,
  neighbourOf,
  parentBox,
  px,
} from '../../transitions/collapsible/flow';
import { hold } from './pin';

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
 * The first row's top margin may reach out of the list, but not while the list glides, when it
 * would count twice. Returns the write that hands it to the list, which changes nothing on screen.
 */
export function measureTopMargin(list: HTMLElement): (() => Animation[]) | undefined {
  const escaping = escapingMargin(list, 'Top');
  const first = escaping && [...list.children].find((row) => isInFlow(getComputedStyle(row)));
  if (!first) return undefined;
  const own = px(getComputedStyle(list).marginTop);
  const inner = escapingMargin(first as HTMLElement, 'Top');
  return () => [
    hold(list, { marginTop: `${Math.max(own, escaping) + Math.min(own, 0)}px` }),
    hold(first, { marginTop: `${-inner}px` }),
  ];
}
