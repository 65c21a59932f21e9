'use client';
import { isMotionReduced, reducedMotionQuery } from '../playback/settings';
import { listen } from '../shared/dom';
import { ReducedMotionContext } from '../shared/hooks';
import { React } from '../shared/react';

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
