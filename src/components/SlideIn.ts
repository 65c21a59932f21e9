'use client';
import { offToOneSide, type Side } from '../playback/slide';
import { createTransition } from '../presence/createTransition';
import type { SharedTransitionProps } from '../presence/types';
import { withinScrollport } from '../scrollport/withinScrollport';

export interface SlideInProps extends SharedTransitionProps {
  /**
   * The side that it comes from and leaves to. `start` and `end` follow the text's direction.
   * @default 'bottom'
   */
  from?: Side | undefined;
  /**
   * How far it travels: pixels, or any CSS length. `"100%"` is its own size, as for a drawer.
   * @default var(--ap-distance, 16px)
   */
  distance?: number | string | undefined;
  /**
   * Fade while sliding.
   * @default true
   */
  fade?: boolean | undefined;
}

/** Slides its content in from one side, and out to it. */
export const SlideIn = /* @__PURE__ */ createTransition<SlideInProps>(
  'SlideIn',
  offToOneSide,
  ['from', 'distance', 'fade'],
  withinScrollport,
);
