'use client';
import { keyframePlayer, offToOneSide, scaledDown, TRANSPARENT } from '../animation';
import type { ScaleProps, SlideProps } from '../animation';
import type { CoreTransitionProps, PlayOptions, Plugin, SharedTransitionProps } from '../core';
import { withinScrollport } from '../layout';
import { emptiedChildren } from '../plugins/emptiedChildren';
import { FULL } from '../plugins/lists';
import { asAmount, serverEntrance } from '../plugins/serverEntrance';
import { polymorphic, type PolymorphicComponent, type Props } from '../utils';
import { useTransition } from './useTransition';

/** A transition as data. */
export interface Preset<Own> {
  name: string;
  /** Gives the keyframes of the hidden style, each time that the element starts to move. */
  hide(props: Own, options: PlayOptions): Keyframe[];
  /** The props that `hide` reads, which must not reach the DOM. */
  ownProps?: string[];
}

export const FADE: Preset<object> = { name: 'FadeIn', hide: () => TRANSPARENT };

export const SLIDE: Preset<SlideProps> = {
  name: 'SlideIn',
  hide: offToOneSide,
  ownProps: ['from', 'distance', 'fade'],
};

export const SCALE: Preset<ScaleProps> = {
  name: 'ScaleIn',
  hide: scaledDown,
  ownProps: ['scale', 'origin', 'fade'],
};

/** A preset that moves or grows brings out no scrollbar, and focus does not scroll to it. */
const scrollGuards: Plugin = () => ({ play: withinScrollport });

/** The stylesheet knows a preset by its class, and takes what the props leave out from the theme. */
const hideOnServer = ({ from, fade = true, origin, distance, scale }: Props): Props => ({
  ...(!!from && { [from as string]: null }),
  ...(!!fade && { opacity: null }),
  ...(!!origin && { transformOrigin: origin }),
  distance,
  size: asAmount(scale),
});

/** Makes the component for a preset. @param own Plugins besides those that every preset has. */
function createTransition<Own extends CoreTransitionProps>(
  { name, hide, ownProps }: Preset<NoInfer<Own>>,
  ...own: Plugin[]
): PolymorphicComponent<Own> {
  const all = [...own, ...FULL, emptiedChildren, serverEntrance(hideOnServer)];
  return polymorphic<Own>(name, function usePreset(props, ref) {
    const player = keyframePlayer((options) => hide(props, options));
    return useTransition(all, props, ref, { name, player }, ownProps);
  });
}

export type FadeInProps = SharedTransitionProps;

/** Fades its content in and out. */
export const FadeIn = /* @__PURE__ */ createTransition<FadeInProps>(FADE);

export interface SlideInProps extends SharedTransitionProps, SlideProps {}

/** Slides its content in from one side, and out to it. */
export const SlideIn = /* @__PURE__ */ createTransition<SlideInProps>(SLIDE, scrollGuards);

export interface ScaleInProps extends SharedTransitionProps, ScaleProps {}

/** Grows its content in, and shrinks it out. */
export const ScaleIn = /* @__PURE__ */ createTransition<ScaleInProps>(SCALE, scrollGuards);
