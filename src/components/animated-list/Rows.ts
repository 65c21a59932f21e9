import type { Controller } from '../../core/Controller';
import type { Entry } from '../../groups/keyed';
import type { Leaving } from '../../groups/Leaving';
import { boxOf, viewOf } from '../../move/geometry';
import { addTo, type Undo } from '../../shared/basics';
import { allIn } from '../../shared/dom';
import { focus, focusedBeside, isUntouched, returnFocus } from '../../shared/focus';
import { keyOf } from '../../shared/internals';
import { sizesItself } from '../../size/followContent';
import { lists } from './snapshot';

/** Joins each row's controller to its DOM nodes, of which it may have none, one or several. */
export class Rows {
  list: HTMLElement | null = null;
  /** From now on, a row that mounts is new. */
  hasMounted = false;
  /** The new rows that have yet to play. */
  newKeys = new Set<string>();
  /** The nodes that could be seen before a change, until that change has been set going. */
  wereInView?: Set<Element>;

  #contents = new Map<string, Leaving>();
  #nodes = new Map<string | undefined, HTMLElement[]>();
  #entries: Entry[] = [];
  #children: Element[] = [];
  #marked = new WeakSet<Element>();
  /** For the row that last left with the focus in it. */
  #refocus?: { key: string; run: Undo };

  #rowType: unknown;

  /** @param rowType The component that renders each row. */
  constructor(rowType: unknown) {
    this.#rowType = rowType;
  }

  ref = (element: Element | null): void => {
    this.list = element as HTMLElement | null;
    for (const kind of element ? [lists, sizesItself] : []) kind.add(element!);
  };

  /** The ref of every row's content. `mark` forgets those that are gone. */
  register = (content: Leaving | null): void => {
    if (!content) return;
    const { key } = content.props.entry;
    if (this.hasMounted && this.#contents.get(key) !== content) this.newKeys.add(key);
    this.#contents.set(key, content);
  };

  controllerOf(key: string): Controller | undefined {
    return this.#contents.get(key)?.props.controller;
  }

  nodesOf(key: string | undefined): HTMLElement[] {
    return (key && this.#nodes.get(key)) || [];
  }

  isInView(node: Element): boolean {
    return viewOf(this.list ?? node)(boxOf(node));
  }

  /** Nothing is cached from commit to commit: a row may render other nodes at any time. */
  findNodes(): void {
    this.#nodes.clear();
    // React does not know the nodes of a leaving row that it has unmounted, or has yet to hydrate.
    const leaving = new Map<Node, string>();
    this.#contents.forEach(({ nodes }, key) =>
      nodes?.[0].forEach((node) => leaving.set(node, key)),
    );
    for (let node = this.list?.firstElementChild; node; node = node.nextElementSibling) {
      addTo(this.#nodes, leaving.get(node) ?? keyOf(node, this.#rowType), node as HTMLElement);
    }
  }

  /** Writes what a transition would have rendered on its element. Call it after every commit. */
  mark(entries: Entry[]): void {
    this.#entries = entries;
    if (this.#contents.size > entries.length) this.#forgetAllBut(entries);
    this.findNodes();
    this.#children = [...(this.list?.children ?? [])];
    entries.forEach(({ key, isPresent }) => {
      const nodes = this.nodesOf(key);
      this.controllerOf(key)?.ref(nodes.find(this.#isPlain) ?? null);
      this.markPhase(key);
      // First, so that a row which is back has its focus, or can take it from one that leaves.
      if (!isPresent || key !== this.#refocus?.key) return;
      if (this.controllerOf(key)?.state === 'entering') this.#refocus.run();
      this.#refocus = undefined;
    });
    // Its nodes must not be held on to once it is gone.
    if (!this.#nodes.has(this.#refocus?.key)) this.#refocus = undefined;
    entries.forEach(({ key, isPresent }, index) => {
      if (isPresent) return;
      const nodes = this.nodesOf(key);
      const [, portals = []] = this.#contents.get(key)?.nodes ?? [];
      const run = focusNeighbour(nodes, portals, () =>
        [entries.slice(index), entries.slice(0, index).reverse()].map((side) =>
          this.nodesOf(side.find((entry) => entry.isPresent && this.#nodes.has(entry.key))?.key),
        ),
      );
      if (run) this.#refocus = { key, run };
    });
  }

  /** Whether the list's children are the nodes that `mark` saw, and no row is leaving. */
  isMarked(): boolean {
    let node = this.list?.firstElementChild;
    for (const each of this.#children) {
      if (node !== each) return false;
      node = node.nextElementSibling;
    }
    return (
      !node && !this.#nodes.has(undefined) && this.#entries.every(({ isPresent }) => isPresent)
    );
  }

  #forgetAllBut(entries: Entry[]): void {
    const keys = new Set(entries.map(({ key }) => key));
    for (const key of this.#contents.keys()) {
      if (!keys.has(key) && this.#contents.delete(key)) this.newKeys.delete(key);
    }
  }

  markPhase(key: string): void {
    const state = this.controllerOf(key)?.state;
    for (const node of this.nodesOf(key)) {
      if (!state || !this.#isPlain(node)) continue;
      this.#marked.add(node);
      if (node.getAttribute('data-phase') !== state) node.dataset.phase = state;
    }
  }

  /** False for the element of a transition, which has a phase and an entrance of its own. */
  #isPlain = (node: Element): boolean => this.#marked.has(node) || !node.hasAttribute('data-phase');
}

/**
 * Moves focus from a row that is leaving to the same control in a neighbour, so that pressing
 * "Delete" again deletes the next row. Failing that, to any control there, and then to the list.
 * @param portals What the row has rendered elsewhere, such as a menu at the end of the body.
 * @param neighbours Gives the nodes of each neighbour, best first.
 * @returns For a row that had the focus and comes back: gives it back, unless the user has moved on.
 */
function focusNeighbour(
  row: Element[],
  portals: Node[],
  neighbours: () => Element[][],
): Undo | undefined {
  const focused = row[0] && focusedBeside(row[0]);
  const holder = focused && [...row, ...portals].find((node) => node.contains(focused));
  if (!holder) return undefined;

  // From a menu, the control is the button that opened it.
  const opener = row
    .flatMap((node) => allIn(node))
    .find((element) => element.matches('[aria-expanded=true]'));
  const control = row.includes(holder as Element) ? focused : (opener ?? focused);
  const ofItsKind = (nodes: Element[]): Element[] =>
    nodes.flatMap((node) => allIn(node)).filter((element) => element.tagName === control.tagName);
  const index = ofItsKind(row).indexOf(control);
  returnFocus(
    holder as Element,
    neighbours().flatMap((nodes) => [
      ofItsKind(nodes)[index],
      ...nodes.flatMap((node) => allIn(node)),
    ]),
    row[0]?.parentElement,
  );
  const sentTo = focusedBeside(holder);
  return () => {
    if (isUntouched(holder, sentTo)) focus(focused);
  };
}
