import { useController, type GivenOptions, type Plugin, type SharedTransitionProps } from '../core';
import { useElement, useIsHydrating } from '../utils';
import type { AsProp, Props, ReactElement, Ref } from '../utils';

/** What a component says of its transition, besides what the user's props do. */
export type OwnOptions = Omit<GivenOptions, 'props' | 'isHydrating'>;

/** Renders the element of a transition. It gets all props but the shared ones and `ownProps`. */
export function useTransition(
  plugins: Plugin[],
  props: SharedTransitionProps & AsProp,
  forwardedRef: Ref<Element>,
  own: OwnOptions,
  ownProps: string[] = [],
): ReactElement | null {
  // prettier-ignore
  const {
    show, appear, keepMounted, keepSpace, inView, duration, easing, delay, onPhaseChange, onEntered, onExited,
    ...rest
  } = props;
  for (const name of ownProps) delete (rest as Props)[name];
  const isHydrating = useIsHydrating();
  // A condition that is written but undefined, as `user?.isAdmin` may be, is false.
  const isShown = 'show' in props ? !!show : undefined;
  const options = { props, show: isShown, appear, keepMounted, keepSpace, isHydrating, ...own };
  const { controller, isMounted, elementProps, wrap } = useController(plugins, options);
  // With `asChild`, a child that the app takes away during the exit gets no wrapper in its place.
  const isChildGone = props.asChild && elementProps['data-phase'] === 'exiting' && !props.children;
  const added = isMounted && !isChildGone && elementProps;
  const element = useElement(own.name, rest, added, controller, forwardedRef);
  return isMounted ? wrap(element) : null;
}
