'use client';
import { useContext, useSyncExternalStore } from 'react';
import { isMotionReduced, reducedMotionQuery } from '../playback/reducedMotion';
import { ReducedMotionContext } from '../presence/context';
import { listen } from '../shared/listen';

const subscribe = (listener: () => void): (() => void) =>
  listen(reducedMotionQuery(window), 'change', listener);

/**
 * Whether motion is reduced here, by `TransitionConfig` or by the system's setting.
 * @returns On the server and while hydrating, true only under `reducedMotion="always"`.
 */
export function useReducedMotion(): boolean {
  const setting = useContext(ReducedMotionContext);
  return useSyncExternalStore(
    subscribe,
    () => isMotionReduced(setting, window),
    () => setting === 'always',
  );
}
