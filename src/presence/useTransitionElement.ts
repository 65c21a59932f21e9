'use client';
import { createElement, useRef, type ReactElement, type ReactNode, type Ref } from 'react';
import { withKeeper } from '../shared/freeze';
import type { AsProp } from '../shared/polymorphic';
import { isEmpty, targetOf } from '../shared/props';
import { useElement } from '../shared/useElement';
import { useIsHydrating } from '../shared/useIsHydrating';
import { useSwitchWarning } from '../shared/useSwitchWarning';
import type { Behaviour } from './behaviour';
import { EnclosingContext } from './context';
import { keepLastSeen } from './lastSeen';
import type { SharedTransitionProps } from './types';
import { useController } from './useController';

/** Renders the element of a transition, and lets the transitions inside it follow. */
export function useTransitionElement(
  props: SharedTransitionProps & AsProp,
  forwardedRef: Ref<Element>,
  behaviour: Behaviour,
): ReactElement | null {
  // prettier-ignore
  const {
    show, appear, keepMounted, keepSpace, inView, duration, easing, delay, onPhaseChange, onEntered, onExited,
    ...rest
  } = props;
  const { mounted, attributes, enclosing } = useController(
    show,
    props,
    behaviour,
    useIsHydrating(),
  );
  if (process.env.NODE_ENV !== 'production') {
    // eslint-disable-next-line react-hooks/rules-of-hooks -- the condition is fixed at build time
    useSwitchWarning(behaviour.name, props, 'show');
  }
  const { controller } = enclosing;
  const hasContent = !isEmpty(contentOf(rest));
  const hadContent = (useRef(false).current ||= hasContent);
  const isEmptied = attributes['data-phase'] === 'exiting' && hadContent && !hasContent;
  // The element is the child, and React has removed it.
  const isRemoved = isEmptied && rest.asChild && isEmpty(rest.children);
  const element = useElement(
    behaviour.name,
    rest,
    mounted && !isRemoved ? attributes : undefined,
    controller,
    forwardedRef,
  );
  if (!mounted) return null;
  return withKeeper(
    createElement(EnclosingContext.Provider, { value: enclosing }, element),
    isEmptied && (() => keepLastSeen(controller.element)),
  );
}

/** What the app has put inside the element. A child that takes none may be anything. */
function contentOf({ asChild, children }: SharedTransitionProps): ReactNode {
  const child = asChild && targetOf(children);
  return child && 'children' in child.props ? (child.props.children as ReactNode) : children;
}
