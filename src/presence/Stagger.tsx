'use client';
import { StarterContext } from '../core';
import { asAmount } from '../plugins/serverEntrance';
import { checkForeignProps, React, useIsomorphicLayoutEffect } from '../utils';
import type { ReactElement, ReactNode } from '../utils';
import { createStagger, type StaggerOptions } from './createStagger';

export interface StaggerProps extends StaggerOptions {
  /** Content with transitions in it, at any depth. */
  children?: ReactNode;
}

/** Transitions inside that would start together start one after another. Renders no element. */
export function Stagger({ interval, max, children, ...others }: StaggerProps): ReactElement {
  if (process.env.NODE_ENV !== 'production') checkForeignProps('Stagger', others);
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
