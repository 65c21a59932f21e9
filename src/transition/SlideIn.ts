'use client';
import type { SlideProps } from '../animation/slide';
import type { SharedTransitionProps } from '../core/props';
import { emptiedChildren } from '../plugins/emptiedChildren';
import { FULL } from '../plugins/lists';
import { scrollGuards } from '../plugins/scrollGuards';
import { serverEntrance } from '../plugins/serverEntrance';
import { createTransition, SLIDE } from './presets';

export interface SlideInProps extends SharedTransitionProps, SlideProps {}

/** Slides its content in from one side, and out to it. */
export const SlideIn = /* @__PURE__ */ createTransition<SlideInProps>(
  SLIDE,
  scrollGuards,
  FULL,
  emptiedChildren,
  serverEntrance,
);
