import { hasSameKeys, isReordered, type Entry } from '../../groups/keyed';
import { createPin, createRowPin, type Pin } from '../../move/outOfFlow';
import { onAfterPaint } from '../../paint/afterPaint';
import { asLatestJob, dropJob, enqueue, inStep, joinBatch } from '../../paint/batch';
import { LOCATE, REVIEW, WRITE, type Job } from '../../paint/steps';
import { cancelling, hold } from '../../playback/animate';
import { detachEffects, hasEffect } from '../../playback/retarget';
import { isMotionReduced, isSkipping } from '../../playback/settings';
import { themeOf } from '../../playback/theme';
import { readTiming, type TimingProps } from '../../playback/timing';
import type { ScrollPositions } from '../../scrollport/keepScroll';
import { guardScrollbars } from '../../scrollport/scrollbars';
import { ancestorsFrom, suspendAnchoring } from '../../scrollport/scroller';
import { undoAll } from '../../shared/basics';
import { windowOf } from '../../shared/dom';
import { afterFreeze } from '../../shared/freeze';
import type { ReducedMotion } from '../../shared/hooks';
import { checkInternals, keyOf } from '../../shared/internals';
import { React, type ReactNode } from '../../shared/react';
import { warn } from '../../shared/warn';
import type { GlideAxis } from '../../size/axes';
import { glide, glideOf, stopGlide } from '../../size/glide';
import { holdSpacing, spacingWithout } from '../../size/spacing';
import { closeRows, rowSpacingOf } from '../../size/table';
import { holdStart } from '../../size/tween';
import { flipRows, type Flip } from './flipRows';
import { NAME, Row } from './Row';
import { animationsOf, detachRow, stopRow } from './rowAnimations';
import type { Rows } from './Rows';
import type { RowWatcher } from './RowWatcher';
import { hasNewWidth, lists, sizedBy, takeSnapshot, type Snapshot } from './snapshot';

interface ListFlipProps {
  rows: Rows;
  watcher: RowWatcher;
  entries: Entry[];
  timing: TimingProps;
  reducedMotion: ReducedMotion;
  children: ReactNode;
}

interface Before {
  snapshot: Snapshot;
  newPins: Map<Element, Pin>;
  isReordered: boolean;
}

const UNSEEN = { position: 'fixed', opacity: 0 };

/**
 * When rows come, go or change, takes leaving rows out of the flow and starts the others from where
 * they were seen. It is a class because no hook runs just before React changes the DOM.
 */
export class ListFlip extends React.Component<ListFlipProps> {
  #pins = new Map<Element, Pin>();
  /** Makes the list the containing block of its pins, so that they scroll with it. */
  #positioning?: Animation;
  #sized?: Element;
  #marginHolds: Animation[] = [];
  /** Until its moves have started. Further commits in between set off from the same picture. */
  #snapshot?: Snapshot;
  /** What the last flip started besides moves and glides. */
  #extras: Animation[] = [];

  override render(): ReactNode {
    return this.props.children;
  }

  override componentDidMount(): void {
    const { rows, watcher, entries } = this.props;
    rows.hasMounted = true;
    rows.mark(entries);
    if (process.env.NODE_ENV !== 'production') checkContainer(rows.list);
    watcher.onChange = this.#followChange;
    if (!isSkipping()) watcher.admit(entries);
  }

  override getSnapshotBeforeUpdate(previous: ListFlipProps): Before | null {
    const { rows, watcher, entries } = this.props;
    if (!rows.list || isSkipping()) return null;
    if (hasSameKeys(previous.entries, entries)) {
      if (!this.#snapshot) watcher.expect(previous.entries, entries);
      return null;
    }
    watcher.admit(entries);
    rows.findNodes();
    const snapshot = this.#snapshot ?? takeSnapshot(rows.list);
    const newPins = new Map<Element, Pin>();
    for (const node of this.#leavingNodes()) {
      if (this.#pins.has(node)) continue;
      // One that leaves out of view has no size or place to keep, and costs no measuring.
      newPins.set(node, snapshot.inView.has(node) ? createRowPin(node) : createPin(node, UNSEEN));
    }
    return { snapshot, newPins, isReordered: isReordered(previous.entries, entries) };
  }

  override componentDidUpdate(
    previous: ListFlipProps,
    _state: unknown,
    before: Before | null,
  ): void {
    const { rows, entries } = this.props;
    const { list } = rows;
    if (!hasSameKeys(previous.entries, entries) || !rows.isMarked()) rows.mark(entries);
    if (process.env.NODE_ENV !== 'production' && list) checkContainer(list);
    // At once, so that the app's own layout effects find the layout that is to come.
    this.#keepPins(this.#leavingNodes());
    if (before && list) this.#start(list, before);
  }

  override componentWillUnmount(): void {
    afterFreeze(() => this.#stop());
  }

  #followChange = (list: HTMLElement, snapshot: Snapshot): void => {
    if (isSkipping() || isMotionReduced(this.props.reducedMotion)) return;
    this.props.rows.findNodes();
    this.#start(list, { snapshot, newPins: new Map(), isReordered: false });
  };

  #start(list: HTMLElement, before: Before): void {
    const { rows, entries, timing, reducedMotion } = this.props;
    this.props.watcher.pause();
    // A row with nothing to play is removed in the middle of a batch, and so of the last flip.
    dropJob(this);
    before.newPins.forEach((pin, node) => {
      this.#pins.set(node, pin);
      pin.start();
    });

    // An entrance or an exit that starts now would play on top of a move, and dampen it.
    const unsettled = new Set<Element>();
    for (const { key } of entries) {
      if (rows.controllerOf(key)?.state === 'entered') continue;
      for (const node of rows.nodesOf(key)) unsettled.add(node);
    }
    unsettled.forEach(stopRow);

    const { snapshot, isReordered } = before;
    for (const node of snapshot.boxes.keys()) detachRow(node);
    const sized = (this.#sized = sizedBy(list));
    rows.wereInView = snapshot.inView;
    // A table outgrows any height it is given, so only the snapshot knows where its glide had got to.
    if (sized.matches('table')) stopGlide(sized);
    if (snapshot.gapBelow && snapshot.size) {
      snapshot.size.marginBottom = snapshot.gapBelow.gap;
      this.#marginHolds.push(...holdStart(snapshot.gapBelow.tweens));
      // A later hold on the same margin adds to these, and must not make the browser drop them.
      for (const held of this.#marginHolds) held.persist();
    }
    if (isReordered && snapshot.inView.size) ignoreReorder(list, snapshot.scroll);

    this.#snapshot = snapshot;
    const flip = { list, snapshot, pins: this.#pins, unsettled, isReordered, extras: this.#extras };
    let axis: GlideAxis | undefined;
    enqueue(
      glide(sized, snapshot.size, {
        name: NAME,
        props: timing,
        reducedMotion,
        scroll: snapshot.scroll,
        onRest: this.#releaseMargins,
        along: () => this.#moving(list),
        axis: () => (axis ??= hasNewWidth(list, snapshot) ? 'both' : 'height'),
      }),
    );
    enqueue(asLatestJob(this, this.#flip(flip)));
  }

  /** All that is on its way in the list. */
  #moving(list: Element): Animation[] {
    const all = [...this.#extras, ...animationsOf(list.children)];
    return all.filter(({ playState }) => playState !== 'finished');
  }

  #stop(): void {
    dropJob(this);
    this.#snapshot = this.props.rows.wereInView = undefined;
    this.#keepPins([]);
    this.props.watcher.stop();
    cancelling(this.#extras)();
    for (const node of this.props.rows.list?.children ?? []) stopRow(node);
    if (this.#sized) stopGlide(this.#sized);
    this.#releaseMargins();
  }

  #releaseMargins = cancelling(this.#marginHolds);

  #leavingNodes(): Element[] {
    const { rows, entries } = this.props;
    return entries.flatMap(({ key, isPresent }) => (isPresent ? [] : rows.nodesOf(key)));
  }

  #keepPins(nodes: Element[]): void {
    const kept = new Set(nodes);
    this.#pins.forEach((pin, node) => {
      if (!kept.has(node) && this.#pins.delete(node)) pin.stop();
    });
    if (kept.size) return;
    this.#positioning?.cancel();
    this.#positioning = undefined;
  }

  *#flip(flip: Flip): Job {
    const { list, pins } = flip;
    const { rows, timing: props, reducedMotion } = this.props;
    const theme = themeOf(list, NAME);
    const isStill = isMotionReduced(reducedMotion);
    const timing = isStill ? undefined : { ...readTiming(theme, props, false), delay: 0 };
    const needsPosition = this.#pins.size && theme.style.position === 'static';
    // A table puts an empty row in the place of those that leave, and spaces it like any other.
    const rowSpacing = pins.size && sizedBy(list) !== list && rowSpacingOf(sizedBy(list));
    const isFirstToLeave = (row: Element): boolean =>
      pins.has(row) && !pins.has(row.previousElementSibling!);
    const emptyRows = rowSpacing
      ? closeRows(list, (row) => (isFirstToLeave(row) ? rowSpacing : 0))
      : [];
    // Until they are gone, leaving rows count for `:last-child` and the like.
    const spacing = yield* spacingWithout([...pins.keys()], (row) => pins.has(row));

    yield WRITE;
    cancelling(this.#extras)();
    const closing = holdStart(emptyRows);
    this.#extras.push(...holdSpacing(spacing), ...closing);
    if (needsPosition) this.#positioning = hold(list, { position: 'relative' });
    if (pins.size) joinBatch(inStep(LOCATE, () => guardLeavers(list, pins, closing)));

    yield* flipRows({ ...flip, timing });
    this.#snapshot = rows.wereInView = undefined;

    yield REVIEW;
    this.props.watcher.resume();
  }
}

/**
 * A browser would scroll after the row that it has anchored to, and Firefox after any that moves.
 * Call this before the new order is laid out. It lasts until the rows are at rest.
 */
function ignoreReorder(list: Element, scroll: ScrollPositions): void {
  const resumes = [...scroll].flatMap(([scroller, { y }]) => (y ? suspendAnchoring(scroller) : []));
  const resumeAtRest = (): void => {
    const moving = animationsOf(list.children).filter((each) => hasEffect([each]));
    if (!moving.length) undoAll(resumes)();
    else void Promise.allSettled(moving.map(({ finished }) => finished)).then(resumeAtRest);
  };
  if (resumes.length) onAfterPaint(resumeAtRest, windowOf(list));
}

/**
 * A leaving row still counts as something to scroll to, although it is out of the flow.
 * @param closing What is held only for as long as there are such rows.
 */
function guardLeavers(list: HTMLElement, pins: Map<Element, unknown>, closing: Animation[]): void {
  const gliding = (): Animation[] => glideOf(sizedBy(list))?.animations ?? [];
  guardScrollbars({
    within: list,
    isOn: () => pins.size > 0,
    rest: () =>
      undoAll([
        detachEffects([...closing, ...gliding(), ...animationsOf(list.children)]),
        cancelling([...pins.keys()].map((node) => hold(node, { position: 'fixed' }))),
      ]),
    goesFurther: true,
    growth: 0,
  });
}

/** Warns when the rows are not the children of the element that has the list's ref. */
function checkContainer(list: Element | null): void {
  const fix = 'Pass its ref on to the element that holds its children.';
  if (list) checkInternals(list);
  if (!list) {
    warn(NAME, `the component in "as" did not attach its ref, so nothing is animated. ${fix}`);
  } else if (!holdsRows(list) && [...list.querySelectorAll('*')].some(holdsOwnRows)) {
    warn(NAME, `the component in "as" wraps the rows, so nothing is animated. ${fix}`);
  }

  function holdsOwnRows(element: Element): boolean {
    return ancestorsFrom(element).find((box) => lists.has(box)) === list && holdsRows(element);
  }
}

const holdsRows = (element: Element): boolean =>
  [...element.children].some((child) => keyOf(child, Row));
