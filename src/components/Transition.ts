'use client';
import { playerFor } from '../presence/playerFor';
import type { KeyframeProps, SharedTransitionProps } from '../presence/types';
import { useTransitionElement } from '../presence/useTransitionElement';
import { polymorphic } from '../shared/polymorphic';

export interface TransitionProps extends SharedTransitionProps, KeyframeProps {}

/** Plays from a keyframe of yours or, with no `from`, waits for your CSS on `[data-phase]`. */
export const Transition = /* @__PURE__ */ polymorphic<TransitionProps>(
  'Transition',
  function Transition({ from, exitTo, ...props }, ref) {
    const player = playerFor(from, exitTo);
    return useTransitionElement(props, ref, { name: 'Transition', player });
  },
);
