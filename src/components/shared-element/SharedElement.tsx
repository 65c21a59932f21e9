'use client';
import { useContext, useState, type ReactNode } from 'react';
import { ReducedMotionContext } from '../../core/context';
import { EnclosingContext } from '../../features/following';
import type { TimingProps } from '../../playback/timing';
import { useElement, useIsHydrating, useIsomorphicLayoutEffect } from '../../shared/hooks';
import { polymorphic } from '../../shared/polymorphic';
import { warn } from '../../shared/warn';
import { SharedMove } from './SharedMove';

export interface SharedElementProps extends TimingProps {
  /** It travels from where the element with this name was, if that one has just been removed. */
  name: string;
  /**
   * Move the one child element, with no wrapper. The child must take a `ref`.
   * @default false
   */
  asChild?: boolean | undefined;
  /** The content. */
  children?: ReactNode;
}

/** Morphs, in position, size and content, from the element with the same `name` that it replaces. */
export const SharedElement = /* @__PURE__ */ polymorphic<SharedElementProps>(
  'SharedElement',
  function SharedElement(props, forwardedRef) {
    const { name, duration, easing, delay, ...rest } = props;
    const isHydrating = useIsHydrating();
    const [sharedMove] = useState(() => new SharedMove(isHydrating));
    const reducedMotion = useContext(ReducedMotionContext);
    // Inside a transition that is leaving, it counts as removed.
    const activeName = useContext(EnclosingContext)?.show === false ? undefined : name;
    sharedMove.expect(activeName);
    if (process.env.NODE_ENV !== 'production' && !Object.hasOwn(props, 'name')) {
      warn('SharedElement', 'it has no name, so it morphs from nothing. Give both ends one name.');
    }

    useIsomorphicLayoutEffect(() => {
      sharedMove.settings = { props: { duration, easing, delay }, reducedMotion };
    });
    useIsomorphicLayoutEffect(() => {
      if (activeName === undefined) return undefined;
      sharedMove.arrive(activeName);
      return () => sharedMove.depart(activeName);
    }, [sharedMove, activeName]);

    return useElement('SharedElement', rest, {}, sharedMove, forwardedRef);
  },
);
