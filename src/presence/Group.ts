import type { Controller, GivenOptions } from '../core';
import { follow } from '../plugins/nesting';
import { isElement, nodesOf, undoAll, type Undo } from '../utils';
import type { Entry } from './keyed';
import { guardRemoved, retainChild } from './removeChild';
import { handOver } from './takeOver';

/**
 * The children of a `Presence` or a list, each with its controller. A removed child is taken out of
 * React's tree whole, so React unmounts it in its usual order. Only its DOM and its controllers stay.
 */
export class Group {
  controllers = new Map<string, Controller>();
  /** The outermost nodes of each child that is retained. React no longer knows them. */
  retained = new Map<string, Node[]>();
  /** From now on, a child that mounts is new. */
  hasMounted = false;
  /** For each child that is leaving: what ends its guards. */
  #guards = new Map<string, Undo>();
  #handOvers = new Map<string, (heir: Controller) => void>();

  /** @param drop Takes a child that has left out of the entries. */
  constructor(private drop: (key: string) => void) {}

  /** The options with which a child's controller reports to the group. */
  optionsFor({ key, isPresent }: Entry): Pick<GivenOptions, 'show' | 'onState' | 'onCommit'> {
    return {
      // A child that is present follows in turn, so that an exit further out reaches through.
      show: isPresent && undefined,
      onState: (state) => state === 'exited' && this.retained.has(key) && this.drop(key),
      onCommit: (controller, isMounted) => {
        this.controllers.set(key, controller);
        if (!isPresent && !isMounted) this.drop(key);
      },
    };
  }

  /**
   * Call just before a commit: guards the children that it removes, and holds on to their DOM.
   * @param areRows The focus does not return from them to where it came from, which may be another record.
   * @param setAside Does more to each of their elements, until it has left.
   */
  retainLeavers(entries: Entry[], areRows: boolean, setAside?: (element: Element) => Undo): void {
    for (const { key, isPresent, isMounted } of entries) {
      const controller = this.controllers.get(key);
      // A child that React or a transition has hidden has no exit to show.
      if (isPresent || !controller?.isLive || controller.state === 'exited' || controller.retention)
        continue;
      if (isMounted && controller.isRemoved) continue;
      const nodes = nodesOf(controller.boundary);
      controller.isRemoved = true;
      if (!this.#guards.has(key)) {
        const undos = setAside ? nodes[0].filter(isElement).map(setAside) : [];
        this.#guards.set(key, undoAll([guardRemoved(nodes.flat(), areRows), ...undos]));
      }
      if (isMounted) continue;
      retainChild(controller, nodes);
      this.retained.set(key, nodes[0]);
    }
  }

  /** Call just before a commit too: lets go of the children that have left, or are back. */
  releaseOthers(entries: Entry[]): void {
    if (!this.#guards.size) return;
    const isPresent = new Map(entries.map((entry) => [entry.key, entry.isPresent]));
    this.#guards.forEach((unguard, key) => {
      if (isPresent.get(key) === false) return;
      const controller = this.controllers.get(key)!;
      if (this.retained.delete(key) && isPresent.get(key))
        this.#handOvers.set(key, handOver(controller));
      controller.retention?.release();
      controller.isRemoved = false;
      this.#guards.delete(key);
      unguard();
    });
  }

  /**
   * Call after every commit: starts the exits, and turns back the children that have returned.
   * @param latest Reaches the retained children, which React no longer renders.
   */
  commit(entries: Entry[], latest: Partial<GivenOptions>): void {
    this.hasMounted = true;
    this.#handOvers.forEach((takeOver, key) => takeOver(this.controllers.get(key)!));
    this.#handOvers.clear();
    for (const { key, isMounted } of entries) {
      if (isMounted) continue;
      const controller = this.controllers.get(key);
      if (controller?.retention) {
        Object.assign(controller.options, latest);
        follow(controller, undefined);
        controller.retention.commit();
      } else this.drop(key);
    }
    if (this.controllers.size <= entries.length) return;
    const keys = new Set(entries.map(({ key }) => key));
    for (const key of this.controllers.keys()) if (!keys.has(key)) this.controllers.delete(key);
  }

  /** For `useRetainedEffect`: nothing stays behind when the group is unmounted or hidden. */
  connect = (): Undo => () => this.releaseOthers([]);
}
