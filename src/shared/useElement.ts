'use client';
import { createElement, useEffect, type ReactElement, type ReactNode, type Ref } from 'react';
import type { AsProp } from './polymorphic';
import { cloneTarget, mergeProps, refOf, targetOf, type Props } from './props';
import { useMergedRef, type ElementRef } from './useMergedRef';
import { useRefWarning } from './useRefWarning';
import { warn } from './warn';

/** Whatever needs the DOM element: `ref` sets `element`. */
interface ElementOwner {
  ref: ElementRef;
  element: Element | null;
}

const classNames: Record<string, string> = {};

/** `SlideIn` has the class `ap-slide-in`. */
const classNameOf = (name: string): string =>
  (classNames[name] ??= 'ap' + name.replace(/[A-Z]/g, '-$&').toLowerCase());

/**
 * Renders a component's element: a `div`, the one that `as` names, or with `asChild` the child.
 * @param attributes Laid over the user's props. Without them nothing is rendered.
 */
export function useElement(
  name: string,
  { as = 'div', asChild, children, ...rest }: AsProp & { asChild?: boolean; children?: ReactNode },
  attributes: Props | undefined,
  owner: ElementOwner,
  forwardedRef: Ref<Element>,
): ReactElement | null {
  const child = asChild && attributes ? targetOf(children) : undefined;
  const ref = useMergedRef(owner.ref, forwardedRef, child && refOf(child));

  if (process.env.NODE_ENV !== 'production') {
    // eslint-disable-next-line react-hooks/rules-of-hooks -- the condition is fixed at build time
    useEffect(() => {
      if (attributes && asChild && !child) warnOfBadChild(name);
    });
    const type = attributes && (child?.type ?? as);
    // eslint-disable-next-line react-hooks/rules-of-hooks -- as above
    useRefWarning(name, type, () => owner.element, 'without animation');
  }
  if (!attributes) return null;

  const own: Props = { ...attributes, className: classNameOf(name), ref };
  const merged = mergeProps(child ? mergeProps(rest, child.props) : rest, own);
  return child ? cloneTarget(children, merged) : createElement(as, merged, children);
}

function warnOfBadChild(name: string): void {
  warn(
    name,
    'asChild got text, a fragment, several children or none, so a wrapper is used. ' +
      'Give it exactly one element, or remove asChild.',
  );
}
