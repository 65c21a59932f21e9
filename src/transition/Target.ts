import { checkDisplay, checkVariables, dashed, detachEffects, isUnderWay } from '../animation';
import { overshoots, pathLeft, physicsOf, playOnce, retarget, timingOf } from '../animation';
import { toCssValue } from '../animation';
import type { RunningAnimation } from '../animation';
import { enqueue, isFade, isMotionReduced, READ, WRITE, type Controller, type Job } from '../core';
import { guardAnimations } from '../layout';
import { computedValue, hasOwn, overrideStyle, parentOf, warn } from '../utils';
import { changedBetween, endCssTransitions, STYLED, TargetStyle, type Goal } from './TargetStyle';

/** One property on its way. Each has its own, so that a width does not hold an opacity back. */
interface PropertyGlide extends RunningAnimation {
  /** What it is heading for. Its `path` is empty unless it set off from a value of the same form. */
  goal: string;
}

const NUMBER = /-?\d*\.?\d+(e-?\d+)?/g;
/** Sizes that a browser cannot glide to. */
const KEYWORD = /^(auto|none|\w+-content)$/;

const numbersIn = (value: string): number[] => (value.match(NUMBER) ?? []).map(Number);

/** Whether two values differ in their numbers alone, as `8px 0px` and `0px 4px` do. */
const haveOneForm = (a: string, b: string): boolean =>
  !/#|var|\//.test(a) && a.replace(NUMBER, '') === b.replace(NUMBER, '');

/** React renders a transition's `to` as its style. This glides there from wherever it is seen. */
export class Target {
  readonly style = new TargetStyle();
  #shown?: Goal;
  #glides = new Map<string, PropertyGlide>();
  /** What was last painted, from a change until its batch. */
  #before?: Goal;

  /** Call after every commit. */
  commit(goal: Goal, controller: Controller): void {
    this.style.commit(goal, controller);
    const before = this.#shown;
    const isOnPage =
      controller.stateFor(controller.options.show) !== 'exited' && controller.isSeen();
    this.#shown = isOnPage ? goal : undefined;
    if (!isOnPage) return this.#glides.forEach(({ clock }) => clock.cancel());
    if (!before || this.#before || JSON.stringify(before.to) === JSON.stringify(goal.to)) return;
    this.#before = before;
    enqueue(this.#glide(controller));
  }

  /** Call when effects are cleaned up. A `to` that changes while React hides the element does not glide. */
  disconnect(): void {
    this.#shown = undefined;
  }

  *#glide(controller: Controller): Job {
    // The stylesheets' transforms are read first.
    yield READ;
    const { element, options } = controller;
    const [before, after] = [this.#before, this.#shown].map((goal) => goal && this.style.of(goal));
    this.#before = undefined;
    if (!element || !before || !after) return;
    const given = timingOf(element, options.name, options.props);
    const isReduced = isMotionReduced(options.motionSetting);
    const changed = changedBetween(before, after);
    if (process.env.NODE_ENV !== 'production') {
      checkDisplay(element, options.name, changed);
      checkVariables(options.name, 'to', element, changed);
    }

    const plans = changed.map((name) => {
      const last = this.#glides.get(name);
      const previous = isUnderWay(last) ? last : undefined;
      const [old, next] = [before[name], after[name]].map((value) =>
        value === undefined ? '' : toCssValue(name, value),
      ) as [string, string];
      const resolve = (value: string): string =>
        value && !KEYWORD.test(value) ? value : computed(element, name, value);

      let goal = resolve(next);
      const putBack = detachEffects(controller.playback?.animations ?? []);
      let seen = previous ? computedValue(element, dashed(name)) : resolve(old);
      putBack();
      // A spring needs one unit at both ends, to tell its speed in.
      if (physicsOf(given) && !haveOneForm(previous?.goal ?? seen, goal))
        [seen, goal] = [computed(element, name, seen), computed(element, name, goal)];
      // The numbers tell only its speed. Where it is, the browser says.
      const [from, left, ends] = [previous?.goal ?? seen, pathLeft(previous), numbersIn(goal)];
      const path = haveOneForm(from, goal)
        ? numbersIn(from).map((each, i) => each + (left[i] ?? 0) - ends[i]!)
        : [];
      const timing = { ...given };
      if (previous) retarget(timing, previous, path);
      const isStill = (isReduced && !isFade(name)) || flipsHalfWay(name, seen, goal);
      if (process.env.NODE_ENV !== 'production' && isStill && !isReduced && name[0] !== '-') {
        const fix = 'Put it in style, or fade between two elements.';
        warn(options.name, `to.${name} cannot glide to "${goal}", so it changes at once. ${fix}`);
      }
      return { name, seen, isStill, goal, path, timing };
    });

    endCssTransitions(element, changed);
    yield WRITE;
    for (const { name, seen, isStill, ...glide } of plans) {
      this.#glides.get(name)?.clock.cancel();
      if (isStill) continue;
      const clock = playOnce(element, [{ [name]: seen }, { [name]: glide.goal }], glide.timing);
      this.#glides.set(name, { ...glide, clock });
      if (!isFade(name) && overshoots(glide.timing.easing))
        guardAnimations(parentOf(element), [clock]);
    }
    // An entrance or an exit plays on top of the element's own style, so it has to come later.
    const keyframes = controller.playback?.keyframes;
    if (keyframes?.some((each) => changed.some((name) => name in each))) controller.replan();
  }
}

/** Whether a browser has no values between these two: images, or keywords that name no colour. */
const flipsHalfWay = (name: string, start: string, goal: string): boolean =>
  /gradient|url\(/.test(start + goal) ||
  // An element is kept shown until it has faded.
  !(/\d|^visibility|^display/.test(name + start + goal) || CSS.supports('color', goal));

/** What a property computes to with this inline value, or with none, whatever is animating it. */
function computed(element: HTMLElement, name: string, value: string): string {
  const property = dashed(name);
  const undo = overrideStyle(element, { [property]: value || STYLED });
  endCssTransitions(element, [name]);
  // No browser glides to a `max-height` of `none`, so that stands for the height.
  const source = hasOwn(element, property) ? property : property.replace(/^max-/, '');
  const result = getComputedStyle(element).getPropertyValue(source);
  undo();
  return result;
}
