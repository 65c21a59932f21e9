import { keyframePlayer, TRANSPARENT } from '../animation/keyframePlayer';
import { scaledDown, type ScaleProps } from '../animation/scale';
import { offToOneSide, type SlideProps } from '../animation/slide';
import type { CoreTransitionProps } from '../core/props';
import type { PlayOptions, Plugin } from '../core/types';
import { polymorphic, type PolymorphicComponent } from '../utils/props';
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

/**
 * Makes the component for a preset.
 * @param plugins Joined into one list here, because no bundler drops a spread at the top of a module.
 */
export function createTransition<Own extends CoreTransitionProps>(
  { name, hide, ownProps }: Preset<NoInfer<Own>>,
  ...plugins: (Plugin | Plugin[])[]
): PolymorphicComponent<Own> {
  const all = plugins.flat();
  return polymorphic<Own>(name, function usePreset(props, ref) {
    const player = keyframePlayer((options) => hide(props, options));
    return useTransition(all, props, ref, { name, player }, ownProps);
  });
}
