import { attributesFor, type CoreTransitionProps } from '../core/props';
import type { Player } from '../playback/playback';
import { isElement } from '../shared/dom';
import type { FocusOrigins } from '../shared/focus';
import { ReducedMotionContext, useIsHydrating } from '../shared/hooks';
import { classNameOf, mergeProps, mergeRefs, refOf, singleElementOf } from '../shared/props';
import type { AsProp } from '../shared/props';
import { React, useIsomorphicLayoutEffect, type ReactElement, type Ref } from '../shared/react';
import { useElementWarnings, useSwitchWarning } from '../shared/useWarnings';
import { createController } from './controller';
import { Leader, useLimitWarnings } from './useLimitWarnings';

/** Renders the element of a transition. It gets all the props that are not the kit's. */
export function useTransition(
  name: string,
  props: CoreTransitionProps & AsProp,
  forwardedRef: Ref<Element>,
  player: Player,
  focusFallbacks?: (element: Element) => FocusOrigins,
): ReactElement | null {
  // prettier-ignore
  const {
    show = true, appear = true, keepMounted, duration, easing, delay, onPhaseChange, onEntered, onExited,
    as = 'div', asChild, children, ...rest
  } = props;
  const isHydrating = useIsHydrating();
  const reducedMotion = React.useContext(ReducedMotionContext);
  // Server HTML is on screen already, and hydration must not hide it.
  const [[controller], setInstance] = React.useState(
    () =>
      [createController(name, show && (isHydrating || !appear) ? 'entered' : 'exited')] as const,
  );
  const event = show ? 'show' : 'hide';
  const state = controller.stateAfter(event);
  const isMounted = keepMounted || state !== 'exited';
  const child = asChild && isMounted ? singleElementOf(children) : undefined;
  const childRef = child && refOf(child);
  let ref = React.useMemo(
    () => mergeRefs([controller.ref, forwardedRef, childRef]),
    [controller, forwardedRef, childRef],
  );

  useIsomorphicLayoutEffect(() => controller.sleep, [controller]);
  useIsomorphicLayoutEffect(() =>
    controller.commit(
      event,
      props,
      player,
      reducedMotion,
      () => setInstance([controller]),
      focusFallbacks,
    ),
  );
  if (process.env.NODE_ENV !== 'production') {
    /* eslint-disable react-hooks/rules-of-hooks -- the condition is fixed at build time */
    useLimitWarnings(name, props, rest, child);
    useSwitchWarning(name, props, 'show');
    const attached = React.useRef<Element>(null);
    const inner = ref;
    ref = React.useMemo(() => mergeRefs([inner, attached]), [inner]);
    useElementWarnings(name, isMounted && (child?.type ?? as), asChild && !child, () =>
      isElement(attached.current),
    );
    /* eslint-enable react-hooks/rules-of-hooks */
  }
  if (!isMounted) return null;

  const merged = mergeProps(mergeProps(rest, child?.props), {
    ...attributesFor(state),
    className: classNameOf(name),
    onFocusCapture: controller.onFocusCapture,
    ref,
  });
  const element = child
    ? React.cloneElement(child, merged)
    : React.createElement(as, merged, children);
  return process.env.NODE_ENV !== 'production'
    ? React.createElement(Leader, { leads: props.show !== undefined }, element)
    : element;
}
