import { carryVelocity, type Timing } from '../../playback/timing';
import { isNegligible, ORIGIN, type Point } from './geometry';

/** A row on its way from an offset to its place in the layout. */
interface Move extends Point {
  animation: Animation;
  adds: boolean;
}

const moves = /* @__PURE__ */ new WeakMap<Element, Move>();

const progressOf = (move: Move | undefined): number | null | undefined =>
  move?.animation.effect?.getComputedTiming().progress;

/** How far the row still is from its place. It comes from the clock, so it costs no style pass. */
export function offsetOf(node: Element): Point {
  const move = moves.get(node);
  const left = 1 - (progressOf(move) ?? 1);
  return move ? { x: move.x * left, y: move.y * left } : ORIGIN;
}

export function stopMove(node: Element): void {
  moves.get(node)?.animation.cancel();
  moves.delete(node);
}

/**
 * Reads what it takes to shift a row from where it is now, and let it glide to its place.
 * @param isAtRest False if an entrance or an exit may be using `translate` too.
 * @returns The write, or nothing if the row can go on as it is.
 */
export function planMove(
  node: Element,
  shift: Point,
  timing: Timing,
  isAtRest: boolean,
): (() => void) | undefined {
  if (isNegligible(shift)) return undefined;
  const last = moves.get(node);
  const previous = progressOf(last) == null ? undefined : last;
  const offset = offsetOf(node);
  const x = offset.x + shift.x;
  const y = offset.y + shift.y;
  // Adding takes an animation off the compositor, so it is done only when there is something to add to.
  const adds = !isAtRest || (previous?.adds ?? getComputedStyle(node).translate !== 'none');

  return () => {
    const own = { ...timing };
    // One easing drives both axes, so it keeps the part of the speed that lies along the new path.
    if (previous) {
      const ratio = (previous.x * x + previous.y * y) / (x * x + y * y);
      carryVelocity(own, previous.animation, ratio);
    }
    stopMove(node);
    // With no fill, it takes itself away when it ends.
    const animation = node.animate(
      { translate: [`${x}px ${y}px`, '0px 0px'] },
      { ...own, composite: adds ? 'add' : 'replace' },
    );
    moves.set(node, { x, y, animation, adds });
  };
}
