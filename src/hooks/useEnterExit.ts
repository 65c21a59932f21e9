'use client';
import type { CSSProperties, FocusEventHandler } from 'react';
import { withFeatures } from '../core/useController';
import { lifecycle } from '../features/lifecycle';
import type { KeyframeProps, LifecycleProps } from '../features/props';
import { keyframes } from '../move/keyframes';
import { inStep } from '../paint/batch';
import { WRITE } from '../paint/steps';
import type { Phase } from '../phase/table';
import { runJob } from '../playback/settings';
import { useIsHydrating } from '../shared/hooks';
import type { Falsy, Lenient } from '../shared/props';
import { useSwitchWarning } from '../shared/useWarnings';

const NAME = 'useEnterExit';

const useController = /* @__PURE__ */ withFeatures(keyframes, lifecycle);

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
  const { controller, mounted, attributes } = useController({
    name: NAME,
    props: options as EnterExitOptions,
    keyframes: options,
    show: show as boolean | undefined,
    appear: options.appear,
    keepMounted: options.keepMounted,
    isHydrating: useIsHydrating(),
    // The caller may have styles that depend on the phase, so it renders for each.
    onState(state) {
      if (state !== attributes?.['data-phase']) runJob(inStep(WRITE, controller.options.rerender));
    },
  });
  return { mounted, props: { ...attributes, ref: controller.ref } as EnterExit['props'] };
}
