'use client';
import { useContext, useSyncExternalStore, type ReactElement, type ReactNode } from 'react';
import { isMotionReduced, reducedMotionQuery, type ReducedMotion } from '../playback/reducedMotion';
import { listen } from '../shared/listen';
import { quote, warn } from '../shared/warn';
import { ReducedMotionContext } from '../presence/context';

export interface TransitionConfigProps {
  /**
   * When to make movement and size changes instant; fades remain. `user` follows the system.
   * @default 'user'
   */
  reducedMotion?: ReducedMotion;
  /** The part of the app that the settings hold for. */
  children?: ReactNode;
}

/** Settings for the transitions inside. Optional: the kit needs no provider. */
export function TransitionConfig({ reducedMotion, children }: TransitionConfigProps): ReactElement {
  const inherited = useContext(ReducedMotionContext);
  const value = reducedMotion ?? inherited;
  if (process.env.NODE_ENV !== 'production' && !['user', 'always', 'never'].includes(value)) {
    warn(
      'TransitionConfig',
      `reducedMotion is ${quote(value)}, so "user" is used. Give it user, always or never.`,
    );
  }
  return <ReducedMotionContext.Provider value={value}>{children}</ReducedMotionContext.Provider>;
}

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
