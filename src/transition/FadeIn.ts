'use client';
import type { SharedTransitionProps } from '../core/props';
import { emptiedChildren } from '../plugins/emptiedChildren';
import { FULL } from '../plugins/lists';
import { serverEntrance } from '../plugins/serverEntrance';
import { createTransition, FADE } from './presets';

export type FadeInProps = SharedTransitionProps;

/** Fades its content in and out. */
export const FadeIn = /* @__PURE__ */ createTransition<FadeInProps>(
  FADE,
  FULL,
  emptiedChildren,
  serverEntrance,
);
