'use client';
import { clsx } from 'clsx/lite';
import { StarterContext, useEnclosing, useIsHeld } from '../core/context';
import type { Time } from '../core/props';
import type { Starter } from '../core/types';
import { createStagger } from '../presence/createStagger';
import { Group } from '../presence/Group';
import { playerForGroup, type GroupProps } from '../presence/playerForGroup';
import { useEntries } from '../presence/useEntries';
import { ReducedMotionContext, useIsHydrating, useMergedRef } from '../utils/hooks';
import { polymorphic } from '../utils/props';
import { React, useIsomorphicLayoutEffect, type ReactNode } from '../utils/react';
import { rendersTheSame } from './compareEntries';
import { ListFlip } from './ListFlip';
import { NAME, Row, type RowSettings } from './Row';
import { Rows } from './Rows';

export interface AnimatedListProps extends GroupProps {
  /**
   * The time between rows that enter together, or `true` for `--ap-stagger`.
   * @default false
   */
  stagger?: Time | boolean | undefined;
  /**
   * Animate the rows that it first mounts with.
   * @default false
   */
  appear?: boolean | undefined;
  /**
   * A removed row is unmounted at once, and its DOM stays for the exit. False has it go on rendering.
   * @default true
   */
  freeze?: boolean | undefined;
  /** Called when the last of the rows that were leaving is gone. */
  onExitComplete?: (() => void) | undefined;
  /** The rows: any elements or components, each with a key. They need no `ref`. */
  children?: ReactNode;
  /** Joins the class `ap-animated-list`. */
  className?: string | undefined;
}

const MemoRow = /* @__PURE__ */ React.memo(Row);

/** Its keyed children enter, leave and move, in lists, grids and tables, and its size glides. */
export const AnimatedList = /* @__PURE__ */ polymorphic<AnimatedListProps>(
  'AnimatedList',
  function AnimatedList(props, forwardedRef) {
    // prettier-ignore
    const {
      as: As = 'div', from, exitTo, stagger, appear = false, freeze = true,
      duration, easing, delay, onExitComplete, className, children, ...rest
    } = props;
    const [entries, drop] = useEntries(children, NAME, { freeze, onExitComplete, rendersTheSame });
    const [rows] = React.useState(() => new Rows(Row, new Group(drop)));
    const ref = useMergedRef(rows.ref, forwardedRef);
    const reducedMotion = React.useContext(ReducedMotionContext);
    const starter = useStarter(stagger);
    const timing = React.useMemo(() => ({ duration, easing, delay }), [duration, easing, delay]);
    const firstRowsAppear = useIsHeld() || appear;
    const isHydrating = useIsHydrating();
    const settings = React.useMemo<RowSettings>(
      () => ({ rows, firstRowsAppear, timing, appear, isHydrating }),
      [rows, firstRowsAppear, timing, appear, isHydrating],
    );
    const player = playerForGroup(from, exitTo);
    const outer = useEnclosing();

    return (
      <ListFlip {...{ rows, entries, timing, player, reducedMotion, outer }}>
        <StarterContext.Provider value={starter}>
          <As {...rest} ref={ref} className={clsx(className, 'ap-animated-list')}>
            {entries.map(
              (entry) =>
                entry.isMounted && <MemoRow key={entry.key} entry={entry} settings={settings} />,
            )}
          </As>
        </StarterContext.Provider>
      </ListFlip>
    );
  },
);

/** The list's own stagger, or else that of a `Stagger` around it. */
function useStarter(stagger: Time | boolean | undefined): Starter | undefined {
  const outer = React.useContext(StarterContext);
  const [own] = React.useState(() => createStagger(NAME, 'stagger'));
  useIsomorphicLayoutEffect(() => {
    own.options = { interval: typeof stagger === 'boolean' ? undefined : stagger };
  });
  return (stagger ?? false) === false ? outer : own.starter;
}
