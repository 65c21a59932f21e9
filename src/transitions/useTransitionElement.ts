'use client';
import { createElement, type ReactElement, type Ref } from 'react';
import type { AsProp } from '../shared/polymorphic';
import { useElement } from '../shared/useElement';
import type { Behaviour } from './behaviour';
import { EnclosingContext } from './context';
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
    show, appear, keepMounted, inView, duration, easing, delay, onPhaseChange, onEntered, onExited,
    ...rest
  } = props;
  const { mounted, attributes, enclosing } = useController(show, props, behaviour);
  const element = useElement(
    behaviour.name,
    rest,
    mounted ? attributes : undefined,
    enclosing.controller,
    forwardedRef,
  );
  return element && createElement(EnclosingContext.Provider, { value: enclosing }, element);
}
