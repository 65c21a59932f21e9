'use client';
import { EnclosingContext, type TimingProps } from '../core';
import { polymorphic, React, ReducedMotionContext, useElement, useIsHydrating } from '../utils';
import { useIsomorphicLayoutEffect, warn } from '../utils';
import type { ChildProps } from '../utils';
import { Morph } from './Morph';

export interface SharedElementProps extends TimingProps, ChildProps {
  /** It travels from where the element with this name was, if that one has just been removed. */
  name: string;
}

/** Morphs, in position, size and content, from the element with the same `name` that it replaces. */
export const SharedElement = /* @__PURE__ */ polymorphic<SharedElementProps>(
  'SharedElement',
  function SharedElement(props, forwardedRef) {
    const { name, duration, easing, delay, ...rest } = props;
    const isHydrating = useIsHydrating();
    const [morph] = React.useState(() => new Morph(isHydrating));
    const motionSetting = React.useContext(ReducedMotionContext);
    // Inside a transition that is leaving, it counts as removed.
    const outer = React.useContext(EnclosingContext);
    const activeName = outer?.show === false ? undefined : name;
    morph.expect(activeName);
    if (process.env.NODE_ENV !== 'production' && !Object.hasOwn(props, 'name')) {
      warn('SharedElement', 'it has no name, so it morphs from nothing. Give both ends one name.');
    }

    useIsomorphicLayoutEffect(() => {
      morph.settings = { props: { duration, easing, delay }, motionSetting };
    });
    useIsomorphicLayoutEffect(() => {
      if (activeName === undefined) return undefined;
      morph.arrive(activeName);
      return () => morph.depart(activeName);
    }, [morph, activeName]);

    return useElement('SharedElement', rest, {}, morph, forwardedRef);
  },
);
