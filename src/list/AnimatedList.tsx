'use client';
import { StarterContext, useEnclosing, useIsHeld } from '../core';
import type { PerDirection, Starter, Time } from '../core';
import { createStagger } from '../presence/createStagger';
import { Group } from '../presence/Group';
import type { LeavingProps } from '../presence/keyed';
import { playerForGroup, type GroupProps } from '../presence/playerForGroup';
import { useEntries } from '../presence/useEntries';
import { mergeProps, polymorphic, React, ReducedMotionContext, useIsHydrating } from '../utils';
import { useIsomorphicLayoutEffect, useMergedRef } from '../utils';
import type { ReactNode } from '../utils';
import { rendersTheSame } from './compareEntries';
import { ListFlip } from './ListFlip';
import { NAME, Row, type RowSettings } from './Row';
import { Rows } from './Rows';

export interface AnimatedListProps extends GroupProps, LeavingProps {
  /**
   * The time between rows that enter together, `true` for `--ap-stagger`, or `{ enter, exit }`.
   * @default false
   */
  stagger?: PerDirection<Time> | boolean | undefined;
  /**
   * Animate the rows that it first mounts with.
   * @default false
   */
  appear?: boolean | undefined;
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
      as: As = 'div', from, exitTo, stagger, appear = false, freeze,
      duration, easing, delay, onExitComplete, children, ...rest
    } = props;
    const [entries, drop] = useEntries(children, NAME, { freeze, onExitComplete, rendersTheSame });
    const [rows] = React.useState(() => new Rows(Row, new Group(drop)));
    const ref = useMergedRef(rows.ref, forwardedRef);
    const motionSetting = React.useContext(ReducedMotionContext);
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
      <ListFlip {...{ rows, entries, timing, player, motionSetting, outer }}>
        <StarterContext.Provider value={starter}>
          <As {...mergeProps(rest, { className: 'ap-animated-list', ref })}>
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
function useStarter(stagger: AnimatedListProps['stagger']): Starter | undefined {
  const outer = React.useContext(StarterContext);
  const [own] = React.useState(() => createStagger(NAME, 'stagger'));
  useIsomorphicLayoutEffect(() => {
    own.options = { interval: typeof stagger === 'boolean' ? undefined : stagger };
  });
  return (stagger ?? false) === false ? outer : own.starter;
}
