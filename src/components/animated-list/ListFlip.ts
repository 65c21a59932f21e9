'use client';
import { Component, type ReactNode } from 'react';
import type { Entry } from '../../groups/keyed';
import { createPin, createUnseenPin, type Pin } from '../../move/outOfFlow';
import { enqueue, type Job } from '../../paint/batch';
import { asLatestJob, dropJob } from '../../paint/latestJob';
import { REVIEW, WRITE } from '../../paint/steps';
import { hold } from '../../playback/animate';
import { isMotionReduced, type ReducedMotion } from '../../playback/reducedMotion';
import { isSkipping } from '../../playback/skip';
import { themeOf } from '../../playback/theme';
import { readTiming, type TimingProps } from '../../playback/timing';
import { releaseScrollbars } from '../../scrollport/scrollbars';
import { afterFreeze } from '../../shared/freeze';
import { glide, isGliding, stopGlide } from '../../size/glide';
import type { GlideAxis } from '../../size/planGlide';
import { spacingWithout, steadySpacing } from '../../size/spacing';
import { holdEnd } from '../../size/tween';
import { hasSameKeys, isReordered } from './changes';
import { checkContainer } from './checkContainer';
import { flipRows, type Flip } from './flipRows';
import { guardLeavers, ignoreReorder } from './readerPlace';
import { NAME } from './Row';
import type { RowChanges } from './RowChanges';
import { detachMove, stopMove } from './rowMoves';
import type { Rows } from './Rows';
import { forRows, playingIn, sizesItself } from './rowSizes';
import { hasNewWidth, rowsAtStake, sizedBy, takeSnapshot, type Snapshot } from './snapshot';
import { closeEmptyRows, measureTableGap, type TableGap } from './tableGap';

interface ListFlipProps {
  rows: Rows;
  changes: RowChanges;
  entries: Entry[];
  timing: TimingProps;
  reducedMotion: ReducedMotion;
  children: ReactNode;
}

interface Before {
  snapshot: Snapshot;
  newPins: Map<Element, Pin>;
  gap?: TableGap;
  isReordered: boolean;
}

const cancelAll = (animations: Animation[]): void =>
  animations.splice(0).forEach((each) => each.cancel());

/**
 * When rows come, go or change, takes leaving rows out of the flow and starts the others from where
 * they were seen. It is a class because no hook runs just before React changes the DOM.
 */
export class ListFlip extends Component<ListFlipProps> {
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
    const { rows, changes, entries } = this.props;
    rows.hasMounted = true;
    rows.mark(entries);
    if (process.env.NODE_ENV !== 'production') checkContainer(rows.list);
    changes.onChange = this.#followChange;
    if (!isSkipping()) changes.admit(entries);
  }

  override getSnapshotBeforeUpdate(previous: ListFlipProps): Before | null {
    const { rows, changes, entries } = this.props;
    if (!rows.list || isSkipping()) return null;
    if (hasSameKeys(previous.entries, entries)) {
      if (!this.#snapshot) changes.expect(previous.entries, entries);
      return null;
    }
    changes.admit(entries);
    rows.findNodes();
    const snapshot = this.#snapshot ?? takeSnapshot(rows.list);
    const newPins = new Map<Element, Pin>();
    for (const node of this.#leavingNodes()) {
      if (this.#pins.has(node)) continue;
      newPins.set(node, snapshot.inView.has(node) ? createPin(node) : createUnseenPin(node));
    }
    const gap = measureTableGap(sizedBy(rows.list));
    return { snapshot, newPins, gap, isReordered: isReordered(previous.entries, entries) };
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
    const gap = measureTableGap(sizedBy(list));
    this.#start(list, { snapshot, newPins: new Map(), gap, isReordered: false });
  };

  #start(list: HTMLElement, before: Before): void {
    const { rows, entries, timing, reducedMotion } = this.props;
    this.props.changes.watcher?.pause();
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
    unsettled.forEach(stopMove);

    const { snapshot, gap } = before;
    for (const node of snapshot.boxes.keys()) detachMove(node);
    const sized = (this.#sized = sizedBy(list));
    rows.wereInView = snapshot.inView;
    // A table outgrows any height it is given, so only the snapshot knows where its glide had got to.
    if (sized.matches('table')) stopGlide(sized);
    if (gap && snapshot.size) {
      snapshot.size.marginBottom = gap.marginBottom;
      this.#marginHolds.push(...gap.start());
      // A later hold on the same margin adds to these, and must not make the browser drop them.
      for (const held of this.#marginHolds) held.persist();
    }
    if (before.isReordered && snapshot.inView.size) ignoreReorder(list, snapshot.scroll);
    const options = { name: NAME, props: timing, reducedMotion };
    for (const node of snapshot.boxes.keys()) {
      if (!isGliding(node) || sizesItself(node)) continue;
      if (this.#pins.has(node)) stopGlide(node);
      else enqueue(glide(node as HTMLElement, undefined, forRows(options)));
    }
    let axis: GlideAxis | undefined;
    enqueue(
      glide(sized, snapshot.size, {
        ...options,
        scroll: snapshot.scroll,
        onRest: this.#releaseMargins,
        along: () => playingIn(list, this.#extras),
        axis: () => (axis ??= hasNewWidth(list, snapshot) ? 'both' : 'height'),
      }),
    );
    this.#snapshot = snapshot;
    const { isReordered } = before;
    const flip = {
      list,
      snapshot,
      pins: this.#pins,
      unsettled,
      isReordered,
      options,
      extras: this.#extras,
    };
    enqueue(asLatestJob(this, this.#flip(flip)));
  }

  #stop(): void {
    dropJob(this);
    this.#snapshot = this.props.rows.wereInView = undefined;
    this.#keepPins([]);
    this.props.changes.stop();
    cancelAll(this.#extras);
    for (const node of this.props.rows.list?.children ?? []) {
      stopMove(node);
      if (!sizesItself(node)) stopGlide(node);
    }
    if (this.#sized) stopGlide(this.#sized);
    this.#releaseMargins();
  }

  #releaseMargins = (): void => cancelAll(this.#marginHolds);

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
    releaseScrollbars();
  }

  *#flip(flip: Flip): Job {
    const { list, snapshot, pins } = flip;
    const { rows, timing: props, reducedMotion } = this.props;
    const theme = themeOf(list, NAME);
    const isStill = isMotionReduced(reducedMotion);
    const timing = isStill ? undefined : { ...readTiming(theme, props, false), delay: 0 };
    const needsPosition = this.#pins.size && theme.style.position === 'static';
    // Until they are gone, leaving rows count for `:last-child` and the like.
    const staying = rowsAtStake(list, snapshot, pins);
    const spacing = steadySpacing(spacingWithout([...pins.keys()], staying));
    const emptyRows = closeEmptyRows(list, pins, staying);

    yield WRITE;
    cancelAll(this.#extras);
    const standIns = holdEnd(emptyRows, 0);
    this.#extras.push(...holdEnd(spacing, 0), ...standIns);
    if (needsPosition) this.#positioning = hold(list, { position: 'relative' });
    if (pins.size) guardLeavers(list, pins, standIns);
    yield* flipRows({ ...flip, timing });
    this.#snapshot = rows.wereInView = undefined;

    yield REVIEW;
    this.props.changes.watcher?.resume();
  }
}
