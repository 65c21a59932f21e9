'use client';
import { cloneElement, createElement, useEffect, type ReactElement, type Ref } from 'react';
import type { AsProp } from '../shared/polymorphic';
import { isSingleElement, mergeProps, refOf, type Props } from '../shared/props';
import { useMergedRef } from '../shared/useMergedRef';
import { warn } from '../shared/warn';
import { EnclosingContext } from './context';
import type { SharedTransitionProps } from './types';
import { useTransition, type TransitionBehaviour } from './useTransition';

/** `SlideIn` has the class `ap-slide-in`. */
export const classNameOf = (name: string): string =>
  'ap' + name.replace(/[A-Z]/g, '-$&').toLowerCase();

/** Renders the element of a transition: a `div`, the one that `as` names, or the child. */
export function useTransitionElement(
  props: SharedTransitionProps & AsProp,
  forwardedRef: Ref<Element>,
  behaviour: TransitionBehaviour,
): ReactElement | null {
  // prettier-ignore
  const {
    show, appear, keepMounted, inView, duration, easing, delay, onPhaseChange, onEntered, onExited,
    as = 'div', asChild, children, ...rest
  } = props;
  const { name } = behaviour;
  const { mounted, attributes, enclosing } = useTransition(show, props, behaviour);
  const child = asChild && isSingleElement(children) ? children : undefined;
  const ref = useMergedRef(enclosing.controller.ref, forwardedRef, child && refOf(child));

  if (process.env.NODE_ENV !== 'production') {
    // eslint-disable-next-line react-hooks/rules-of-hooks -- the condition is fixed at build time
    useEffect(() => {
      if (!mounted) return;
      if (asChild && !child) warnOfBadChild(name);
      if (!enclosing.controller.element) warnOfDroppedRef(name, child?.type ?? as);
    });
  }
  if (!mounted) return null;

  const own: Props = { ...attributes, className: classNameOf(name), ref };
  const merged = mergeProps(child ? mergeProps(rest, child.props) : rest, own);
  return createElement(
    EnclosingContext.Provider,
    { value: enclosing },
    child ? cloneElement(child, merged) : createElement(as, merged, children),
  );
}

function warnOfBadChild(name: string): void {
  warn(
    name,
    'asChild got text, a fragment, several children or none, so a wrapper is used. ' +
      'Give it exactly one element, or remove asChild.',
  );
}

type Named = { displayName?: string; name?: string };

function warnOfDroppedRef(name: string, type: unknown): void {
  const { displayName, name: own, render } = type as Named & { render?: Named };
  warn(
    name,
    `<${displayName || own || render?.name || 'Anonymous'}> did not attach its ref, so it ` +
      'is shown without animation. Pass its ref and props on to a DOM element.',
  );
}
