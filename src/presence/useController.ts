'use client';
import { useContext, useMemo, useReducer } from 'react';
import { useIsomorphicLayoutEffect } from '../paint/useIsomorphicLayoutEffect';
import { isReact18, type Props } from '../shared/props';
import type { Behaviour } from './behaviour';
import {
  EnclosingContext,
  ReducedMotionContext,
  StarterContext,
  StillContext,
  type Enclosing,
} from './context';
import { Controller } from './Controller';
import type { LifecycleProps } from './types';

export interface TransitionState {
  mounted: boolean;
  /** For the element, along with `enclosing.controller.ref`. */
  attributes: Props;
  enclosing: Enclosing;
}

/** A child may set its own `visibility`, and a transition of the user's would delay either. */
const UNSEEN = { visibility: 'hidden', opacity: 0, transition: 'none' };

interface Own {
  controller: Controller;
  /** The stylesheet is playing its entrance. */
  isServerRendered?: boolean;
  /** Its place in a `Stagger`, for that entrance. */
  turn?: Props;
}

/** React renders again when an exit or a served entrance has ended. Either way, that one is over. */
const afterTheEnd = ({ controller }: Own): Own => ({ controller });

/**
 * Joins a `Controller` to React. React renders when `show` changes and when an exit ends; the
 * controller writes the phases in between to the element itself.
 * @param isHydrating From `useIsHydrating`, which a group calls once for all its children.
 */
export function useController(
  ownShow: boolean | undefined,
  props: LifecycleProps,
  behaviour: Behaviour,
  isHydrating: boolean,
): TransitionState {
  const { hiddenStyle, shownStyle, staysVisible } = behaviour;
  const outer = useContext(EnclosingContext);
  const leader = ownShow === undefined && outer?.leads ? outer : undefined;
  const show = ownShow === undefined ? (leader?.show ?? true) : !!ownShow;
  const keepSpace =
    !hiddenStyle && !!(props.keepSpace ?? (props.keepMounted !== false && leader?.keepSpace));
  const keepMounted = !!(hiddenStyle || keepSpace || (props.keepMounted ?? leader?.keepMounted));
  const reducedMotion = useContext(ReducedMotionContext);
  const starter = useContext(StarterContext);
  const isStill = useContext(StillContext);

  // What the server showed is already on screen, and hydration must not hide it.
  const [{ controller, isServerRendered, turn }, rerender] = useReducer(afterTheEnd, null, () => {
    const appears = props.appear ?? !isStill?.(isHydrating);
    const isServerRendered = isHydrating && show && appears && !props.inView;
    return {
      controller: new Controller(show && (isHydrating || !appears) ? 'entered' : 'exited'),
      isServerRendered,
      turn: isServerRendered && behaviour.served ? starter?.takeTurn?.() : undefined,
    };
  });
  const served = isServerRendered ? behaviour.served : undefined;

  // These are rendered, not set by an effect: the layout effects of children run first, and may
  // read styles or take focus.
  const state = controller.stateFor(show);
  const attributes: Props = {
    'data-phase': state,
    onFocusCapture: controller.focus.note,
    ...served?.attributes(reducedMotion, turn),
  };
  // While `show` is true, it is the browser that has closed a dialog or a popover, and hides it.
  const isHidden = state === 'exited' && !show;
  const isOutOfReach = isHidden ? keepSpace : state === 'exiting' && !show && !staysVisible;
  if (isOutOfReach) attributes.inert = isReact18() ? '' : true;
  if (shownStyle) attributes.style = shownStyle;
  if (isHidden) {
    attributes.hidden = staysVisible || keepSpace ? undefined : true;
    // A class that sets `display` would beat the attribute.
    attributes.style = {
      ...shownStyle,
      ...(keepSpace ? UNSEEN : (hiddenStyle ?? { display: 'none' })),
    };
  }
  const mounted = keepMounted || !isHidden;

  // A clean-up made here would hold on to the first render's props for as long as it is mounted.
  useIsomorphicLayoutEffect(() => controller.sleep, [controller]);
  useIsomorphicLayoutEffect(() => {
    const latest = {
      show,
      keepMounted,
      keepSpace,
      reducedMotion,
      starter,
      props,
      behaviour,
      rerender,
    };
    controller.commit(latest, leader?.controller);
    served?.whenOver(controller.element, rerender);
    return behaviour.onCommit?.(mounted, controller.element, controller);
  });

  const leads = !hiddenStyle;
  const enclosing = useMemo(
    () => ({ controller, show, keepMounted, keepSpace, leads }),
    [controller, show, keepMounted, keepSpace, leads],
  );
  return { mounted, attributes, enclosing };
}
