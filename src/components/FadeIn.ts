'use client';
import { createTransition } from '../core/createTransition';
import { withFeatures } from '../core/useController';
import { emptiedChildren } from '../features/emptiedChildren';
import { lifecycle } from '../features/lifecycle';
import type { SharedTransitionProps } from '../features/props';
import { serverEntrance } from '../features/server-entrance/serverEntrance';
import { TRANSPARENT } from '../playback/keyframePlayer';

export type FadeInProps = SharedTransitionProps;

/** Fades its content in and out. */
export const FadeIn = /* @__PURE__ */ createTransition<FadeInProps>(
  { name: 'FadeIn', hide: () => TRANSPARENT },
  /* @__PURE__ */ withFeatures(lifecycle, emptiedChildren, serverEntrance),
);
