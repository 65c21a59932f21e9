import { dashed, expandShorthands, type OwnTransforms, type Style } from '../animation';
import { enqueue, joinBatch, READ, together, WRITE, type Controller, type Job } from '../core';
import { canPaint, computedValue, native, overrideStyle, phaseOf, setPhase } from '../utils';
import { undoAll } from '../utils';
import type { Undo } from '../utils';

/** What one render asks for. */
export interface Goal {
  to: object;
  tag: unknown;
  /** The user's own `style`. */
  inline: OwnTransforms | undefined;
}

const OWN = ['translate', 'transform'] as const;

export const changedBetween = (a: Style, b: Style): string[] =>
  Object.keys({ ...a, ...b }).filter((name) => a[name] !== b[name]);

/** The inline style for `to`. Its shorthands add to the element's own transforms, and hide none. */
export class TargetStyle {
  /** Those of the stylesheets. Only a browser can tell them, so a first render goes without. */
  styled: OwnTransforms = {};
  #readFor?: { element: Element; classes: string | null };

  ownTransforms({ inline }: Goal): OwnTransforms {
    return withoutNone((name) => inline?.[name] ?? this.styled[name]);
  }

  of(goal: Goal): Style {
    return expandShorthands(goal.to, goal.tag, this.ownTransforms(goal));
  }

  /** Call after every commit. The stylesheets are read again for another element or other classes. */
  commit(goal: Goal, controller: Controller): void {
    const { element, options } = controller;
    const state = controller.stateFor(options.show);
    const style = this.of(goal);
    const hasTransform = [...OWN, 'rotate', 'scale'].some((name) => name in style);
    if (!hasTransform || !element || state === 'exited' || !canPaint()) return;
    const classes = element.getAttribute('class');
    if (this.#readFor?.element === element && this.#readFor.classes === classes) return;
    this.#readFor = { element, classes };
    enqueue(join({ target: this, goal, style, element, controller }));
  }
}

interface Reading {
  target: TargetStyle;
  goal: Goal;
  /** What has been rendered. */
  style: Style;
  element: HTMLElement;
  controller: Controller;
}

const collect = /* @__PURE__ */ together((all: Reading[]) => joinBatch(readAll(all)));

// eslint-disable-next-line require-yield -- it acts in the first step
function* join(reading: Reading): Job {
  collect(reading);
}

/** Important, this gives what the stylesheets say, whatever is inline or animated. */
export const STYLED = 'revert-layer';

/** One job for all the elements of a commit, ahead of their glides. */
function* readAll(all: Reading[]): Job {
  const settle = (): void => {
    for (const { element } of all) endCssTransitions(element, OWN);
  };
  const undo = undoAll([
    previewEntered(all.map(({ element }) => element)),
    ...all.map(({ element }) => overrideStyle(element, { translate: STYLED, transform: STYLED })),
  ]);
  settle();
  for (const { element, target } of all) {
    const styled = withoutNone((name) => computedValue(element, name));
    // What it has only for the moment must not be kept, unless it may be what centres it.
    const isPassing =
      native(element).matches(':hover,:focus') &&
      !/absolute|fixed/.test(getComputedStyle(element).position);
    target.styled = isPassing ? { ...styled, transform: target.styled.transform } : styled;
  }
  undo();
  settle();

  const changesOf = ({ target, goal, style }: Reading): string[] =>
    changedBetween(style, target.of(goal));
  const outdated = all.filter((reading) => changesOf(reading).length);
  yield WRITE;
  for (const { controller } of outdated) {
    controller.options.rerender();
    if (controller.state === 'beforeEnter') controller.replan();
  }
  yield READ;
  for (const reading of outdated) endCssTransitions(reading.element, changesOf(reading));
}

/** Takes away a start state that the user's CSS gives these elements. */
function previewEntered(elements: HTMLElement[]): Undo {
  const waiting = elements.filter((element) => phaseOf(element) === 'beforeEnter');
  const show = (phase: string): void => {
    for (const element of waiting) setPhase(element, phase);
    // Nothing has been painted yet, so whatever eases now does so for this.
    for (const each of waiting.flatMap((element) => element.getAnimations({ subtree: true })))
      if ('transitionProperty' in each) each.cancel();
  };
  show('entered');
  return () => show('beforeEnter');
}

const withoutNone = (valueOf: (name: (typeof OWN)[number]) => unknown): OwnTransforms =>
  Object.fromEntries(
    OWN.map((name) => [name, valueOf(name)]).filter(([, value]) => value && value !== 'none'),
  );

/**
 * Ends the user's CSS transitions of these properties, after the kit has changed them inline. One
 * would play under the kit's own glide, and show again if it outlasted that.
 */
export function endCssTransitions(element: Element, names: readonly string[]): void {
  if (!/[1-9]/.test(getComputedStyle(element).transitionDuration)) return;
  // A transition is named after a longhand.
  const { style } = element.ownerDocument.createElement('i');
  for (const name of names) style.setProperty(dashed(name), 'initial');
  for (const animation of element.getAnimations() as CSSTransition[]) {
    if (style.getPropertyValue(animation.transitionProperty)) animation.cancel();
  }
}
