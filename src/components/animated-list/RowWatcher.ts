import { observe } from '../../measure/observe';
import { enqueue, type Job } from '../../paint/batch';
import { LOCATE, REVIEW } from '../../paint/steps';
import { isCrowd } from '../../paint/together';
import { windowOf } from '../../shared/environment';
import type { Undo } from '../../shared/undo';
import { isGliding, stopGlide } from '../../size/glide';
import { watchForLead } from '../../size/ledByContent';
import { scrollBeforeChange } from '../../size/readerPlace';
import { isSeenToChange, readLayout, snapshotFrom, type Layout } from './layout';
import { sizesItself } from './rowSizes';
import type { Snapshot } from './snapshot';

/** A longer list is not read in every frame that resizes it, but once that has stopped. */
const SHORT = 200;
const QUIET_MS = 100;
/** A row whose `style` changes again within this time is being animated by the app. */
const FRAMES_APART_MS = 50;

/** Notices rows that change their size while the keys stay the same. */
export class RowWatcher {
  list: HTMLElement;
  #onChange: (snapshot: Snapshot) => void;
  /** As it was last painted, when that is known. */
  #layout?: Layout;
  /** The nodes that may have changed, until they have been checked. */
  #suspects = new Set<Element>();
  #restyledAt = new WeakMap<Element, number>();
  #mutations?: MutationObserver;
  #observed = new Map<Element, Undo>();
  #isReadQueued = false;
  #timer?: ReturnType<typeof setTimeout>;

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
    this.#mutations ??= new (windowOf(this.list).MutationObserver)(this.#onMutation);
    const all = { subtree: true, childList: true, characterData: true, attributes: true };
    this.#mutations.observe(this.list, all);
    this.resume();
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
    if (!this.#mutations) return;
    const nodes = new Set([this.list, ...this.list.children]);
    this.#observed.forEach((stop, node) => nodes.delete(node) || (stop(), this.#observed.delete(node)));
    for (const node of nodes) this.#observed.set(node, this.#observeSize(node as HTMLElement));
    this.#layout = readLayout(this.list);
  }

  stop(): void {
    this.pause();
    clearTimeout(this.#timer);
    this.#mutations?.disconnect();
    this.#mutations = undefined;
    this.#observed.forEach((stop) => stop());
    this.#observed.clear();
  }

  #observeSize(node: HTMLElement): Undo {
    const read = (): string => `${node.offsetWidth} ${node.offsetHeight}`;
    let last = read();
    return observe(node, () => (last === (last = read()) ? undefined : this.#onResize));
  }

  #onResize = (): void => {
    if (this.#isReadQueued) return;
    this.#isReadQueued = true;
    enqueue(this.#readAgain());
  };

  *#readAgain(): Job {
    yield REVIEW;
    this.#isReadQueued = false;
    if (this.#suspects.size) return;
    if (this.#observed.size <= SHORT) return this.resume();
    this.pause();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.resume(), QUIET_MS);
  }

  #onMutation = (records: MutationRecord[]): void => {
    if (!this.#layout) return;
    const now = Number(this.list.ownerDocument.timeline?.currentTime);
    const nodes = records.flatMap(({ target, attributeName, addedNodes, removedNodes }) => {
      if (target === this.list) return [...addedNodes, ...removedNodes];
      let node: Node | null = target;
      while (node && node.parentNode !== this.list) node = node.parentNode;
      if (!node || attributeName === 'data-phase') return [];
      if (attributeName !== 'style') return node;

      const since = now - (this.#restyledAt.get(node as Element) ?? NaN);
      this.#restyledAt.set(node as Element, now);
      const isAnimated = since > 0 && since < FRAMES_APART_MS;
      if (isAnimated && !sizesItself(node as Element)) stopGlide(node as Element);
      return isAnimated ? [] : node;
    });
    const mayShrink = records.some(({ removedNodes }) => removedNodes.length);
    this.#suspect(nodes.filter((node): node is Element => node.nodeType === 1), mayShrink);
  };

  #suspect(nodes: Element[], mayShrink: boolean): void {
    const isQueued = this.#suspects.size;
    for (const node of nodes) this.#suspects.add(node);
    if (isQueued || !nodes.length) return;
    const check = (): void => enqueue(this.#check(mayShrink));
    if (isCrowd(this.#suspects.size)) windowOf(this.list).requestAnimationFrame(check);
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
    const hasChanged = suspects.some((node) => !isGliding(node) && isSeenToChange(node, list, layout));
    if (hasChanged && !this.#isLedByContent()) {
      const snapshot = snapshotFrom(list, layout);
      this.#onChange({ ...snapshot, scroll: scroll ?? snapshot.scroll });
    } else if (suspects.some((node) => this.#observed.has(node) !== (node.parentNode === list))) {
      this.resume();
    }
    if (!this.#mutations) this.pause();
  }

  #isLedByContent(): boolean {
    return watchForLead(this.list, () => {})('both', ({ effect }) => {
      const target = (effect as KeyframeEffect).target as Element;
      return target.matches('td,th') || (target.parentNode === this.list && isGliding(target));
    });
  }
}
