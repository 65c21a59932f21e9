'use client';
import { checkDisplay, detachEffects, timingOf } from '../animation';
import { enqueue, isMotionReduced, isSkipping, oncePerStep, readBeforeCommit } from '../core';
import type { Job, Timing, TimingProps } from '../core';
import { ancestorsFrom, guardAnimations, hasArea, ORIGIN, sizeOf, snapshotOf } from '../layout';
import type { BoxSnapshot, LayoutAnimations, Point } from '../layout';
import { BeforeCommit, parentOf, polymorphic, React, ReducedMotionContext } from '../utils';
import { useElement } from '../utils';
import type { ChildProps, ReducedMotion } from '../utils';
import { travel } from './travel';

export interface AnimatedLayoutProps extends TimingProps, ChildProps {}

const NAME = 'AnimatedLayout';

/** When it renders and finds itself at another place or size, it glides there. */
export const AnimatedLayout = /* @__PURE__ */ polymorphic<AnimatedLayoutProps>(
  NAME,
  function AnimatedLayout({ duration, easing, delay, ...rest }, forwardedRef) {
    const [box] = React.useState(() => new LoneBox());
    const motionSetting = React.useContext(ReducedMotionContext);
    const run = (): void => box.noteStart({ duration, easing, delay }, motionSetting);
    return React.createElement(
      BeforeCommit,
      { when: run, run },
      useElement(NAME, rest, {}, box, forwardedRef),
    );
  },
);

class LoneBox {
  element: HTMLElement | null = null;
  #playing: LayoutAnimations = { detach: detachEffects };
  /** Until it has set off. Further commits in between start from the same snapshot. */
  #seen?: BoxSnapshot;

  ref = (element: Element | null): void => void (this.element = element as HTMLElement | null);

  /** Call just before each commit that renders it. */
  noteStart(props: TimingProps, motionSetting: ReducedMotion): void {
    const { element } = this;
    if (!element || this.#seen || isSkipping() || isMotionReduced(motionSetting)) return;
    const scrolled = readBeforeCommit(() => scrollOf(parentOf(element)));
    this.#seen = { ...snapshotOf(element), ownSize: sizeOf(element) };
    enqueue(this.#start(element, this.#seen, scrolled, props));
  }

  *#start(element: HTMLElement, seen: BoxSnapshot, scrolled: Point, props: TimingProps): Job {
    const timing = (): Timing => timingOf(element, NAME, props);
    // A scroll is no move. Neither is a change above that the browser has made up for by scrolling,
    // and what is fixed or stuck does not go along with one. So the shorter of the two ways is taken.
    const offsetOf = ({ x, y }: Point): Point => {
      const now = scrollOf(parentOf(element));
      return { x: shorter(x, x + scrolled.x - now.x), y: shorter(y, y + scrolled.y - now.y) };
    };
    try {
      if (!hasArea(seen.box)) return;
      const { move, resize } = yield* travel(element, seen, this.#playing, timing, offsetOf);
      const started = [move ?? [], resize ?? []].flat();
      if (process.env.NODE_ENV !== 'production' && move) checkDisplay(element, NAME, ['translate']);
      if (started[0]) guardAnimations(parentOf(element), started);
    } finally {
      this.#seen = undefined;
    }
  }
}

/** How far an element and all that is around it are scrolled. */
const scrollOf = /* @__PURE__ */ oncePerStep((element: Element | undefined): Point =>
  ancestorsFrom(element).reduce(
    ({ x, y }, box) => ({ x: x + box.scrollLeft, y: y + box.scrollTop }),
    ORIGIN,
  ),
);

const shorter = (a: number, b: number): number => (Math.abs(a) < Math.abs(b) ? a : b);
