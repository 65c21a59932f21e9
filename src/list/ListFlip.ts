import { cancelling, detachEffects, hasEffect, hold, timingOf } from '../animation';
import { afterRetention, asLatestJob, dropJob, enqueue, inStep, isMotionReduced } from '../core';
import { isSkipping, joinBatch, LOCATE, onAfterPaint, WRITE } from '../core';
import type { Controller, Job, Player, TimingProps } from '../core';
import { closeRows, createPin, createRowPin, glide, glideOf, growing } from '../layout';
import { guardScrollbars, holdSpacing, holdStart, rowSpacingOf, settingOff } from '../layout';
import { spacingWithout, stopGlide, suspendAnchoring } from '../layout';
import type { GlideAxis, Pin, ScrollPositions } from '../layout';
import type { Entry } from '../presence/keyed';
import { childrenOf, native, React, undoAll, windowOf } from '../utils';
import type { ReactNode, ReducedMotion } from '../utils';
import { checkContainer } from './checkContainer';
import { hasSameKeys, isReordered } from './compareEntries';
import { flipRows, type Flip } from './flipRows';
import { NAME } from './Row';
import { animationsOf, detachRow, stopRow } from './rowAnimations';
import type { Rows } from './Rows';
import { hasNewWidth, replaceIn, sizedBy, takeSnapshot, type Snapshot } from './snapshot';

interface ListFlipProps {
  rows: Rows;
  entries: Entry[];
  timing: TimingProps;
  player: Player;
  motionSetting: ReducedMotion;
  /** The enclosing transition. */
  outer: Controller | undefined;
  children: ReactNode;
}

interface Before {
  snapshot: Snapshot;
  newPins: Map<Element, Pin>;
  isReordered: boolean;
  /** The nodes that each returning row had. */
  returning: Map<string, Element[]>;
}

const UNSEEN = { position: 'fixed', opacity: 0 };

/**
 * When rows come, go or move, takes leaving rows out of the flow and starts the others from where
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
    this.#commit(true);
  }

  override getSnapshotBeforeUpdate(previous: ListFlipProps): Before | null {
    const { rows, entries } = this.props;
    rows.group.retainLeavers(entries, true);
    const isChanged =
      rows.list?.isConnected && !isSkipping() && !hasSameKeys(previous.entries, entries);
    const before = isChanged ? this.#readBefore(rows.list!, previous.entries) : null;
    rows.group.releaseOthers(entries);
    return before;
  }

  override componentDidUpdate(previous: ListFlipProps, _: unknown, before: Before | null): void {
    const { rows, entries } = this.props;
    this.#commit(!hasSameKeys(previous.entries, entries) || !rows.isMarked());
    // At once, so that the app's own layout effects find the layout that is to come.
    this.#keepPins(this.#leavingNodes());
    if (before) this.#start(rows.list!, before);
  }

  override componentWillUnmount(): void {
    afterRetention(this.props.outer, () => this.#stop());
  }

  #commit(hasOtherNodes: boolean): void {
    const { rows, entries, timing, player } = this.props;
    rows.player = player;
    if (hasOtherNodes) rows.mark();
    rows.group.commit(entries, { props: timing });
    if (process.env.NODE_ENV !== 'production') checkContainer(rows.list);
  }

  #readBefore(list: HTMLElement, previous: Entry[]): Before {
    const { rows, entries } = this.props;
    rows.findNodes();
    const snapshot = this.#snapshot ?? takeSnapshot(list);
    const newPins = new Map<Element, Pin>();
    for (const node of this.#leavingNodes()) {
      if (this.#pins.has(node)) continue;
      // A row that leaves out of view has no size or place to keep, and costs no measuring.
      newPins.set(node, snapshot.inView.has(node) ? createRowPin(node) : createPin(node, UNSEEN));
    }
    const back = entries.filter(({ key, isPresent }) => isPresent && rows.group.retained.has(key));
    const returning = new Map(back.map(({ key }) => [key, rows.nodesOf(key)]));
    return { snapshot, newPins, returning, isReordered: isReordered(previous, entries) };
  }

  #start(list: HTMLElement, before: Before): void {
    const { rows, entries, timing, motionSetting } = this.props;
    const { snapshot, isReordered } = before;
    before.returning.forEach((old, key) =>
      rows.nodesOf(key).forEach((node, index) => replaceIn(snapshot, old[index], node)),
    );
    // A row with nothing to play is removed in the middle of a batch, and so of the last flip.
    dropJob(this);
    before.newPins.forEach((pin, node) => {
      this.#pins.set(node, pin);
      pin.start();
    });

    // An entrance or an exit that starts now would play on top of a move, and dampen it.
    const unsettled = new Set<Element>();
    for (const { key } of entries) {
      if (rows.group.controllers.get(key)?.state === 'entered') continue;
      for (const node of rows.nodesOf(key)) unsettled.add(node);
    }
    unsettled.forEach(stopRow);

    for (const node of snapshot.boxes.keys()) detachRow(node);
    const sized = (this.#sized = sizedBy(list));
    rows.wereInView = snapshot.inView;
    // A table outgrows any height it is given, so only the snapshot knows where its glide had got to.
    if (native(sized).matches('table')) stopGlide(sized);
    if (snapshot.gapBelow && snapshot.size) {
      snapshot.size.marginBottom = snapshot.gapBelow.gap;
      this.#marginHolds.push(...holdStart(snapshot.gapBelow.tweens));
      // A later hold on the same margin adds to these, and must not make the browser drop them.
      for (const held of this.#marginHolds) held.persist();
    }
    if (isReordered && snapshot.inView.size) ignoreReorder(list, snapshot.scroll);

    this.#snapshot = snapshot;
    settingOff.add(list);
    const flip = { list, snapshot, pins: this.#pins, unsettled, isReordered, extras: this.#extras };
    let axis: GlideAxis | undefined;
    enqueue(
      glide(sized, snapshot.size, {
        name: NAME,
        props: timing,
        motionSetting,
        scroll: snapshot.scroll,
        onRest: this.#releaseMargins,
        along: () => this.#moving(list),
        axis: () => (axis ??= hasNewWidth(list, snapshot) ? 'both' : 'height'),
      }),
    );
    if (snapshot.shelf)
      enqueue(
        glide(...snapshot.shelf, { name: NAME, props: timing, motionSetting, isShelf: true }),
      );
    enqueue(asLatestJob(this, this.#flip(flip)));
  }

  /** All that is on its way in the list. */
  #moving(list: Element): Animation[] {
    const all = [...this.#extras, ...animationsOf(childrenOf(list))];
    return all.filter(({ playState }) => playState !== 'finished');
  }

  #stop(): void {
    dropJob(this);
    this.#snapshot = this.props.rows.wereInView = undefined;
    this.#keepPins([]);
    this.props.rows.group.releaseOthers([]);
    cancelling(this.#extras)();
    for (const node of childrenOf(this.props.rows.list)) stopRow(node);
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
    const { rows, timing: props, motionSetting } = this.props;
    const isStill = isMotionReduced(motionSetting);
    const timing = isStill ? undefined : { ...timingOf(list, NAME, props), delay: 0 };
    const needsPosition = this.#pins.size && getComputedStyle(list).position === 'static';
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
    settingOff.delete(list);
  }
}

/**
 * A browser would scroll after the row that it has anchored to, and Firefox after any that moves.
 * Call this before the new order is laid out. It lasts until the rows are at rest.
 */
function ignoreReorder(list: Element, scroll: ScrollPositions): void {
  const resumes = [...scroll].flatMap(([scroller, { y }]) => (y ? suspendAnchoring(scroller) : []));
  const resumeAtRest = (): void => {
    const moving = animationsOf(childrenOf(list)).filter((each) => hasEffect([each]));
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
        detachEffects([...closing, ...gliding(), ...animationsOf(childrenOf(list))]),
        cancelling([...pins.keys()].map((node) => hold(node, { position: 'fixed' }))),
      ]),
    goesFurther: true,
    ...growing(0),
  });
}
