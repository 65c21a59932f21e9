'use client';
import type { CSSProperties, FocusEventHandler } from 'react';
import type { Phase } from '../phase/table';
import { playerFor } from '../presence/playerFor';
import type { KeyframeProps, LifecycleProps } from '../presence/types';
import { useController } from '../presence/useController';
import { useIsHydrating } from '../shared/useIsHydrating';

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
    /** Only while hidden with `keepMounted`. */
    style?: CSSProperties;
  };
}

/**
 * `Transition` as a hook, for an element that you render yourself.
 * @param show Visible or not. `undefined` follows the enclosing transition.
 */
export function useEnterExit(show?: boolean, options: EnterExitOptions = {}): EnterExit {
  const player = playerFor(options.from, options.exitTo);
  const behaviour = { name: 'useEnterExit', player };
  const { mounted, attributes, enclosing } = useController(
    show,
    options,
    behaviour,
    useIsHydrating(),
  );
  return { mounted, props: { ...attributes, ref: enclosing.controller.ref } as EnterExit['props'] };
}
