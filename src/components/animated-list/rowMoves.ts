import type { Point } from '../../move/geometry';
import { isNegligible, planMove, type Move } from '../../move/move';
import { pathLeft } from '../../playback/retarget';
import type { Timing } from '../../playback/timing';

const moves = /* @__PURE__ */ new WeakMap<Element, Move>();

export const clocksOf = (nodes: Element[]): Animation[] =>
  nodes.flatMap((node) => moves.get(node)?.clock ?? []);

function aim(node: Element, target: Element | null): void {
  const effect = moves.get(node)?.clock.effect as KeyframeEffect | undefined;
  if (effect) effect.target = target;
}

/**
 * Takes a row's move off the page until `planRowMove`, with its clock still running. Added to a new
 * place, its offset could overflow the page, and all would be measured beside a scrollbar.
 */
export const detachMove = (node: Element): void => aim(node, null);

export function stopMove(node: Element): void {
  moves.get(node)?.clock.cancel();
  moves.delete(node);
}

/** As `planMove`. A row whose place has not changed goes on with the move that it is on. */
export function planRowMove(
  node: Element,
  offset: Point,
  timing: Timing,
  mustAdd: boolean,
): () => void {
  const last = moves.get(node);
  const left = pathLeft(last);
  const change = [offset.x, offset.y].map((length, axis) => length - (left[axis] ?? 0));
  if (isNegligible(change)) return () => aim(node, node);

  const start = planMove(node, offset, timing, last, mustAdd);
  return () => {
    stopMove(node);
    moves.set(node, start());
  };
}
