'use client';
import type { ElementType, ReactElement } from 'react';
import type { CoreTransitionProps } from '../core/props';
import { createCollapsible, triggerBefore, type PanelProps } from '../panel/createCollapsible';
import { keyframePlayer, TRANSPARENT } from '../playback/keyframePlayer';
import { scaledDown, type ScaleProps } from '../presets/scale';
import { offToOneSide, type SlideProps } from '../presets/slide';
import { polymorphic, type Lenient, type PolymorphicProps } from '../shared/props';
import { panelPlayer } from './panelPlayer';
import { useTransition } from './useTransition';

export type FadeInProps = LiteTransitionProps;
export interface SlideInProps extends LiteTransitionProps, SlideProps {}
export interface ScaleInProps extends LiteTransitionProps, ScaleProps {}

/** Fades its content in and out. */
export const FadeIn: LiteComponent<FadeInProps> = /* @__PURE__ */ polymorphic<FadeInProps>(
  'FadeIn',
  function FadeIn(props, ref) {
    const player = keyframePlayer(() => TRANSPARENT);
    return useTransition('FadeIn', props, ref, player);
  },
);

/** Slides its content in from one side, and out to it. */
export const SlideIn: LiteComponent<SlideInProps> = /* @__PURE__ */ polymorphic<SlideInProps>(
  'SlideIn',
  function SlideIn(props, ref) {
    const { from, distance, fade, ...rest } = props;
    const player = keyframePlayer((options) => offToOneSide(props, options));
    return useTransition('SlideIn', rest, ref, player);
  },
);

/** Grows its content in, and shrinks it out. */
export const ScaleIn: LiteComponent<ScaleInProps> = /* @__PURE__ */ polymorphic<ScaleInProps>(
  'ScaleIn',
  function ScaleIn(props, ref) {
    const { scale, origin, fade, ...rest } = props;
    const player = keyframePlayer((options) => scaledDown(props, options));
    return useTransition('ScaleIn', rest, ref, player);
  },
);

export type CollapsibleProps = LitePanelProps;

/** A panel that opens and shuts. At rest it has its natural size and clips nothing. */
export const Collapsible: LiteComponent<CollapsibleProps, 'dialog' | 'tr'> =
  /* @__PURE__ */ createCollapsible<CollapsibleProps>(function usePanel(props, ref, given) {
    const focusFallbacks = given.trigger ? triggerBefore : undefined;
    return useTransition('Collapsible', props, ref, panelPlayer(given.fade), focusFallbacks);
  });

/** The types of `afterpaint/lite` refuse these props. Import from `afterpaint` to use them. */
type Without<Name extends string> = { [Prop in Name]?: never };

export interface LiteTransitionProps
  extends CoreTransitionProps, Without<'inView' | 'keepSpace' | 'popover'> {}

export interface LitePanelProps
  extends
    PanelProps,
    Omit<LiteTransitionProps, 'show' | 'appear'>,
    Without<'orientation' | 'collapsedSize' | 'hiddenUntilFound'> {}

/** A component that can render any tag but those in `Tag`. */
export interface LiteComponent<Own, Tag = 'dialog'> {
  <T extends ElementType = 'div'>(
    props: PolymorphicProps<Lenient<Own>, T> & ([T] extends [Tag] ? { as: never } : unknown),
  ): ReactElement | null;
  displayName?: string;
}
