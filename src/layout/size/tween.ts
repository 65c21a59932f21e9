import { animate, hold } from '../../animation';
import type { Timing } from '../../core';

/** What a change of size does to one more element, with the style at each of its two ends. */
export interface Tween {
  element: Element;
  ends: [Keyframe, Keyframe];
}

/** Adds a length to an element's own at the first end, and nothing at the other. */
export const addOffset = (element: Element, property: string, by: string): Tween => ({
  element,
  ends: [
    { [property]: by, composite: 'add' },
    { [property]: '0px', composite: 'add' },
  ],
});

export const holding = (element: Element, style: Keyframe): Tween => ({
  element,
  ends: [style, style],
});

/** Shows the first end until the animations are cancelled. */
export const holdStart = (tweens: Tween[]): Animation[] =>
  tweens.map(({ element, ends }) => hold(element, ends[0]));

/** The keyframes for the stretch between two points of the way, which runs from 0 to 1. */
export const stretchOf = ([first, last]: Tween['ends'], from: number, to: number): Keyframe[] => [
  { ...first, easing: `linear(${from},${to})` },
  last,
];

export const playTweens = (tweens: Tween[], timing: Timing, from = 0, to = 1): Animation[] =>
  tweens.map(({ element, ends }) => animate(element, stretchOf(ends, from, to), timing));
