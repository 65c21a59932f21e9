'use client';
import { createTransition } from '../presence/createTransition';
import type { SharedTransitionProps } from '../presence/types';

export type FadeInProps = SharedTransitionProps;

/** Fades its content in and out. */
export const FadeIn = /* @__PURE__ */ createTransition<FadeInProps>('FadeIn', () => ({
  opacity: 0,
}));
