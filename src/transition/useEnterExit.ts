'use client';
import type { CSSProperties, FocusEventHandler } from 'react';
import { inStep, runJob, useController, WRITE, type LifecycleProps, type Phase } from '../core';
import { FULL } from '../plugins/lists';
import { React, useIsHydrating, useMergedRef, type Falsy, type Lenient } from '../utils';
import { keyframes, type KeyframeProps } from './keyframes';

const NAME = 'useEnterExit';

const PLUGINS = /* @__PURE__ */ [keyframes].concat(FULL);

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
 * @param show Visible or not, where `undefined` is false. `'inherit'`, or no argument, follows the
 * enclosing transition.
 */
export function useEnterExit(
  ...args: [show?: boolean | Falsy | 'inherit', options?: Lenient<EnterExitOptions>]
): EnterExit {
  const [show, options = {}] = args;
  const rendered = useController(PLUGINS, {
    name: NAME,
    props: options as EnterExitOptions,
    show: args.length && show !== 'inherit' ? !!show : undefined,
    appear: options.appear,
    keepMounted: options.keepMounted,
    keepSpace: options.keepSpace,
    isHydrating: useIsHydrating(),
    // The caller may have styles that depend on the phase, so it renders for each.
    onState(state) {
      if (state !== elementProps['data-phase']) runJob(inStep(WRITE, controller.options.rerender));
    },
  });
  const { controller, isMounted, elementProps } = rendered;
  // A hook can render no `Boundary`. This runs while React changes the DOM, before any layout effect.
  React.useInsertionEffect(() =>
    controller.hooks.forEach((each) => each.snapshot?.(rendered.options)),
  );
  const props = { ...elementProps, ref: useMergedRef(controller.ref) } as EnterExit['props'];
  return { mounted: isMounted, props };
}
