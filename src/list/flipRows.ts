import { hasEffect, overshoots, playOnce } from '../animation';
import { LOCATE, MOVE, RESIZE, REVIEW, type Job, type Timing } from '../core';
import { afterPanels, boxOf, columnTweens, escapingMargin, FAR, glideOf } from '../layout';
import { growthOf, guardAnimations, guttersOf, keepPlace, morphing, playTweens } from '../layout';
import { reachOf, scaleOf, sizesItself, tableAround, viewOf, wayBack } from '../layout';
import type { Pair, Pin, Point, Tween } from '../layout';
import { childrenOf, native, px, toPx, type Undo } from '../utils';
import { animationsOf, isResizing, planRowMove, planRowResize, stopRow } from './rowAnimations';
import { anchorOf, insetOf, sizedBy, type Snapshot } from './snapshot';

export interface Flip {
  list: HTMLElement;
  snapshot: Snapshot;
  /** Of the rows that are leaving. */
  pins: Map<Element, Pin>;
  /** The rows that are entering or leaving. */
  unsettled: Set<Element>;
  isReordered: boolean;
  /** Without one, as under reduced motion, leaving rows are put in place and nothing moves. */
  timing?: Timing;
  /** Gets the animations that the next flip has to cancel. */
  extras: Animation[];
}

/** Starts each row from where the snapshot saw it. Rows that stay out of view are left alone. */
export function* flipRows(flip: Flip): Job {
  const { list, snapshot, pins, unsettled, timing, extras } = flip;
  const sized = sizedBy(list);
  const placeOf = (seen: Point, anchor: Point): Point => ({
    x: seen.x + anchor.x - snapshot.anchor.x,
    y: seen.y + anchor.y - snapshot.anchor.y,
  });
  const play = (tweens: Tween[]): unknown =>
    timing && extras.push(...tweens.map(({ element, ends }) => playOnce(element, ends, timing)));

  yield* afterPanels();
  const scale = scaleOf(list);
  const view = viewOf(list);
  const naturalAnchor = anchorOf(list);
  const hasOtherScrollbars = guttersOf(list) !== snapshot.gutters;
  const movers: [Element, DOMRect][] = [];
  const writes: (() => void)[] = [];
  snapshot.boxes.forEach((seen, node) => {
    const box = boxOf(node);
    if (!box) return;
    const pin = pins.get(node);
    if (pin) writes.push(pin.aim(placeOf(seen, naturalAnchor), scale));
    if (snapshot.inView.has(node) || (!pin && view(box))) movers.push([node, seen]);
    else writes.push(() => stopRow(node));
  });
  // What the server has streamed in is left to its stylesheet's entrance.
  const newcomers = childrenOf(list).filter(
    (node) =>
      !snapshot.boxes.has(node) && view(boxOf(node)) && !native(node).matches('[data-ap-appear]'),
  );
  const tweens = columnTweens(sized, snapshot.columns, newcomers);

  yield RESIZE;
  for (const write of writes) write();
  if (!timing) return;
  play(tweens);

  // The list now has the size that it starts with, which may have shifted its rows.
  yield LOCATE;
  const { resizes, reveals } = planSizes(flip, timing, movers, scale);
  if (resizes.length) {
    yield RESIZE;
    for (const resize of resizes) resize();
    // Until it is moved back, a row may stick out of its new place.
    guardAnimations(list, animationsOf(movers.map(([node]) => node)));
    yield LOCATE;
  }

  const anchor = anchorOf(list);
  const offsets = new Map(
    movers.map(([node, seen]) => [
      node,
      wayBack(placeOf(seen, anchor), node.getBoundingClientRect(), scale),
    ]),
  );
  const moves = [...offsets].map(([node, offset]) =>
    planRowMove(node, offset, timing, unsettled.has(node)),
  );
  const comingAndGoing = [...newcomers, ...offsets.keys()].filter(
    (node) => (unsettled.has(node) || !offsets.has(node)) && !morphing.has(node),
  );
  const clip = clipAtEdge(
    sized,
    comingAndGoing.map((node) => [node, pins.has(node) ? offsets.get(node)?.y : undefined]),
    scale,
  );
  // What appears in a row that stays has no entrance, and is uncovered as its neighbours make way.
  for (const node of newcomers) {
    if (!unsettled.has(node) && !sizesItself.has(node) && !morphing.has(node))
      reveals.push(...clipBottom(node, (node as HTMLElement).offsetHeight, 0));
  }
  // Rows in view may be about to rise out of it, into the room of one that has gone.
  const [first] = movers.find(([node]) => snapshot.inView.has(node) && !pins.has(node)) ?? [];
  const lastBottom = first?.getBoundingClientRect().bottom ?? 0;

  yield MOVE;
  for (const move of moves) move();
  extras.push(...clip());
  play(reveals);
  const started = animationsOf(offsets.keys());
  // Rows stay between their two places, unless a spring takes them further or a scrollbar comes.
  const goesSideways = [...offsets.values()].some(({ x }) => Math.abs(x) > 1);
  if ((hasOtherScrollbars && goesSideways) || overshoots(timing.easing))
    guardAnimations(list, started, { goesFurther: true });

  yield REVIEW;
  const own = animationsOf(first && !flip.isReordered ? [first] : []);
  if (own.length) keepPlace(first!, lastBottom, () => hasEffect(own));
}

/** For the rows that have another size than they were seen at. A table's can only be uncovered. */
function planSizes(
  { list, snapshot, unsettled }: Flip,
  timing: Timing,
  movers: [Element, DOMRect][],
  scale: Point,
): { resizes: Undo[]; reveals: Tween[] } {
  const resizes: Undo[] = [];
  const reveals: Tween[] = [];
  const hasSameScrollbars = guttersOf(list) === snapshot.gutters;
  for (const [node, seen] of movers) {
    if (unsettled.has(node) || sizesItself.has(node)) continue;
    const paddingTop = keepContentInPlace(node, seen, snapshot.insets.get(node));
    const { width, height } = node.getBoundingClientRect();
    const path = [
      hasSameScrollbars ? (seen.width - width) / scale.x : 0,
      (seen.height - height) / scale.y,
    ];
    const [x, y] = path.map((length) => (Math.abs(length) < 0.5 ? 0 : length)) as Pair;
    if (!x && !y && !paddingTop && !isResizing(node)) continue;
    if (tableAround(node)) reveals.push(...clipBottom(node, -y, 0));
    else resizes.push(planRowResize(node as HTMLElement, [x, y], timing, paddingTop));
  }
  return { resizes, reveals };
}

/**
 * A row that becomes the first, or stops being so, may get another padding or border on top.
 * @param seen Is moved by what the padding cannot make up for.
 * @param inset How far below its top its content started.
 * @returns The padding to start with.
 */
function keepContentInPlace(node: Element, seen: DOMRect, inset?: number): string | undefined {
  const change = inset === undefined ? 0 : inset - insetOf(node);
  if (!change) return undefined;
  const padding = px(getComputedStyle(node).paddingTop);
  // Whether a margin reaches out of the row must not change on the way, and any padding keeps it in.
  const first = escapingMargin(node as HTMLElement, 'Top')
    ? 0
    : Math.max(padding + change, padding && 0.05);
  const rest = padding + change - first;
  seen.y += rest;
  seen.height -= rest;
  return first === padding ? undefined : toPx(first);
}

/** Hides so many pixels at the bottom of a row, at the start and at the end. */
function clipBottom(node: Element, from: number, to: number): Tween[] {
  if (Math.max(from, to) < 0.5 || getComputedStyle(node).clipPath !== 'none') return [];
  const shadow = reachOf(node);
  const hiding = (length: number): Keyframe => ({
    clipPath: `inset(${FAR} ${FAR} ${length - shadow}px)`,
  });
  return [{ element: node, ends: [hiding(from), hiding(to)] }];
}

/**
 * Cuts off the rows that come and go at the list's bottom edge, where they would lie over what
 * glides below it. The list itself clips nothing, so menus and the other rows' shadows stay whole.
 * @param rows Each with how far below its place it starts, if it is leaving.
 * @returns The write.
 */
function clipAtEdge(
  sized: HTMLElement,
  rows: [Element, number | undefined][],
  scale: Point,
): () => Animation[] {
  const sizeChange = glideOf(sized);
  const style = getComputedStyle(sized);
  if (!sizeChange || style.overflowY !== 'visible') return () => [];
  const edgeAtEnd =
    sized.getBoundingClientRect().bottom / scale.y + sizeChange.to.height - px(style.height);
  const clips = rows.map(([node, offset]) => {
    const over = node.getBoundingClientRect().bottom / scale.y - edgeAtEnd;
    const isLeaving = offset !== undefined;
    const from = over + growthOf(sizeChange) + (offset ?? 0);
    return { isLeaving, tweens: clipBottom(node, from, isLeaving ? over : Math.min(over, 0)) };
  });
  return () =>
    clips.flatMap(({ tweens, isLeaving }) =>
      playTweens(tweens, sizeChange.timing).map((clip) => {
        if (!isLeaving) clip.effect?.updateTiming({ fill: 'backwards' });
        if (sizeChange.clock.currentTime) clip.currentTime = sizeChange.clock.currentTime;
        return clip;
      }),
    );
}
