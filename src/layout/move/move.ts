import { isUnderWay, playOnce, retarget, shareLeft } from '../../animation';
import type { detachEffects, RunningAnimation } from '../../animation';
import type { Timing } from '../../core';
import { childrenOf, hasOwn, px, toPx } from '../../utils';
import { readSize } from '../readSize';
import { extraRoom } from '../size/flow';
import { innerHeightOf } from '../size/hold';
import { sizeOf, type Point } from './geometry';

/** An element on its way from where it was seen to its place in the layout. */
export type Move = RunningAnimation;

export const isNegligible = (path: number[]): boolean => Math.hypot(...path) < 0.1;

/**
 * Reads what it takes to start an element at an offset, and let it glide to its place: the
 * "invert" and "play" of FLIP.
 * @param previous The move that it was on. Stopping that is left to the caller.
 * @param mustAdd An entrance or an exit may be using the same property.
 * @returns The write.
 */
export function planMove(
  element: Element,
  { x, y }: Point,
  given: Timing,
  previous?: Move,
  mustAdd?: boolean,
): () => Move {
  const timing = { ...given };
  const path = [x, y];
  if (previous && shareLeft(previous)) retarget(timing, previous, path);
  // Adding takes an animation off the compositor, so it is done only when there is something to add to.
  const adds = mustAdd || hasOwn(element, 'translate');

  const keyframes = [`${x}px ${y}px`, '0px 0px'].map((translate) => ({ translate }));
  const options = { ...timing, composite: adds ? 'add' : 'replace' };
  return () => ({ clock: playOnce(element, keyframes, options), timing, path });
}

/** A box on its way to its new size. It is laid out at each size, and so is never stretched. */
export interface Resize extends RunningAnimation {
  animations: Animation[];
  /** The size that it is heading for. */
  goal: number[];
}

/** With this, an element is exactly as large as its `width` and `height` say. */
export const UNBOUNDED = {
  boxSizing: 'border-box',
  minWidth: 0,
  minHeight: 0,
  maxWidth: 'none',
  maxHeight: 'none',
};

export type Pair = [width: number, height: number];

/**
 * Reads, at its natural size, what it takes to start a box larger by `path`. Its margins make up the
 * difference, so nothing around it moves.
 * @param previous The resize that it was on. Stopping that is left to the caller.
 * @param look What else glides, as it is at the start and at the end.
 * @returns The write.
 */
export function planResize(
  element: HTMLElement,
  path: Pair,
  given: Timing,
  previous: Resize | undefined,
  look: Keyframe[],
): () => Resize {
  const [wider, taller] = path;
  const timing = { ...given };
  if (isUnderWay(previous)) retarget(timing, previous, path);
  const style = getComputedStyle(element);
  const goal = sizeOf(element);
  const { width = 0, height = 0 } = readSize(element) ?? {};
  const steady: Keyframe = { ...UNBOUNDED, flex: 'none' };
  const grows = wider < 0 || taller < 0;
  if (style.overflow === 'visible' && grows && !look[0]?.clipPath) steady.overflow = 'clip';
  if (innerHeightOf(element) < 2 * px(style.fontSize)) steady.whiteSpace = 'nowrap';

  const keyframes = [1, 0].map((share, index) => ({
    ...steady,
    // Computed lengths are rounded, and a width a hair too small would wrap its last word.
    width: toPx(Math.max(width + 0.01 + wider * share, 0)),
    height: toPx(Math.max(height + taller * share, 0)),
    marginRight: toPx(px(style.marginRight) - 0.01 - wider * share),
    ...look[index],
  }));
  const parts: [Element, Keyframe[]][] = [
    [element, keyframes],
    [element, extraRoom(element, 'Bottom', -taller, true)],
  ];
  // The items of a flex box would be squeezed into the room that there is at first.
  const main = style.flexDirection.startsWith('row') ? 'Width' : 'Height';
  if (grows && style.display.includes('flex') && element.childElementCount > 1) {
    for (const child of childrenOf(element)) {
      const least = { [`min${main}`]: getComputedStyle(child).getPropertyValue(main) };
      if (!travellers.has(child)) parts.push([child, [least, least]]);
    }
  }
  return () => {
    const animations = parts.map(([part, frames]) => playOnce(part, frames, timing));
    return { goal, path, timing, animations, clock: animations[0]! };
  };
}

/** The elements of `AnimatedLayout` and `SharedElement`, which see to their own size. */
export const travellers = /* @__PURE__ */ new WeakSet<Element>();

/** What a box is playing. Whoever takes over from it is given this, and keeps its speed. */
export interface LayoutAnimations {
  lastMove?: Move;
  lastResize?: Resize;
  /** Given if it is the same element that goes on, with these on it. */
  detach?: typeof detachEffects;
}
