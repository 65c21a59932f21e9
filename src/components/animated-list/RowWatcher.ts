import type { Entry } from '../../groups/keyed';
import { onAfterPaint } from '../../paint/afterPaint';
import { enqueue } from '../../paint/batch';
import { inEachFrame, measureSoon } from '../../paint/frameLoop';
import { LOCATE, type Job } from '../../paint/steps';
import { scrollBeforeChange } from '../../scrollport/keepScroll';
import type { Undo } from '../../shared/basics';
import { isElement, onMutation, windowOf } from '../../shared/dom';
import type { Props } from '../../shared/props';
import { React, type ReactNode } from '../../shared/react';
import { resizingAnimationsIn, sizesItself } from '../../size/followContent';
import { isGliding } from '../../size/glide';
import { animationsOf, isResizing, mayHaveNewGoal, stopRow } from './rowAnimations';
import type { Rows } from './Rows';
import { isOutdated, isResized, isRow, isSeenToChange, readLayout, sizedBy } from './snapshot';
import { snapshotFrom, type Layout, type Snapshot } from './snapshot';

/** A longer list is not read in every frame that resizes it, but once that has stopped. */
const SHORT = 200;

/**
 * Notices rows that change their size while the keys stay the same: from the list's own renders, or
 * by observing them. It has no resize observer, which would raise "ResizeObserver loop" whenever one
 * of the app's own resized a row.
 */
export class RowWatcher {
  /** Gets what the user saw before a change. */
  onChange?: (list: HTMLElement, snapshot: Snapshot) => void;
  #rows: Rows;
  /** As it was last painted, when that is known. */
  #layout?: Layout;
  /** The nodes that may have changed, until they have been checked. */
  #suspects = new Set<Element>();
  #observed?: Element;
  #stopObserving?: Undo;
  #stopReading?: Undo;

  constructor(rows: Rows) {
    this.#rows = rows;
  }

  /** Props for the list: events that follow a change of layout with no mutation, or lead up to one. */
  handlers = Object.fromEntries(
    ['Load', 'TransitionEnd', 'PointerDown', 'Focus'].map((event) => [
      `on${event}Capture`,
      () => this.#keepUp(),
    ]),
  );

  /** Observes the list if any of these rows needs it. That waits for a paint, and so costs no layout. */
  admit(entries: Entry[]): void {
    const { list } = this.#rows;
    if (!list || list === this.#observed || entries.every(({ child }) => isPlain(child))) return;
    this.#stopObserving?.();
    this.#observed = list;
    this.#stopObserving = onAfterPaint(() => {
      this.#stopObserving = onMutation(list, (records) => this.#hear(list, records));
      this.resume();
      void list.ownerDocument.fonts?.ready.then(() => this.#keepUp());
    }, windowOf(list));
  }

  /** Call just before a commit that changes no key. */
  expect(previous: Entry[], entries: Entry[]): void {
    const { list } = this.#rows;
    if (!list || list === this.#observed) return;
    const changed = entries.filter(
      (entry, index) =>
        entry !== previous[index] && !looksTheSame(previous[index]?.child, entry.child),
    );
    if (!changed.length) return;
    if (!this.#suspects.size) this.#layout = readLayout(list);
    this.#suspect(
      list,
      changed.flatMap(({ key }) => this.#rows.nodesOf(key)),
      true,
    );
    this.admit(changed);
  }

  /** The list is taking up a change by itself. */
  pause(): void {
    this.#layout = undefined;
    this.#suspects.clear();
  }

  resume(): void {
    const { list } = this.#rows;
    if (!list || !this.#observed) return;
    this.#layout = list.childElementCount > SHORT ? undefined : readLayout(list);
    this.#keepUp();
  }

  stop(): void {
    this.pause();
    this.#stopObserving?.();
    this.#stopReading?.();
    this.#observed = this.#stopObserving = this.#stopReading = undefined;
  }

  /** Reads the layout in the next frame, and in each after that until it is at rest. */
  #keepUp(): void {
    const { list } = this.#rows;
    if (!list || !this.#observed || list.ownerDocument.hidden) return;
    let height: number | undefined;
    this.#stopReading ??= inEachFrame(windowOf(list), () => {
      // Suspects are checked against the layout before their change.
      if (this.#suspects.size) return;
      const isMoving =
        height !== list.scrollHeight ||
        isGliding(sizedBy(list)) ||
        resizingAnimationsIn(list, 'both').some(({ playState }) => playState === 'running');
      height = list.scrollHeight;
      this.#layout = isMoving && list.childElementCount > SHORT ? undefined : readLayout(list);
      if (isMoving) return;
      this.#stopReading?.();
      this.#stopReading = undefined;
    });
  }

  #hear(list: HTMLElement, records: MutationRecord[]): void {
    const nodes = records.flatMap(({ target, attributeName, addedNodes, removedNodes }) => {
      if (target === list) return [...addedNodes, ...removedNodes];
      let node: Node | null = target;
      while (node && node.parentNode !== list) node = node.parentNode;
      if (!node) return [];
      const isByApp = attributeName === 'style' && isAnimatedByApp(target as Element);
      if (isByApp && /height|width/.test((target as HTMLElement).style.cssText))
        [...list.children].forEach(stopRow);
      if (!isByApp && attributeName !== 'data-phase') return node;
      if (isByApp || sizesItself.has(target as Element)) this.#keepUp();
      return [];
    });
    const mayShrink = records.some(({ removedNodes }) => [...removedNodes].some(isElement));
    if (this.#layout)
      this.#suspect(
        list,
        nodes.filter(isElement).filter((node) => !('apMorph' in node.dataset)),
        mayShrink,
      );
  }

  #suspect(list: HTMLElement, nodes: Element[], mayShrink: boolean): void {
    const isQueued = this.#suspects.size;
    for (const node of nodes) this.#suspects.add(node);
    if (isQueued || !nodes.length) return;
    measureSoon(this.#suspects.size, list, () => enqueue(this.#check(list, mayShrink)));
  }

  *#check(list: HTMLElement, mayShrink: boolean): Job {
    const height = mayShrink && this.#layout?.size?.height;
    const scroll = height ? yield* scrollBeforeChange(list, height) : undefined;
    // By then, content that glides by itself has gone back to the size that it had.
    yield LOCATE;
    const layout = this.#layout;
    const suspects = [...this.#suspects] as HTMLElement[];
    this.#suspects.clear();
    if (!layout) return;
    const resized = suspects.filter((node) => !isResizing(node) && isResized(node, layout));
    const isSeen =
      suspects.some((node) => isResizing(node) && mayHaveNewGoal(node)) ||
      resized.some((node) => !isGliding(node) && isSeenToChange(node, list, layout));
    if (isSeen && !isOutdated(list, layout, suspects) && !isLedByContent(list)) {
      const snapshot = snapshotFrom(list, layout);
      this.onChange?.(list, { ...snapshot, scroll: scroll ?? snapshot.scroll });
    } else if (resized.length) this.resume();
    if (!this.#observed) this.pause();
  }
}

/** Whether something in a row is animating its size, other than what the list itself plays. */
function isLedByContent(list: Element): boolean {
  const own = animationsOf(list.children);
  return resizingAnimationsIn(list, 'both').some((animation) => {
    const target = (animation.effect as KeyframeEffect).target as Element;
    return (
      !own.includes(animation) && !target.matches('td,th') && !(isRow(target) && isGliding(target))
    );
  });
}

const FRAMES_APART_MS = 50;

/** For each element: its latest styles, for as long as they have come frame after frame. */
const runs = /* @__PURE__ */ new WeakMap<Element, { at: number; styles: (string | null)[] }>();

/** Call when an element's `style` has changed. Three new values in a row are a script's animation. */
function isAnimatedByApp(element: Element): boolean {
  const at = Number(element.ownerDocument.timeline?.currentTime);
  const last = runs.get(element);
  const earlier = last && at - last.at < FRAMES_APART_MS ? last.styles : [];
  const styles = [...earlier.slice(-2), element.getAttribute('style')];
  runs.set(element, { at, styles });
  return new Set(styles).size > 2;
}

const isText = (node: unknown): boolean =>
  Array.isArray(node) ? node.every(isText) : !node || typeof node !== 'object';

/** A tag with only text in it changes only when the list renders, and so need not be observed. */
const isPlain = (child: ReactNode): boolean =>
  !React.isValidElement<Props>(child) ||
  (typeof child.type === 'string' && isText(child.props.children));

/** Whether a plain row looks as it did. New handlers, and a style that is equal, change nothing. */
function looksTheSame(last: ReactNode, next: ReactNode): boolean {
  if (!React.isValidElement(last) || !React.isValidElement(next)) return last === next;
  return last.type === next.type && isEqual(last.props, next.props, 2);
}

function isEqual(a: unknown, b: unknown, depth: number): boolean {
  if (a === b || typeof b === 'function') return true;
  if (!depth || !a || !b || typeof a !== 'object' || typeof b !== 'object') return false;
  const names = Object.keys(b);
  return (
    names.length === Object.keys(a).length &&
    names.every((name) => isEqual((a as Props)[name], (b as Props)[name], depth - 1))
  );
}
