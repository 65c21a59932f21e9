'use client';
import { createTransition } from '../core/createTransition';
import { withFeatures } from '../core/useController';
import { emptiedChildren } from '../features/emptiedChildren';
import { lifecycle } from '../features/lifecycle';
import type { SharedTransitionProps } from '../features/props';
import { scrollGuards } from '../features/scrollGuards';
import { serverEntrance } from '../features/server-entrance/serverEntrance';
import { scaledDown, type ScaleProps } from '../presets/scale';

export interface ScaleInProps extends SharedTransitionProps, ScaleProps {}

/** Grows its content in, and shrinks it out. */
export const ScaleIn = /* @__PURE__ */ createTransition<ScaleInProps>(
  { name: 'ScaleIn', hide: scaledDown, ownProps: ['scale', 'origin', 'fade'] },
  /* @__PURE__ */ withFeatures(scrollGuards, lifecycle, emptiedChildren, serverEntrance),
);
