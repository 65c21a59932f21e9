'use client';
import { checkChoice, React, ReducedMotionContext } from '../utils';
import type { ReactElement, ReactNode, ReducedMotion } from '../utils';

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
  if (process.env.NODE_ENV !== 'production')
    checkChoice('TransitionConfig', ['reducedMotion', value], ['user', 'always', 'never']);
  return <ReducedMotionContext.Provider value={value}>{children}</ReducedMotionContext.Provider>;
}
