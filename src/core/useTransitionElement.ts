'use client';
import type { ReactElement, Ref } from 'react';
import { useElement, useIsHydrating } from '../shared/hooks';
import type { AsProp } from '../shared/polymorphic';
import type { Props } from '../shared/props';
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
