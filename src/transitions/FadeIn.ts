'use client';
import { createTransition } from './createTransition';
import type { SharedTransitionProps } from './types';

export type FadeInProps = SharedTransitionProps;

/** Fades its content in and out. */
export const FadeIn = /* @__PURE__ */ createTransition<FadeInProps>('FadeIn', () => ({
  opacity: 0,
}));
