'use client';
import { createTransition } from '../core/createTransition';
import { withFeatures } from '../core/useController';
import { emptiedChildren } from '../features/emptiedChildren';
import { lifecycle } from '../features/lifecycle';
import type { SharedTransitionProps } from '../features/props';
import { scrollGuards } from '../features/scrollGuards';
import { serverEntrance } from '../features/server-entrance/serverEntrance';
import { offToOneSide, type SlideProps } from '../presets/slide';

export interface SlideInProps extends SharedTransitionProps, SlideProps {}

/** Slides its content in from one side, and out to it. */
export const SlideIn = /* @__PURE__ */ createTransition<SlideInProps>(
  { name: 'SlideIn', hide: offToOneSide, ownProps: ['from', 'distance', 'fade'] },
  /* @__PURE__ */ withFeatures(scrollGuards, lifecycle, emptiedChildren, serverEntrance),
);
