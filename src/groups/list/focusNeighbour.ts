import { returnFocus } from '../../transitions/focus';

const allIn = (nodes: Element[]): Element[] =>
  nodes.flatMap((node) => [node, ...node.querySelectorAll('*')]);

/**
 * Moves focus from a row that is leaving to the same control in a neighbour, so that pressing
 * "Delete" again deletes the next row. Failing that, to any control there, and then to the list.
 * @param neighbours Gives the nodes of each neighbour, best first.
 */
export function focusNeighbour(row: Element[], neighbours: () => Element[][]): void {
  const focused = (row[0]?.getRootNode() as Document | undefined)?.activeElement;
  const holder = focused && row.find((node) => node.contains(focused));
  if (!holder) return;

  const ofItsKind = (nodes: Element[]): Element[] =>
    allIn(nodes).filter((element) => element.tagName === focused.tagName);
  const index = ofItsKind(row).indexOf(focused);
  returnFocus(
    holder,
    neighbours().flatMap((nodes) => [ofItsKind(nodes)[index], ...allIn(nodes)]),
  );
}
