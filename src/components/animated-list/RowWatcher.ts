import { enqueue, type Job } from '../../paint/batch';
import { LOCATE } from '../../paint/steps';
import { isLargeBatch } from '../../paint/together';
import { windowOf } from '../../shared/environment';
import { isGliding, stopGlide } from '../../size/glide';
import { watchForLead } from '../../size/ledByContent';
import { scrollBeforeChange } from '../../size/readerPlace';
import { isAnimatedByApp } from './isAnimatedByApp';
import {
  isOutdated,
  isResized,
  isSeenToChange,
  readLayout,
  snapshotFrom,
  type Layout,
} from './layout';
import { sizesItself } from './rowSizes';
import { sizedBy, type Snapshot } from './snapshot';

/** A longer list is not read in every frame that resizes it, but once that has stopped. */
const SHORT = 200;

/**
 * Notices rows that change their size while the keys stay the same. It has no resize observer, which
 * would raise "ResizeObserver loop" whenever one of the app's own resized a row.
 */
export class RowWatcher {
  list: HTMLElement;
  #onChange: (snapshot: Snapshot) => void;
  /** As it was last painted, when that is known. */
  #layout?: Layout;
  /** The nodes that may have changed, until they have been checked. */
  #suspects = new Set<Element>();
  #mutations?: MutationObserver;
  #frame = 0;
  #height?: number;

  /** @param onChange Gets what the user saw before the change. */
  constructor(list: HTMLElement, onChange: (snapshot: Snapshot) => void) {
    this.list = list;
    this.#onChange = onChange;
  }

  get isObserving(): boolean {
    return !!this.#mutations;
  }

  /** For rows that can change with no render of the list. */
  observe(): void {
    const all = { subtree: true, childList: true, characterData: true, attributes: true };
    this.#mutations = new (windowOf(this.list).MutationObserver)(this.#onMutation);
    this.#mutations.observe(this.list, all);
    this.resume();
    void this.list.ownerDocument.fonts?.ready.then(this.keepUp);
  }

  /** Call just before a commit changes these nodes. */
  expect(nodes: Element[]): void {
    if (!this.#suspects.size) this.#layout = readLayout(this.list);
    this.#suspect(nodes, true);
  }

  /** The list is taking up a change by itself. */
  pause(): void {
    this.#layout = undefined;
    this.#suspects.clear();
  }

  resume(): void {
    if (!this.isObserving) return;
    this.#layout = this.list.childElementCount > SHORT ? undefined : readLayout(this.list);
    this.keepUp();
  }

  stop(): void {
    this.pause();
    this.#mutations?.disconnect();
    this.#mutations = undefined;
    windowOf(this.list).cancelAnimationFrame(this.#frame);
    this.#frame = 0;
  }

  /** Reads the layout in the next frame, and in each after that until it is at rest. */
  keepUp = (): void => {
    const { list } = this;
    if (!this.isObserving) return;
    this.#frame ||= windowOf(list).requestAnimationFrame(() => {
      this.#frame = 0;
      // Suspects are checked against the layout before their change.
      if (this.#suspects.size) return this.keepUp();
      const isMoving =
        this.#height !== list.scrollHeight ||
        [sizedBy(list), ...list.children].some(isGliding) ||
        !!list.querySelector('.ap-collapsible:not([data-phase$=ed])');
      this.#height = list.scrollHeight;
      this.#layout = isMoving && list.childElementCount > SHORT ? undefined : readLayout(list);
      if (isMoving) this.keepUp();
    });
  };

  #onMutation = (records: MutationRecord[]): void => {
    if (!this.#layout) return;
    const nodes = records.flatMap(({ target, attributeName, addedNodes, removedNodes }) => {
      if (target === this.list) return [...addedNodes, ...removedNodes];
      let node: Node | null = target;
      while (node && node.parentNode !== this.list) node = node.parentNode;
      if (attributeName === 'data-phase' && (target as Element).matches('.ap-collapsible'))
        this.keepUp();
      if (!node || attributeName === 'data-phase') return [];
      if (attributeName !== 'style' || !isAnimatedByApp(target as Element)) return node;
      const isSized = /height|width/.test((target as HTMLElement).style.cssText);
      if (isSized && !sizesItself(node as Element)) stopGlide(node as Element);
      this.keepUp();
      return [];
    });
    const mayShrink = records.some(({ removedNodes }) => removedNodes.length);
    this.#suspect(
      nodes.filter((node): node is Element => node.nodeType === 1),
      mayShrink,
    );
  };

  #suspect(nodes: Element[], mayShrink: boolean): void {
    const isQueued = this.#suspects.size;
    for (const node of nodes) this.#suspects.add(node);
    if (isQueued || !nodes.length) return;
    const check = (): void => enqueue(this.#check(mayShrink));
    if (isLargeBatch(this.#suspects.size)) windowOf(this.list).requestAnimationFrame(check);
    else check();
  }

  *#check(mayShrink: boolean): Job {
    const { list } = this;
    const height = mayShrink && this.#layout?.size?.height;
    const scroll = height ? yield* scrollBeforeChange(list, height) : undefined;
    // By then, content that glides by itself has gone back to the size that it had.
    yield LOCATE;
    const layout = this.#layout;
    const suspects = [...this.#suspects] as HTMLElement[];
    this.#suspects.clear();
    if (!layout) return;
    const resized = suspects.filter((node) => isResized(node, layout));
    // A row that is gliding has its size held, and may be heading for another by now.
    const isSeen =
      suspects.some((node) => isGliding(node) && !sizesItself(node)) ||
      resized.some((node) => !isGliding(node) && isSeenToChange(node, list, layout));
    if (isSeen && !isOutdated(list, layout, suspects) && !this.#isLedByContent()) {
      const snapshot = snapshotFrom(list, layout);
      this.#onChange({ ...snapshot, scroll: scroll ?? snapshot.scroll });
    } else if (resized.length) this.resume();
    if (!this.isObserving) this.pause();
  }

  #isLedByContent(): boolean {
    return watchForLead(this.list)('both', ({ effect }) => {
      const target = (effect as KeyframeEffect).target as Element;
      return target.matches('td,th') || (target.parentNode === this.list && isGliding(target));
    });
  }
}
