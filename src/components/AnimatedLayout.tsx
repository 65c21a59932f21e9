'use client';
import { createElement, useContext, useState, type ReactNode } from 'react';
import { ReducedMotionContext } from '../core/context';
import { hasArea, scrollOf, sizeOf, snapshotOf, type BoxSnapshot } from '../move/geometry';
import { travel, type LayoutAnimations } from '../move/travel';
import { enqueue, readBeforeCommit, type Job } from '../paint/batch';
import { checkDisplay } from '../playback/checks';
import { isMotionReduced, isSkipping, type ReducedMotion } from '../playback/settings';
import { themeOf } from '../playback/theme';
import { readTiming, type Timing, type TimingProps } from '../playback/timing';
import { guardAnimations } from '../scrollport/scrollbars';
import { BeforeCommit } from '../shared/BeforeCommit';
import { parentOf } from '../shared/dom';
import { useElement } from '../shared/hooks';
import { polymorphic } from '../shared/polymorphic';

export interface AnimatedLayoutProps extends TimingProps {
  /**
   * Move the one child element, with no wrapper. The child must take a `ref`.
   * @default false
   */
  asChild?: boolean | undefined;
  /** The content. */
  children?: ReactNode;
}

const NAME = 'AnimatedLayout';

/** When it renders and finds itself at another place or size, it glides there. */
export const AnimatedLayout = /* @__PURE__ */ polymorphic<AnimatedLayoutProps>(
  NAME,
  function AnimatedLayout({ duration, easing, delay, ...rest }, forwardedRef) {
    const [box] = useState(() => new LoneBox());
    const reducedMotion = useContext(ReducedMotionContext);
    const run = (): void => box.noteStart({ duration, easing, delay }, reducedMotion);
    return createElement(
      BeforeCommit,
      { when: run, run },
      useElement(NAME, rest, {}, box, forwardedRef),
    );
  },
);

class LoneBox {
  element: HTMLElement | null = null;
  #playing: LayoutAnimations = {};
  /** Until it has set off. Further commits in between start from the same snapshot. */
  #seen?: BoxSnapshot;

  ref = (element: Element | null): void => void (this.element = element as HTMLElement | null);

  /** Call just before each commit that renders it. */
  noteStart(props: TimingProps, reducedMotion: ReducedMotion): void {
    const { element } = this;
    if (!element || this.#seen || isSkipping() || isMotionReduced(reducedMotion)) return;
    const scrolled = readBeforeCommit(() => scrollOf(parentOf(element)));
    this.#seen = { ...snapshotOf(element), ownSize: sizeOf(element), scrolled };
    enqueue(this.#start(element, this.#seen, props));
  }

  *#start(element: HTMLElement, seen: BoxSnapshot, props: TimingProps): Job {
    const timing = (): Timing => readTiming(themeOf(element, NAME), props, false);
    try {
      if (!hasArea(seen.box)) return;
      const { move, resize } = yield* travel(element, seen, this.#playing, timing);
      const started = [move ?? [], resize ?? []].flat();
      if (process.env.NODE_ENV !== 'production' && move) checkDisplay(element, NAME, ['translate']);
      if (started[0]) guardAnimations(parentOf(element), started);
    } finally {
      this.#seen = undefined;
    }
  }
}
