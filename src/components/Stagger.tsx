'use client';
import { asAmount } from '../features/server-entrance/serverEntrance';
import { StarterContext } from '../features/stagger';
import { createStagger, type StaggerOptions } from '../groups/createStagger';
import { React, useIsomorphicLayoutEffect } from '../shared/react';
import type { ReactElement, ReactNode } from '../shared/react';

export interface StaggerProps extends StaggerOptions {
  /** Content with transitions in it, at any depth. */
  children?: ReactNode;
}

/** Transitions inside that would start together start one after another. Renders no element. */
export function Stagger({ interval, max, children }: StaggerProps): ReactElement {
  const [stagger] = React.useState(() => {
    const made = createStagger('Stagger');
    let turns = 0;
    made.starter.takeTurn = () => ({
      '--_ap-turn': turns++,
      '--_ap-stagger': asAmount(interval),
      '--_ap-max': asAmount(max === Infinity ? 1e12 : max),
    });
    return made;
  });
  useIsomorphicLayoutEffect(() => {
    stagger.options = { interval, max };
  });
  return <StarterContext.Provider value={stagger.starter}>{children}</StarterContext.Provider>;
}
