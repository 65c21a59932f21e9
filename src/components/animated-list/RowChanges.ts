import type { Entry } from '../../groups/keyed';
import { onAfterPaint } from '../../paint/afterPaint';
import { windowOf } from '../../shared/environment';
import type { Undo } from '../../shared/undo';
import { isPlain, looksTheSame } from './changes';
import type { Rows } from './Rows';
import { RowWatcher } from './RowWatcher';
import type { Snapshot } from './snapshot';

/** Decides how a list hears of rows that change: from its own renders, or by observing them. */
export class RowChanges {
  watcher?: RowWatcher;
  /** Gets what the user saw before a change. */
  onChange?: (list: HTMLElement, snapshot: Snapshot) => void;
  #rows: Rows;
  #stopWaiting?: Undo;

  constructor(rows: Rows) {
    this.#rows = rows;
  }

  /** Props for the list: events that follow a change of layout with no mutation, or lead up to one. */
  handlers = Object.fromEntries(
    ['Load', 'TransitionEnd', 'PointerDown', 'Focus'].map((event) => [
      `on${event}Capture`,
      () => this.watcher?.keepUp(),
    ]),
  );

  /** Observes the list if any of these rows needs it. That waits for a paint, and so costs no layout. */
  admit(entries: Entry[]): void {
    const rows = this.#rows;
    if (!rows.list || this.#isObserved() || entries.every(({ child }) => isPlain(child))) return;
    this.#stopWaiting = onAfterPaint(() => {
      this.#stopWaiting = undefined;
      if (rows.list) this.#watcherOf(rows.list).observe();
    }, windowOf(rows.list));
  }

  /** Call just before a commit that changes no key. */
  expect(previous: Entry[], entries: Entry[]): void {
    const rows = this.#rows;
    if (!rows.list || this.#isObserved()) return;
    const changed = entries.filter(
      (entry, index) =>
        entry !== previous[index] && !looksTheSame(previous[index]?.child, entry.child),
    );
    if (!changed.length) return;
    this.#watcherOf(rows.list).expect(changed.flatMap(({ key }) => rows.nodesOf(key)));
    this.admit(changed);
  }

  stop(): void {
    this.watcher?.stop();
    this.#stopWaiting?.();
    this.watcher = this.#stopWaiting = undefined;
  }

  #isObserved(): boolean {
    return (
      !!this.#stopWaiting || (!!this.watcher?.isObserving && this.watcher.list === this.#rows.list)
    );
  }

  #watcherOf(list: HTMLElement): RowWatcher {
    if (this.watcher?.list === list) return this.watcher;
    this.watcher?.stop();
    return (this.watcher = new RowWatcher(list, (snapshot) => this.onChange?.(list, snapshot)));
  }
}
