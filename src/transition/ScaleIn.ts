'use client';
import type { ScaleProps } from '../animation/scale';
import type { SharedTransitionProps } from '../core/props';
import { emptiedChildren } from '../plugins/emptiedChildren';
import { FULL } from '../plugins/lists';
import { scrollGuards } from '../plugins/scrollGuards';
import { serverEntrance } from '../plugins/serverEntrance';
import { createTransition, SCALE } from './presets';

export interface ScaleInProps extends SharedTransitionProps, ScaleProps {}

/** Grows its content in, and shrinks it out. */
export const ScaleIn = /* @__PURE__ */ createTransition<ScaleInProps>(
  SCALE,
  scrollGuards,
  FULL,
  emptiedChildren,
  serverEntrance,
);
