'use client';
import { waitFor } from '../animation';
import { StarterContext, type InViewOptions } from '../core';
import { whenInView, type ViewOptions } from '../plugins/intersection';
import { asAmount } from '../plugins/serverEntrance';
import { attempt, checkForeignProps, React, undoAll, useIsomorphicLayoutEffect } from '../utils';
import type { ReactElement, ReactNode } from '../utils';
import { createStagger, type StaggerOptions } from './createStagger';

export interface StaggerProps extends StaggerOptions {
  /** Content with transitions in it, at any depth. */
  children?: ReactNode;
  /**
   * Hold them all until the first of them is scrolled into view: `true`, or `{ once, margin, amount }`.
   * @default false
   */
  inView?: boolean | InViewOptions | undefined;
}

/** Transitions inside that would start together start one after another. Renders no element. */
export function Stagger(props: StaggerProps): ReactElement {
  const { interval, max, inView, children, ...others } = props;
  if (process.env.NODE_ENV !== 'production') checkForeignProps('Stagger', others);
  const [stagger] = React.useState(() => {
    const made = createStagger('Stagger');
    let turns = 0;
    made.starter.takeTurn = () => ({
      '--_ap-turn': turns++,
      '--_ap-stagger': asAmount(waitFor(interval)),
      '--_ap-max': max === Infinity ? '1e9s' : `${max ?? ''}`.trim().replace(/\d$/, '$&ms'),
    });
    const waiting = new Set<() => void>();
    made.starter.whenInView = (element, view: ViewOptions, enter) => {
      waiting.add(enter);
      return undoAll([
        whenInView(element, view, () => waiting.forEach(attempt)),
        () => waiting.delete(enter),
      ]);
    };
    return made;
  });
  // While rendering, since the transitions inside ask for it as they do.
  stagger.starter.inView = inView;
  useIsomorphicLayoutEffect(() => {
    stagger.options = { interval, max };
  });
  return <StarterContext.Provider value={stagger.starter}>{children}</StarterContext.Provider>;
}
