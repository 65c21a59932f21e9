'use client';
import { Component, useContext, useState, type ReactNode } from 'react';
import { hasArea } from '../move/geometry';
import { scrollAround, sight, sizeOf, type Sighting } from '../move/sighting';
import { travel, type Journey } from '../move/travel';
import { enqueue, type Job } from '../paint/batch';
import { isMotionReduced, type ReducedMotion } from '../playback/reducedMotion';
import { isSkipping } from '../playback/skip';
import type { TimingProps } from '../playback/timing';
import { ReducedMotionContext } from '../presence/context';
import { windowOf } from '../shared/environment';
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
    return (
      <Flip owner={owner} timing={{ duration, easing, delay }} reducedMotion={reducedMotion}>
        {useElement(NAME, rest, {}, owner, forwardedRef)}
      </Flip>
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
  timing: TimingProps;
  reducedMotion: ReducedMotion;
  children: ReactNode;
}

/** A class, because no hook runs just before React changes the DOM. */
class Flip extends Component<FlipProps> {
  #journey: Journey = {};
  /** Until it has set off. Further commits in between start from the same picture. */
  #seen?: Sighting;

  override getSnapshotBeforeUpdate(): null {
    const { owner, reducedMotion } = this.props;
    const { element } = owner;
    if (!element || this.#seen || isSkipping()) return null;
    if (isMotionReduced(reducedMotion, windowOf(element))) return null;
    this.#seen = { ...sight(element), size: sizeOf(element), scroll: scrollAround(element) };
    enqueue(this.#setOff(element, this.#seen));
    return null;
  }

  *#setOff(element: HTMLElement, seen: Sighting): Job {
    const options = { name: NAME, props: this.props.timing, journey: this.#journey };
    try {
      if (hasArea(seen.box)) yield* travel(element, seen, options);
    } finally {
      this.#seen = undefined;
    }
  }

  // React asks for both.
  override componentDidUpdate(): void {}

  override render(): ReactNode {
    return this.props.children;
  }
}
