'use client';
import type { ReactElement, ReactNode } from 'react';
import { ReducedMotionContext, type ReducedMotion } from '../shared/hooks';
import { React } from '../shared/react';
import { quote, warn } from '../shared/warn';

export interface TransitionConfigProps {
  /**
   * When to make movement and size changes instant; fades remain. `user` follows the system.
   * @default 'user'
   */
  reducedMotion?: ReducedMotion | undefined;
  /** The part of the app that the settings hold for. */
  children?: ReactNode;
}

/** Settings for the transitions inside. Optional: the kit needs no provider. */
export function TransitionConfig({ reducedMotion, children }: TransitionConfigProps): ReactElement {
  const inherited = React.useContext(ReducedMotionContext);
  const value = reducedMotion ?? inherited;
  if (process.env.NODE_ENV !== 'production' && !['user', 'always', 'never'].includes(value)) {
    warn(
      'TransitionConfig',
      `reducedMotion is ${quote(value)}, so "user" is used. Give it user, always or never.`,
    );
  }
  return <ReducedMotionContext.Provider value={value}>{children}</ReducedMotionContext.Provider>;
}
