import { animate, hold } from '../playback/animate';
import type { Timing } from '../playback/timing';
import { undoAll, type Undo } from '../shared/undo';

/** What a change of size does to one more element, with the style at each of its two ends. */
export interface Tween {
  element: Element;
  ends: [Keyframe, Keyframe];
}

export type End = 0 | 1;

/** Adds a length to an element's own at one end, and nothing at the other. */
export function addOffset(element: Element, property: string, by: string, end: End = 0): Tween {
  const at = (each: End): Keyframe => ({ [property]: each === end ? by : '0px', composite: 'add' });
  return { element, ends: [at(0), at(1)] };
}

export const steady = (element: Element, style: Keyframe): Tween => ({
  element,
  ends: [style, style],
});

export const holdEnd = (tweens: Tween[], end: End): Animation[] =>
  tweens.map(({ element, ends }) => hold(element, ends[end]));

/** Shows one end, to be measured. */
export const previewEnd = (tweens: Tween[], end: End): Undo =>
  undoAll(holdEnd(tweens, end).map((held) => () => held.cancel()));

/** The keyframes for the stretch between two points of the way, which runs from 0 to 1. */
export const stretchOf = ([first, last]: Tween['ends'], from: number, to: number): Keyframe[] => [
  { ...first, easing: `linear(${from},${to})` },
  last,
];

export const playTweens = (tweens: Tween[], timing: Timing, from = 0, to = 1): Animation[] =>
  tweens.map(({ element, ends }) => animate(element, stretchOf(ends, from, to), timing));
