'use client';
import { createElement, type ReactElement, type Ref } from 'react';
import type { AsProp } from '../shared/polymorphic';
import { useElement } from '../shared/useElement';
import { EnclosingContext } from './context';
import type { SharedTransitionProps } from './types';
import { useTransition, type TransitionBehaviour } from './useTransition';

/** Renders the element of a transition, and lets the transitions inside it follow. */
export function useTransitionElement(
  props: SharedTransitionProps & AsProp,
  forwardedRef: Ref<Element>,
  behaviour: TransitionBehaviour,
): ReactElement | null {
  // prettier-ignore
  const {
    show, appear, keepMounted, inView, duration, easing, delay, onPhaseChange, onEntered, onExited,
    ...rest
  } = props;
  const { mounted, attributes, enclosing } = useTransition(show, props, behaviour);
  const element = useElement(
    behaviour.name,
    rest,
    mounted ? attributes : undefined,
    enclosing.controller,
    forwardedRef,
  );
  return element && createElement(EnclosingContext.Provider, { value: enclosing }, element);
}
