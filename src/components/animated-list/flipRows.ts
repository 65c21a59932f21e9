import { boxOf, scaleOf, viewOf, wayBack, type Point } from '../../move/geometry';
import type { Pin } from '../../move/outOfFlow';
import type { Job } from '../../paint/batch';
import { LOCATE, MEASURE, MOVE, RESIZE } from '../../paint/steps';
import type { Timing } from '../../playback/timing';
import { planRowMove, stopMove } from './rowMoves';
import { anchorOf, type Snapshot } from './snapshot';

export interface Flip {
  list: HTMLElement;
  snapshot: Snapshot;
  /** Of the rows that are leaving. */
  pins: Map<Element, Pin>;
  /** The rows that are entering or leaving. */
  unsettled: Set<Element>;
  /** Without one, as under reduced motion, leaving rows are put in place and nothing moves. */
  timing?: Timing;
}

/** Starts each row from where the snapshot saw it. Rows that stay out of view are left alone. */
export function* flipRows({ list, snapshot, pins, unsettled, timing }: Flip): Job {
  const placeOf = (seen: Point, anchor: Point): Point => ({
    x: seen.x + anchor.x - snapshot.anchor.x,
    y: seen.y + anchor.y - snapshot.anchor.y,
  });

  yield MEASURE;
  const scale = scaleOf(list);
  const view = viewOf(list);
  const naturalAnchor = anchorOf(list);
  const movers: [Element, Point][] = [];
  const writes: (() => void)[] = [];
  snapshot.boxes.forEach((seen, node) => {
    const box = boxOf(node);
    if (!box) return;
    const pin = pins.get(node);
    if (pin) writes.push(pin.aim(placeOf(seen, naturalAnchor), scale));
    if (snapshot.inView.has(node) || (!pin && view(box))) movers.push([node, seen]);
    else writes.push(() => stopMove(node));
  });

  yield RESIZE;
  for (const write of writes) write();
  if (!timing) return;

  // The list now has the size that it starts with, which may have shifted its rows.
  yield LOCATE;
  const anchor = anchorOf(list);
  const moves = movers.map(([node, seen]) => {
    const offset = wayBack(placeOf(seen, anchor), node.getBoundingClientRect(), scale);
    return planRowMove(node, offset, timing, unsettled.has(node));
  });

  yield MOVE;
  for (const move of moves) move();
}
