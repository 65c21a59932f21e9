'use client';
import { Component, type ReactNode } from 'react';
import type { Entry } from '../../groups/keyed';
import { createPin, createUnseenPin, type Pin } from '../../move/outOfFlow';
import { enqueue, type Job } from '../../paint/batch';
import { asLatestJob, dropJob } from '../../paint/latestJob';
import { WRITE } from '../../paint/steps';
import { hold } from '../../playback/animate';
import { isMotionReduced, type ReducedMotion } from '../../playback/reducedMotion';
import { isSkipping } from '../../playback/skip';
import { themeOf } from '../../playback/theme';
import { readTiming, type TimingProps } from '../../playback/timing';
import { windowOf } from '../../shared/environment';
import { afterFreeze } from '../../shared/freeze';
import { glide, stopGlide } from '../../size/glide';
import { checkContainer } from './checkContainer';
import { flipRows } from './flipRows';
import { NAME } from './Row';
import { liftMove, stopMove } from './rowMoves';
import type { Rows } from './Rows';
import { sizedBy, takeSnapshot, type Snapshot } from './snapshot';
import { measureTableGap, type TableGap } from './tableGap';

interface ListFlipProps {
  rows: Rows;
  entries: Entry[];
  timing: TimingProps;
  reducedMotion: ReducedMotion;
  children: ReactNode;
}

interface Before {
  snapshot: Snapshot;
  newPins: Map<Element, Pin>;
  gap?: TableGap;
}

const isSame = (a: Entry[], b: Entry[]): boolean =>
  a.length === b.length &&
  a.every(({ key, isPresent }, index) => key === b[index]?.key && isPresent === b[index].isPresent);

/**
 * When the keys change, takes leaving rows out of the flow and starts the others from where they
 * were seen. It is a class because no hook runs just before React changes the DOM.
 */
export class ListFlip extends Component<ListFlipProps> {
  #pins = new Map<Element, Pin>();
  /** Makes the list the containing block of its pins, so that they scroll with it. */
  #positioning?: Animation;
  #sized?: Element;
  #marginHolds: Animation[] = [];
  /** Until its moves have started. Further commits in between set off from the same picture. */
  #snapshot?: Snapshot;

  override render(): ReactNode {
    return this.props.children;
  }

  override componentDidMount(): void {
    const { rows, entries } = this.props;
    rows.hasMounted = true;
    rows.mark(entries);
    if (process.env.NODE_ENV !== 'production') checkContainer(rows.list);
  }

  override getSnapshotBeforeUpdate(previous: ListFlipProps): Before | null {
    const { rows, entries } = this.props;
    if (!rows.list || isSkipping() || isSame(previous.entries, entries)) return null;
    rows.findNodes();
    const snapshot = this.#snapshot ?? takeSnapshot(rows.list);
    const newPins = new Map<Element, Pin>();
    for (const node of this.#leavingNodes()) {
      if (this.#pins.has(node)) continue;
      newPins.set(node, snapshot.inView.has(node) ? createPin(node) : createUnseenPin(node));
    }
    return { snapshot, newPins, gap: measureTableGap(sizedBy(rows.list)) };
  }

  override componentDidUpdate(_props: unknown, _state: unknown, before: Before | null): void {
    const { rows, entries, timing, reducedMotion } = this.props;
    const { list } = rows;
    rows.mark(entries);
    if (process.env.NODE_ENV !== 'production' && list) checkContainer(list);
    // At once, so that the app's own layout effects find the layout that is to come.
    this.#keepPins(this.#leavingNodes());
    if (!before || !list) return;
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
    for (const node of snapshot.boxes.keys()) liftMove(node);
    const sized = (this.#sized = sizedBy(list));
    rows.wereInView = snapshot.inView;
    // A table outgrows any height it is given, so only the snapshot knows where its glide had got to.
    if (sized.matches('table')) stopGlide(sized);
    if (gap && snapshot.size) {
      snapshot.size.marginBottom = gap.marginBottom;
      this.#marginHolds.push(...gap.start());
    }
    const { size, scroll } = snapshot;
    const onRest = this.#releaseMargins;
    enqueue(glide(sized, size, { name: NAME, props: timing, reducedMotion, scroll, onRest }));
    this.#snapshot = snapshot;
    enqueue(asLatestJob(this, this.#flip(list, snapshot, unsettled)));
  }

  override componentWillUnmount(): void {
    afterFreeze(() => this.#stop());
  }

  #stop(): void {
    dropJob(this);
    this.#snapshot = this.props.rows.wereInView = undefined;
    this.#keepPins([]);
    for (const node of this.props.rows.list?.children ?? []) stopMove(node);
    if (this.#sized) stopGlide(this.#sized);
    this.#releaseMargins();
  }

  #releaseMargins = (): void => {
    for (const animation of this.#marginHolds.splice(0)) animation.cancel();
  };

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

  *#flip(list: HTMLElement, snapshot: Snapshot, unsettled: Set<Element>): Job {
    const { rows, timing: props, reducedMotion } = this.props;
    const theme = themeOf(list, NAME);
    const isStill = isMotionReduced(reducedMotion, windowOf(list));
    const timing = isStill ? undefined : { ...readTiming(theme, props, false), delay: 0 };
    const needsPosition = this.#pins.size && theme.style.position === 'static';

    yield WRITE;
    if (needsPosition) this.#positioning = hold(list, { position: 'relative' });
    yield* flipRows({ list, snapshot, pins: this.#pins, unsettled, timing });
    this.#snapshot = rows.wereInView = undefined;
  }
}
