import { focus, focusedBeside, isUntouched, returnFocus } from '../../shared/focus';
import type { Undo } from '../../shared/undo';

const allIn = (nodes: Element[]): Element[] =>
  nodes.flatMap((node) => [node, ...node.querySelectorAll('*')]);

/**
 * Moves focus from a row that is leaving to the same control in a neighbour, so that pressing
 * "Delete" again deletes the next row. Failing that, to any control there, and then to the list.
 * @param portals What the row has rendered elsewhere, such as a menu at the end of the body.
 * @param neighbours Gives the nodes of each neighbour, best first.
 * @returns For a row that had the focus and comes back: gives it back, unless the user has moved on.
 */
export function focusNeighbour(
  row: Element[],
  portals: Node[],
  neighbours: () => Element[][],
): Undo | undefined {
  const focused = row[0] && focusedBeside(row[0]);
  const holder = focused && [...row, ...portals].find((node) => node.contains(focused));
  if (!holder) return undefined;

  // From a menu, the control is the button that opened it.
  const opener = allIn(row).find((element) => element.matches('[aria-expanded=true]'));
  const control = row.includes(holder as Element) ? focused : (opener ?? focused);
  const ofItsKind = (nodes: Element[]): Element[] =>
    allIn(nodes).filter((element) => element.tagName === control.tagName);
  const index = ofItsKind(row).indexOf(control);
  returnFocus(
    holder as Element,
    neighbours().flatMap((nodes) => [ofItsKind(nodes)[index], ...allIn(nodes)]),
    row[0]?.parentElement,
  );
  const sentTo = focusedBeside(holder);
  return () => {
    if (isUntouched(holder, sentTo)) focus(focused);
  };
}
