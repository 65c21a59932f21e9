import { keyframePlayer } from '../playback/keyframePlayer';
import type { PlayOptions } from '../playback/playback';
import { polymorphic, type PolymorphicComponent } from '../shared/polymorphic';
import type { CoreTransitionProps } from './props';
import type { UseController } from './useController';
import { useTransitionElement } from './useTransitionElement';

/** A transition as data. */
export interface Preset<Own> {
  name: string;
  /** Gives the keyframes of the hidden style, each time that the element starts to move. */
  hide(props: Own, options: PlayOptions): Keyframe[];
  /** The props that `hide` reads, which must not reach the DOM. */
  ownProps?: string[];
}

/** Makes the component for a preset, with the features of `useController`. */
export function createTransition<Props extends CoreTransitionProps>(
  { name, hide, ownProps }: Preset<NoInfer<Props>>,
  useController: UseController,
): PolymorphicComponent<Props> {
  return polymorphic<Props>(name, function usePreset(props, ref) {
    const player = keyframePlayer((options) => hide(props, options));
    return useTransitionElement(useController, props, ref, { name, player }, ownProps);
  });
}
