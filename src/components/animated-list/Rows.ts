import type { RefObject } from 'react';
import { enqueue, type Job } from '../../paint/batch';
import type { Undo } from '../../shared/undo';
import type { Controller } from '../../presence/Controller';
import type { Entry } from '../../groups/keyed';
import type { Leaving } from '../../groups/leaving/Leaving';
import { focusNeighbour } from './focusNeighbour';
import { boxOf, viewOf, type View } from '../../move/geometry';
import { keyOf } from './keyOf';
import { Row } from './Row';

/** Joins each row's controller to its DOM nodes, of which it may have none, one or several. */
export class Rows {
  list: HTMLElement | null = null;
  /** From now on, a row that mounts is new. */
  hasMounted = false;
  byKey = new Map<string, { controller: Controller; content: RefObject<Leaving | null> }>();
  /** The nodes that could be seen before a change, until that change has been set going. */
  wereInView?: Set<Element>;
  /** Shared by the entrances of one batch. */
  view?: View;

  #nodes = new Map<string | undefined, HTMLElement[]>();
  #entries: Entry[] = [];
  #isMarkQueued = false;
  #marked = new WeakSet<Element>();
  /** For the row that last left with the focus in it. */
  #refocus?: { key: string; run: Undo };

  ref = (element: Element | null): void => {
    this.list = element as HTMLElement | null;
  };

  nodesOf(key: string | undefined): HTMLElement[] {
    return (key && this.#nodes.get(key)) || [];
  }

  isInView(node: Element): boolean {
    return (this.view ??= viewOf(this.list ?? node))(boxOf(node));
  }

  /** Nothing is cached from commit to commit: a row may render other nodes at any time. */
  findNodes(): void {
    this.#nodes.clear();
    for (let node = this.list?.firstElementChild; node; node = node.nextElementSibling) {
      const key = keyOf(node, Row);
      if (!this.#nodes.get(key)?.push(node as HTMLElement)) {
        this.#nodes.set(key, [node as HTMLElement]);
      }
    }
  }

  /** Writes what a transition would have rendered on its element. Call it after every commit. */
  mark(entries: Entry[]): void {
    this.#entries = entries;
    this.findNodes();
    entries.forEach(({ key, isPresent }) => {
      const nodes = this.nodesOf(key);
      this.byKey.get(key)?.controller.ref(nodes.find(this.#isPlain) ?? null);
      this.markPhase(key);
      // First, so that a row which is back has its focus, or can take it from one that leaves.
      if (!isPresent || key !== this.#refocus?.key) return;
      if (this.byKey.get(key)?.controller.state === 'entering') this.#refocus.run();
      this.#refocus = undefined;
    });
    // Its nodes must not be held on to once it is gone.
    if (!this.#nodes.has(this.#refocus?.key)) this.#refocus = undefined;
    entries.forEach(({ key, isPresent }, index) => {
      if (isPresent) return;
      const nodes = this.nodesOf(key);
      const run = focusNeighbour(nodes, this.byKey.get(key)?.content.current?.portals ?? [], () =>
        [entries.slice(index), entries.slice(0, index).reverse()].map((side) =>
          this.nodesOf(side.find((entry) => entry.isPresent && this.#nodes.has(entry.key))?.key),
        ),
      );
      if (run) this.#refocus = { key, run };
    });
  }

  /** Rows hydrate after the list does, and until then nothing tells whose a node is. */
  markOnceHydrated = (): void => {
    if (this.#isMarkQueued) return;
    this.#isMarkQueued = true;
    enqueue(this.#markAgain());
  };

  *#markAgain(): Job {
    yield;
    this.#isMarkQueued = false;
    this.mark(this.#entries);
  }

  markPhase(key: string): void {
    const state = this.byKey.get(key)?.controller.state;
    for (const node of this.nodesOf(key)) {
      if (!state || !this.#isPlain(node)) continue;
      this.#marked.add(node);
      if (node.getAttribute('data-phase') !== state) node.dataset.phase = state;
    }
  }

  /** False for the element of a transition, which has a phase and an entrance of its own. */
  #isPlain = (node: Element): boolean => this.#marked.has(node) || !node.hasAttribute('data-phase');
}
