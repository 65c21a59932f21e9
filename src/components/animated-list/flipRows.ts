import { boxOf, scaleOf, viewOf, wayBack, type Point } from '../../move/geometry';
import type { Pin } from '../../move/outOfFlow';
import { joinBatch, type Job } from '../../paint/batch';
import { LOCATE, MEASURE, MOVE, RESIZE } from '../../paint/steps';
import type { Timing } from '../../playback/timing';
import { guttersOf } from '../../scrollport/around';
import { columnTweens } from '../../size/columns';
import { isGliding, type GlideOptions } from '../../size/glide';
import { playTweens, type Tween } from '../../size/tween';
import { guardMoves, keepRowsInView } from './readerPlace';
import { planRowMove, stopMove } from './rowMoves';
import { clipAtEdge, clipBottom, glideRow, keepContentInPlace, sizesItself } from './rowSizes';
import { sizedBy, type Snapshot } from './snapshot';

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
  options: GlideOptions;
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
  const play = (tweens: Tween[]): void => {
    for (const animation of timing ? playTweens(tweens, timing) : []) {
      animation.effect?.updateTiming({ fill: 'backwards' });
      extras.push(animation);
    }
  };

  yield MEASURE;
  const scale = scaleOf(list);
  const view = viewOf(list);
  const naturalAnchor = snapshot.anchorOf(list);
  const hasOtherScrollbars = guttersOf(list) !== snapshot.gutters;
  const movers: [Element, DOMRect][] = [];
  const writes: (() => void)[] = [];
  snapshot.boxes.forEach((seen, node) => {
    const box = boxOf(node);
    if (!box) return;
    const pin = pins.get(node);
    if (pin) writes.push(pin.aim(placeOf(seen, naturalAnchor), scale));
    if (snapshot.inView.has(node) || (!pin && view(box))) movers.push([node, seen]);
    else writes.push(() => stopMove(node));
  });
  // What the server has streamed in is left to its stylesheet's entrance.
  const newcomers = [...list.children].filter(
    (node) => !snapshot.boxes.has(node) && view(boxOf(node)) && !node.matches('[data-ap-appear]'),
  );
  const tweens = columnTweens(sized, snapshot.columns, newcomers);
  for (const [node, seen] of movers) {
    if (!pins.has(node) && !sizesItself(node))
      tweens.push(...keepContentInPlace(node, seen, snapshot.insets.get(node)));
  }

  yield RESIZE;
  for (const write of writes) write();
  if (!timing) return;
  play(tweens);

  // The list now has the size that it starts with, which may have shifted its rows.
  yield LOCATE;
  const { glides, reveals } = planSizes(flip, movers, scale);
  glides.forEach(joinBatch);
  if (glides.length) yield LOCATE;

  const anchor = snapshot.anchorOf(list);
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
    (node) => unsettled.has(node) || !offsets.has(node),
  );
  const clip = clipAtEdge(
    sized,
    comingAndGoing.map((node) => [node, pins.has(node) ? offsets.get(node)?.y : undefined]),
    scale,
  );
  // What appears in a row that stays has no entrance, and is uncovered as its neighbours make way.
  for (const node of newcomers) {
    if (!unsettled.has(node) && !sizesItself(node))
      reveals.push(...clipBottom(node, (node as HTMLElement).offsetHeight, 0));
  }
  const staying = [...offsets.keys()].filter(
    (node) => snapshot.inView.has(node) && !pins.has(node),
  );
  const keepPlace = flip.isReordered ? undefined : keepRowsInView(staying);

  yield MOVE;
  for (const move of moves) move();
  extras.push(...clip());
  play(reveals);
  keepPlace?.();
  const goesSideways = [...offsets.values()].some(({ x }) => Math.abs(x) > 1);
  guardMoves(list, [...offsets.keys()], hasOtherScrollbars && goesSideways);
}

/** For the rows that have another size than they were seen at. A table's can only be uncovered. */
function planSizes(
  { list, snapshot, unsettled, options }: Flip,
  movers: [Element, DOMRect][],
  scale: Point,
): { glides: Job[]; reveals: Tween[] } {
  const glides: Job[] = [];
  const reveals: Tween[] = [];
  const hasSameScrollbars = guttersOf(list) === snapshot.gutters;
  for (const [node, seen] of movers) {
    if (unsettled.has(node) || isGliding(node)) continue;
    const { width, height } = node.getBoundingClientRect();
    const x = hasSameScrollbars ? (seen.width - width) / scale.x : 0;
    const y = (seen.height - height) / scale.y;
    if (Math.hypot(x, y) < 0.5 || sizesItself(node)) continue;
    const job = node.matches('tr,tbody,tfoot') ? undefined : glideRow(node, { x, y }, options);
    if (job) glides.push(job);
    else reveals.push(...clipBottom(node, -y, 0));
  }
  return { glides, reveals };
}
