import { physicsOf, retarget, type RunningAnimation } from '../../animation';
import type { Timing } from '../../core';
import { isLaidOut, px } from '../../utils';
import { HORIZONTAL, VERTICAL, type Axis, type GlideAxis } from './axes';
import { escapingMargin, escapingOverlap, isInBlock, marginBeyond, type Edge } from './flow';
import { clipOf, steadyStyle } from './hold';

/** The room that an element takes, as CSS lengths in layout pixels, which no transform affects. */
export interface Box {
  width: number;
  height: number;
  /** These include the margins of children that reach out of the element. */
  marginTop: number;
  marginBottom: number;
}

/** @param isHeld A glide is keeping the children's margins in. */
export function measureBox(element: HTMLElement, isHeld: boolean): Box | undefined {
  const style = getComputedStyle(element);
  if (!isLaidOut(element) || style.height === 'auto') return undefined;
  const margin = (edge: Edge): number => {
    const own = px(style[`margin${edge}`]);
    return isHeld ? own : Math.max(own, escapingMargin(element, edge), 0) + Math.min(own, 0);
  };
  // On the way, negative margins stay inside as well, and the children reach out instead.
  const overlap = isHeld ? 0 : escapingOverlap(element, 'Top') + escapingOverlap(element, 'Bottom');
  const box: Box = {
    width: px(style.width),
    height: Math.max(px(style.height) + overlap, 0),
    marginTop: margin('Top'),
    marginBottom: margin('Bottom'),
  };

  // The margins around an empty block collapse through it, but not once it has a height.
  const isEmpty = !isHeld && !element.offsetHeight && /visible|clip/.test(style.overflowY);
  if (isEmpty && /^(block|list-item)$/.test(style.display) && isInBlock(element)) {
    const above = Math.max(box.marginTop, marginBeyond(element, 'Top'));
    const below = marginBeyond(element, 'Bottom');
    const gap = Math.max(box.marginBottom - above, below - above, 0);
    box.marginBottom = gap < below ? gap - below : gap;
  }
  return box;
}

/** Less than this is rounding. */
export const differs = (a: number, b: number): boolean => Math.abs(a - b) > 0.1;

/** A change of size, from one box to another. */
export interface SizeChange {
  from: Box;
  to: Box;
  /** The lengths that glide. */
  keys: (keyof Box)[];
}

export interface RunningGlide extends SizeChange, RunningAnimation {
  /** The longest distance since it was last at rest, which is what takes the whole duration. */
  span: number;
}

/** Works out which lengths of the element can glide. Parts of a table have none. */
export function sizeChangeOf(
  element: Element,
  from: Box,
  to: Box,
  axis: GlideAxis,
  previous?: SizeChange,
): SizeChange {
  const style = getComputedStyle(element);
  const keys: SizeChange['keys'] = [];
  const hasMargins =
    style.display === 'table' || (/^(block|list-item)$/.test(style.display) && isInBlock(element));
  const widths = [from, previous?.from ?? to].map(({ width }) => width);
  if (axis !== 'width') keys.push('height');
  if (axis !== 'width' && hasMargins) keys.push('marginTop', 'marginBottom');
  if (axis !== 'height' && widths.some((width) => differs(width, to.width))) keys.push('width');
  return { from, to, keys: /table-/.test(style.display) ? [] : keys };
}

export const isAwayFromGoal = ({ to, keys }: SizeChange, box: Box): boolean =>
  keys.some((key) => differs(box[key], to[key]));

export const axesOf = ({ keys }: SizeChange): Axis[] =>
  [VERTICAL, HORIZONTAL].filter(({ size }) => keys.includes(size));

/** How much more room it takes at the end, downwards. */
export const growthOf = ({ from, to, keys }: SizeChange): number =>
  keys.reduce((sum, key) => sum + (key === 'width' ? 0 : to[key] - from[key]), 0);

/** Read them at the natural size. A `table` keeps that, and its bottom margin glides. */
export function keyframesOf(
  element: HTMLElement,
  sizeChange: SizeChange,
  clip?: boolean,
): Keyframe[] {
  const { from, to, keys } = sizeChange;
  const first = { ...from };
  if (getComputedStyle(element).display === 'table') {
    first.marginBottom += from.height - to.height;
    first.height = to.height;
  }
  const steady = steadyStyle(element, axesOf(sizeChange));
  const clips = clip ? clipOf(element, axesOf(sizeChange)) : [];
  // Content that wraps on the way must not push the page about.
  if (!keys.includes('height')) steady.height = `${to.height}px`;
  return [first, to].map((box, index) => ({
    ...steady,
    ...clips[index],
    ...Object.fromEntries(keys.map((key) => [key, `${box[key]}px`])),
  }));
}

/** Fits `timing` to the change of size, and to the glide that it takes over from. */
export function fitTiming(
  { from, to, keys }: SizeChange,
  timing: Timing,
  previous: RunningGlide | undefined,
  takesWholeTime: boolean,
): Omit<RunningGlide, 'clock' | keyof SizeChange> {
  const lengths = ['height', 'marginTop', 'marginBottom', 'width'] as const;
  const path = lengths.map((key) => (keys.includes(key) ? to[key] - from[key] : 0));
  const distance = Math.max(...path.map(Math.abs));
  const span = Math.max(distance, previous?.span ?? 0);
  if (!physicsOf(timing) && !takesWholeTime) timing.duration *= distance / span;
  if (previous) retarget(timing, previous, path);
  return { timing, path, span };
}
