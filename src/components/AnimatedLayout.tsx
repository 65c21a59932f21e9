'use client';
import { Component, createElement, useContext, useState, type ReactNode } from 'react';
import { ReducedMotionContext } from '../core/context';
import { hasArea } from '../move/geometry';
import { knownScrolls, scrollAround, sizeOf, snapshotOf, type BoxSnapshot } from '../move/snapshot';
import { travel, type LayoutAnimations } from '../move/travel';
import { enqueue, type Job } from '../paint/batch';
import { checkDisplay } from '../playback/checkDisplay';
import { isMotionReduced, type ReducedMotion } from '../playback/reducedMotion';
import { isSkipping } from '../playback/skip';
import { themeOf } from '../playback/theme';
import { readTiming, type Timing, type TimingProps } from '../playback/timing';
import { releaseScrollbars } from '../scrollport/scrollbars';
import { polymorphic } from '../shared/polymorphic';
import { useElement } from '../shared/useElement';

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
    const [owner] = useState(createOwner);
    const reducedMotion = useContext(ReducedMotionContext);
    return createElement(
      Flip,
      { owner, timingProps: { duration, easing, delay }, reducedMotion },
      useElement(NAME, rest, {}, owner, forwardedRef),
    );
  },
);

function createOwner() {
  const owner = {
    element: null as HTMLElement | null,
    ref: (element: Element | null) => void (owner.element = element as HTMLElement | null),
  };
  return owner;
}

interface FlipProps {
  owner: { element: HTMLElement | null };
  timingProps: TimingProps;
  reducedMotion: ReducedMotion;
  children?: ReactNode;
}

/** A class, because no hook runs just before React changes the DOM. */
class Flip extends Component<FlipProps> {
  #playing: LayoutAnimations = {};
  /** Until it has set off. Further commits in between start from the same picture. */
  #seen?: BoxSnapshot;

  override getSnapshotBeforeUpdate(): null {
    const { owner, reducedMotion } = this.props;
    const { element } = owner;
    const mayMove = element && !isSkipping() && !isMotionReduced(reducedMotion);
    if (mayMove && !this.#seen) {
      this.#seen = {
        ...snapshotOf(element),
        ownSize: sizeOf(element),
        scrolled: scrollAround(element),
      };
      enqueue(this.#start(element, this.#seen));
    }
    return null;
  }

  *#start(element: HTMLElement, seen: BoxSnapshot): Job {
    const timing = (): Timing => readTiming(themeOf(element, NAME), this.props.timingProps, false);
    try {
      if (hasArea(seen.box)) yield* travel(element, seen, this.#playing, timing);
      if (process.env.NODE_ENV !== 'production' && this.#playing.lastMove)
        checkDisplay(element, NAME, ['translate']);
    } finally {
      this.#seen = undefined;
    }
  }

  override componentDidUpdate(): void {
    knownScrolls.clear();
  }

  override componentWillUnmount = releaseScrollbars;

  override render(): ReactNode {
    return this.props.children;
  }
}
