'use client';
import { keyframePlayer, TRANSPARENT } from '../playback/keyframePlayer';
import { scaledDown, type ScaleProps } from '../presets/scale';
import { offToOneSide, type SlideProps } from '../presets/slide';
import { polymorphic } from '../shared/polymorphic';
import type { LiteComponent, LiteTransitionProps } from './types';
import { useTransition } from './useTransition';

export type FadeInProps = LiteTransitionProps;
export interface SlideInProps extends LiteTransitionProps, SlideProps {}
export interface ScaleInProps extends LiteTransitionProps, ScaleProps {}

/** Fades its content in and out. */
export const FadeIn: LiteComponent<FadeInProps> = /* @__PURE__ */ polymorphic<FadeInProps>(
  'FadeIn',
  function FadeIn(props, ref) {
    return useTransition(
      'FadeIn',
      props,
      ref,
      keyframePlayer(() => TRANSPARENT),
    );
  },
);

/** Slides its content in from one side, and out to it. */
export const SlideIn: LiteComponent<SlideInProps> = /* @__PURE__ */ polymorphic<SlideInProps>(
  'SlideIn',
  function SlideIn(props, ref) {
    const { from, distance, fade, ...rest } = props;
    return useTransition(
      'SlideIn',
      rest,
      ref,
      keyframePlayer((options) => offToOneSide(props, options)),
    );
  },
);

/** Grows its content in, and shrinks it out. */
export const ScaleIn: LiteComponent<ScaleInProps> = /* @__PURE__ */ polymorphic<ScaleInProps>(
  'ScaleIn',
  function ScaleIn(props, ref) {
    const { scale, origin, fade, ...rest } = props;
    return useTransition(
      'ScaleIn',
      rest,
      ref,
      keyframePlayer((options) => scaledDown(props, options)),
    );
  },
);
