import { cancelling, hold, isUnderWay, pathLeft, playOnce, retarget } from '../animation';
import { LOCATE, MOVE, oncePerStep, REVIEW, WRITE, type Job, type Timing } from '../core';
import { ancestorsFrom, cornersOf, hasArea, isInWindow, isNegligible, ORIGIN } from '../layout';
import { planMove, planResize, sizeOf, travellers, zoomOf } from '../layout';
import type { BoxSnapshot, LayoutAnimations, Pair, Point, Resize } from '../layout';
import { native, parentOf } from '../utils';

/** How far each box that the step has located is from where it was seen, in viewport pixels. */
const offsetsIn = /* @__PURE__ */ oncePerStep((_page: Document) => new Map<Element, Point>());

/** Viewport pixels for each of those that a child is moved by. */
const zoomInside = /* @__PURE__ */ oncePerStep(
  (parent: (HTMLElement & Partial<Pick<SVGGraphicsElement, 'getScreenCTM'>>) | null): number => {
    if (!parent) return 1;
    if (parent.offsetWidth) return zoomOf(parent, parent.getBoundingClientRect());
    return parent.getScreenCTM?.()?.a || zoomInside(parent.parentElement);
  },
);

/**
 * Starts a box at the place and size at which it was seen, and lets it glide to its own.
 * @param timing Asked for only if it has somewhere to go.
 * @param offsetOf Says how much of the way from where it is to where it was seen counts as a move.
 * @returns The animations of its move and of its size that it has started.
 */
export function* travel(
  element: HTMLElement,
  seen: BoxSnapshot,
  playing: LayoutAnimations,
  timing: () => Timing,
  offsetOf = (way: Point): Point => way,
): Job<{ move?: Animation; resize?: Animation[] }> {
  travellers.add(element);
  const guess = yield* resize(element, seen, playing, timing);

  // By now the lists and panels around it are in their first frames, and carry it as they move.
  yield REVIEW;
  const box = element.getBoundingClientRect();
  const isSeen =
    hasArea(box) && (guess || isInWindow(element, box) || isInWindow(element, seen.box));
  const offset = offsetOf({ x: seen.box.x - box.x, y: seen.box.y - box.y });
  // No ancestor scales what is in the top layer.
  const zoom = native(element).popover ? 1 : zoomInside(element.parentElement);
  const offsets = offsetsIn(element.ownerDocument);
  if (isSeen) offsets.set(element, offset);
  yield WRITE;
  guess?.heldInPlace.cancel();
  if (!isSeen) return {};
  // The nearest such box around it takes it along.
  const carried =
    (!native(element).popover &&
      offsets.get(ancestorsFrom(parentOf(element)).find((each) => offsets.has(each))!)) ||
    ORIGIN;
  const x = (offset.x - carried.x) / zoom + (guess?.x ?? 0);
  const y = (offset.y - carried.y) / zoom + (guess?.y ?? 0);

  // The box that was measured includes the rest of its own last move.
  const last = playing.lastMove;
  const own = playing.detach && isUnderWay(last) ? last : undefined;
  const [restX = 0, restY = 0] = pathLeft(own);
  const inverse = { x: x + restX, y: y + restY };
  const isMoved = !isNegligible([x, y]);
  // Detach the running move, or its transform would be read as the user's.
  if (isMoved && own) playing.detach?.([own.clock]);
  yield LOCATE;
  const start = isMoved && planMove(element, inverse, timing(), last);

  yield MOVE;
  if (start) {
    last?.clock.cancel();
    playing.lastMove = start();
  }
  return { move: start ? playing.lastMove?.clock : undefined, resize: guess?.animations };
}

/**
 * At its old size in its new place, a box could bring out a scrollbar, and all would be measured
 * beside that. So it is held about where it was seen, until its move starts.
 */
interface Guess extends Point {
  heldInPlace: Animation;
  /** Those of its size. */
  animations: Animation[];
}

/** @returns A guess, if it has set off for a new size. */
function* resize(
  element: HTMLElement,
  seen: BoxSnapshot,
  playing: LayoutAnimations,
  timing: () => Timing,
): Job<Guess | undefined> {
  const last = isUnderWay(playing.lastResize) ? playing.lastResize : undefined;
  if (last) yield WRITE;
  const putBack = last && playing.detach?.(last.animations);

  yield LOCATE;
  const goal = sizeOf(element);
  if (seen.ownSize && `${goal}` === `${last?.goal ?? seen.ownSize}`) {
    yield MOVE;
    return void putBack?.();
  }
  const box = element.getBoundingClientRect();
  const zoom = zoomInside(element.offsetWidth ? element : element.parentElement);
  const x = (seen.box.x - box.x) / zoom;
  const y = (seen.box.y - box.y) / zoom;
  const path: Pair = [(seen.box.width - box.width) / zoom, (seen.box.height - box.height) / zoom];
  const start =
    hasArea(box) &&
    !isNegligible(path) &&
    (isHeavy(element)
      ? planScale(element, box, seen.box, timing(), last)
      : planResize(element, path, timing(), last, [
          { borderRadius: seen.corners },
          { borderRadius: cornersOf(element) },
        ]));

  yield MOVE;
  cancelling(last?.animations ?? [])();
  if (!start) return undefined;
  const { animations } = (playing.lastResize = start());
  const heldInPlace = hold(element, { translate: `${x}px ${y}px`, composite: 'add' });
  return { x, y, animations, heldInPlace };
}

/** With more elements than this, a layout and a paint in every frame cost more than a stretch harms. */
const MOST_TO_LAY_OUT = 100;

/** A box that holds another which travels is always laid out, or the inner one would be stretched. */
export const isHeavy = (element: Element): boolean =>
  element.getElementsByTagName('*').length > MOST_TO_LAY_OUT &&
  !element.querySelector('.ap-shared-element,.ap-animated-layout');

/** Stretches a box from the size at which it was seen. Its top left corner stays, as in a resize. */
function planScale(
  element: HTMLElement,
  box: DOMRect,
  seen: DOMRect,
  timing: Timing,
  last?: Resize,
): () => Resize {
  const path = [seen.width - box.width, seen.height - box.height];
  const goal = sizeOf(element);
  if (last) retarget(timing, last, path);
  return () => {
    const transforms = [`scale(${seen.width / box.width},${seen.height / box.height})`, 'scale(1)'];
    const animations = [
      transforms.map((transform): Keyframe => ({ transform, composite: 'add' })),
      transforms.map(() => ({ transformOrigin: '0 0' })),
    ].map((keyframes) => playOnce(element, keyframes, timing));
    return { goal, path, timing, animations, clock: animations[0]! };
  };
}
