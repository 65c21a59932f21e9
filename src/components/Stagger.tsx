'use client';
import { useState, type ReactElement, type ReactNode } from 'react';
import { createStagger, type StaggerOptions } from '../groups/createStagger';
import { useIsomorphicLayoutEffect } from '../paint/useIsomorphicLayoutEffect';
import { StarterContext } from '../presence/context';

export interface StaggerProps extends StaggerOptions {
  /** Content with transitions in it, at any depth. */
  children?: ReactNode;
}

/** Transitions inside that would start together start one after another. Renders no element. */
export function Stagger({ interval, max, children }: StaggerProps): ReactElement {
  const [stagger] = useState(() => createStagger('Stagger'));
  useIsomorphicLayoutEffect(() => {
    stagger.options = { interval, max };
  });
  return <StarterContext.Provider value={stagger.starter}>{children}</StarterContext.Provider>;
}
