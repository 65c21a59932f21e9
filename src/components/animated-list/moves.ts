import { startWithNextFrame } from '../../playback/clock';
import { comingFrame, headStart, type Frame } from '../../playback/headStart';
import { carryVelocity, type Timing } from '../../playback/timing';
import { isNegligible, ORIGIN, type Point } from '../../move/geometry';

/** A row on its way from an offset to its place in the layout. */
interface Move extends Point {
  animation: Animation;
  adds: boolean;
  firstFrame: Frame;
}

const moves = /* @__PURE__ */ new WeakMap<Element, Move>();

/**
 * Takes a row's move off the page until `planMove`, with its clock still running. Added to a new
 * place, its offset could overflow the page, and all would be measured beside a scrollbar.
 */
export const liftMove = (node: Element): void => aim(moves.get(node), null);

function aim(move: Move | undefined, target: Element | null): void {
  if (move) (move.animation.effect as KeyframeEffect).target = target;
}

export function stopMove(node: Element): void {
  moves.get(node)?.animation.cancel();
  moves.delete(node);
}

/**
 * Reads what it takes to start a row at an offset, and let it glide to its place.
 * @param isAtRest False if an entrance or an exit may be using `translate` too.
 * @returns The write.
 */
export function planMove(
  node: Element,
  { x, y }: Point,
  timing: Timing,
  isAtRest: boolean,
): () => void {
  const last = moves.get(node);
  const left = 1 - (last?.animation.effect?.getComputedTiming().progress ?? 1);
  const previous = left ? last : undefined;
  const now = previous ?? ORIGIN;
  if (isNegligible({ x: x - now.x * left, y: y - now.y * left })) return () => aim(last, node);
  // Adding takes an animation off the compositor, so it is done only when there is something to add to.
  const adds = !isAtRest || (previous?.adds ?? getComputedStyle(node).translate !== 'none');

  return () => {
    const own = { ...timing };
    // One easing drives both axes, so it keeps the part of the speed that lies along the new path.
    if (previous) {
      const ratio = (previous.x * x + previous.y * y) / (x * x + y * y);
      carryVelocity(own, previous.animation, ratio);
      own.delay -= headStart(previous.animation, previous.firstFrame);
    }
    stopMove(node);
    // Chromium may give it a start time just after the current frame's, so it fills backwards.
    // With no fill forwards, it takes itself away when it ends.
    const animation = node.animate(
      { translate: [`${x}px ${y}px`, '0px 0px'] },
      { ...own, fill: 'backwards', composite: adds ? 'add' : 'replace' },
    );
    startWithNextFrame(animation);
    moves.set(node, { x, y, animation, adds, firstFrame: comingFrame() });
  };
}
