import type { SharedTransitionProps } from '../core/props';
import type { GivenOptions, Plugin } from '../core/types';
import { useController } from '../core/useController';
import { useElement, useIsHydrating } from '../utils/hooks';
import type { AsProp, Props } from '../utils/props';
import type { ReactElement, Ref } from '../utils/react';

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
  const options = {
    props,
    show: 'show' in props ? !!show : undefined,
    appear,
    keepMounted,
    keepSpace,
    isHydrating,
    ...own,
  };
  const { controller, mounted, attributes, wrap } = useController(plugins, options);
  // With `asChild`, a child that the app takes away during the exit gets no wrapper in its place.
  const isChildGone = props.asChild && attributes['data-phase'] === 'exiting' && !props.children;
  const element = useElement(
    own.name,
    rest,
    mounted && !isChildGone && attributes,
    controller,
    forwardedRef,
  );
  return mounted ? wrap(element) : null;
}
