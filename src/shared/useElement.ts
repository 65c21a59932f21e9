'use client';
import { createElement, useEffect, type ReactElement, type ReactNode, type Ref } from 'react';
import type { AsProp } from './polymorphic';
import { classNameOf, mergeProps, refOf, type Props } from './props';
import type { ElementRef } from './refs';
import { cloneTarget, targetOf } from './target';
import { useMergedRef } from './useMergedRef';
import { useRefWarning } from './useRefWarning';
import { warn } from './warn';

/** Whatever needs the DOM element: `ref` sets `element`. */
interface ElementOwner {
  ref: ElementRef;
  element: Element | null;
}

/**
 * Renders a component's element: a `div`, the one that `as` names, or with `asChild` the child.
 * @param attributes Laid over the user's props. Without them nothing is rendered.
 */
export function useElement(
  name: string,
  { as = 'div', asChild, children, ...rest }: AsProp & { asChild?: boolean; children?: ReactNode },
  attributes: Props | false | undefined,
  owner: ElementOwner,
  forwardedRef: Ref<Element>,
): ReactElement | null {
  const child = asChild && attributes ? targetOf(children) : undefined;
  const ref = useMergedRef(owner.ref, forwardedRef, child && refOf(child));

  if (process.env.NODE_ENV !== 'production') {
    // eslint-disable-next-line react-hooks/rules-of-hooks -- the condition is fixed at build time
    useElementWarnings(
      name,
      attributes && (child?.type ?? as),
      asChild && !child,
      () => owner.element,
    );
  }
  if (!attributes) return null;

  const own: Props = { ...attributes, className: classNameOf(name), ref };
  const merged = mergeProps(child ? mergeProps(rest, child.props) : rest, own);
  return child ? cloneTarget(children, merged) : createElement(as, merged, children);
}

/**
 * For development: warns of an element that cannot be animated.
 * @param type Its tag or component, while it is rendered.
 */
export function useElementWarnings(
  name: string,
  type: unknown,
  hasBadChild: boolean | undefined,
  hasElement: () => unknown,
): void {
  useEffect(() => {
    if (!type || !hasBadChild) return;
    const fault = 'asChild got text, a fragment, several children or none, so a wrapper is used.';
    warn(name, `${fault} Give it exactly one element, or remove asChild.`);
  });
  useRefWarning(name, type, hasElement, 'without animation');
}
