import type { ReactElement, Ref } from 'react';
import { keyframePlayer } from '../playback/keyframePlayer';
import type { PlayOptions } from '../playback/playback';
import { useElement, useIsHydrating } from '../shared/hooks';
import { polymorphic, type AsProp, type PolymorphicComponent, type Props } from '../shared/props';
import { useSwitchWarning } from '../shared/useWarnings';
import type { GivenOptions } from './options';
import type { CoreTransitionProps } from './props';
import type { UseController } from './useController';

/** Renders the element of a transition. It gets all props but the shared ones and `ownProps`. */
export function useTransitionElement(
  useController: UseController,
  props: CoreTransitionProps & AsProp & { keepSpace?: unknown; inView?: unknown },
  forwardedRef: Ref<Element>,
  own: Omit<GivenOptions, 'props' | 'isHydrating'>,
  ownProps: string[] = [],
): ReactElement | null {
  // prettier-ignore
  const {
    show, appear, keepMounted, keepSpace, inView, duration, easing, delay, onPhaseChange, onEntered, onExited,
    ...rest
  } = props;
  for (const name of ownProps) delete (rest as Props)[name];
  const { controller, mounted, attributes, wrap } = useController({
    props,
    show,
    appear,
    keepMounted,
    isHydrating: useIsHydrating(),
    ...own,
  });
  if (process.env.NODE_ENV !== 'production') {
    // eslint-disable-next-line react-hooks/rules-of-hooks -- the condition is fixed at build time
    useSwitchWarning(own.name, props, 'show');
  }
  const element = useElement(own.name, rest, mounted && attributes, controller, forwardedRef);
  return mounted ? (wrap(element) as ReactElement) : null;
}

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
