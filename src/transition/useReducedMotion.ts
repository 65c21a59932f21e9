'use client';
import { isMotionReduced, reducedMotionQuery } from '../core';
import { listen, React, ReducedMotionContext } from '../utils';

const subscribe = (listener: () => void): (() => void) =>
  listen(reducedMotionQuery(), 'change', listener);

/**
 * Whether motion is reduced here, by `TransitionConfig` or by the system's setting.
 * @returns On the server and while hydrating, true only under `reducedMotion="always"`.
 */
export function useReducedMotion(): boolean {
  const setting = React.useContext(ReducedMotionContext);
  return React.useSyncExternalStore(
    subscribe,
    () => isMotionReduced(setting),
    () => setting === 'always',
  );
}
