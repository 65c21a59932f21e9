import type { Controller, Player } from '../core';
import { boxOf, sizesItself, viewOf } from '../layout';
import type { Group } from '../presence/Group';
import { addTo, childrenOf, keyOf, setPhase } from '../utils';
import { lists } from './snapshot';

/** Joins each row's controller to its DOM nodes, of which it may have none, one or several. */
export class Rows {
  /** It outlasts its ref, since a list in retained DOM plays on. */
  list: HTMLElement | null = null;
  /** How rows enter and leave, as of the latest commit. */
  player?: Player;
  /** The new rows that have yet to play. */
  newcomers = new WeakSet<Controller>();
  /** The nodes that could be seen before a change, until that change has been set going. */
  wereInView?: Set<Element>;

  #nodes = new Map<string | undefined, HTMLElement[]>();
  /** The list's children when `mark` last ran. */
  #children: Element[] = [];
  #marked = new WeakSet<Element | Controller>();

  /** @param rowType The component that renders each row. */
  constructor(
    private rowType: unknown,
    readonly group: Group,
  ) {}

  ref = (element: Element | null): void => {
    if (!element) return;
    this.list = element as HTMLElement;
    for (const kind of [lists, sizesItself]) kind.add(element);
  };

  nodesOf(key: string): HTMLElement[] {
    return this.#nodes.get(key) ?? [];
  }

  isInView(node: Element): boolean {
    return viewOf(this.list ?? node)(boxOf(node));
  }

  /** Nothing is cached from commit to commit: a row may render other nodes at any time. */
  findNodes(): void {
    this.#nodes.clear();
    const retained = new Map<Node, string>();
    this.group.retained.forEach((nodes, key) => nodes.forEach((node) => retained.set(node, key)));
    for (let node = this.list?.firstElementChild; node; node = node.nextElementSibling) {
      addTo(this.#nodes, retained.get(node) ?? keyOf(node, this.rowType), node as HTMLElement);
    }
  }

  /** Writes what a transition would have rendered on its element. Call it after every commit. */
  mark(): void {
    this.findNodes();
    this.#children = childrenOf(this.list);
    this.group.controllers.forEach((controller, key) => {
      if (this.group.hasMounted && !this.#marked.has(controller)) this.newcomers.add(controller);
      this.#marked.add(controller);
      controller.ref(this.nodesOf(key).find(this.#isPlain) ?? null);
      this.markPhase(key);
    });
  }

  /** Whether the list's children are the nodes that `mark` saw, and each belongs to a row. */
  isMarked(): boolean {
    let node = this.list?.firstElementChild;
    for (const each of this.#children) {
      if (node !== each) return false;
      node = node.nextElementSibling;
    }
    return !node && !this.#nodes.has(undefined);
  }

  markPhase(key: string): void {
    const state = this.group.controllers.get(key)?.state;
    for (const node of this.nodesOf(key)) {
      if (!state || !this.#isPlain(node)) continue;
      this.#marked.add(node);
      setPhase(node, state);
    }
  }

  /** False for the element of a transition, which has a phase and an entrance of its own. */
  #isPlain = (node: Element): boolean => this.#marked.has(node) || !node.hasAttribute('data-phase');
}
