'use client';
import { useKeyframes } from '../move/useKeyframes';
import type { KeyframeProps, SharedTransitionProps } from '../presence/types';
import { useTransitionElement } from '../presence/useTransitionElement';
import { polymorphic } from '../shared/polymorphic';

export interface TransitionProps extends SharedTransitionProps, KeyframeProps {}

/** Plays from a keyframe of yours, glides to `to`, or waits for your CSS on `[data-phase]`. */
export const Transition = /* @__PURE__ */ polymorphic<TransitionProps>(
  'Transition',
  function Transition({ from, exitTo, to, ...props }, ref) {
    const behaviour = useKeyframes('Transition', { from, exitTo, to }, props.as);
    return useTransitionElement(props, ref, behaviour);
  },
);
