'use client';
import type { CSSProperties, FocusEventHandler } from 'react';
import { useKeyframes } from '../move/useKeyframes';
import { inStep } from '../paint/batch';
import { WRITE } from '../paint/steps';
import type { Phase } from '../phase/table';
import { runJob } from '../playback/skip';
import type { Behaviour } from '../presence/behaviour';
import type { KeyframeProps, LifecycleProps } from '../presence/types';
import { useController } from '../presence/useController';
import type { Falsy, Lenient } from '../shared/lenient';
import { useIsHydrating } from '../shared/useIsHydrating';
import { useSwitchWarning } from '../shared/useSwitchWarning';

const NAME = 'useEnterExit';

export interface EnterExitOptions extends LifecycleProps, KeyframeProps {}

export interface EnterExit {
  /** Render the element while this is true. */
  mounted: boolean;
  /** Spread these on the element. While it leaves they include `inert`. */
  props: {
    ref: (element: Element | null) => void;
    'data-phase': Phase;
    onFocusCapture: FocusEventHandler;
    /** Only while hidden with `keepMounted`. */
    hidden?: boolean;
    /** With `to`, and while hidden with `keepMounted` or `keepSpace`. */
    style?: CSSProperties;
  };
}

/**
 * `Transition` as a hook, for an element that you render yourself.
 * @param show Visible or not. `undefined` follows the enclosing transition.
 */
export function useEnterExit(
  show?: boolean | Falsy,
  options: Lenient<EnterExitOptions> = {},
): EnterExit {
  if (process.env.NODE_ENV !== 'production') {
    // eslint-disable-next-line react-hooks/rules-of-hooks -- the condition is fixed at build time
    useSwitchWarning(NAME, { show }, 'show');
  }
  const behaviour: Behaviour = {
    ...useKeyframes(NAME, options),
    // The caller may have styles that depend on the phase, so it renders for each.
    onState(state) {
      if (state !== attributes['data-phase']) runJob(inStep(WRITE, controller.latest.rerender));
    },
  };
  const { mounted, attributes, enclosing } = useController(
    show as boolean | undefined,
    options as EnterExitOptions,
    behaviour,
    useIsHydrating(),
  );
  const { controller } = enclosing;
  return { mounted, props: { ...attributes, ref: controller.ref } as EnterExit['props'] };
}
