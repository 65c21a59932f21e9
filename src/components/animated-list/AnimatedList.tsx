'use client';
import { isHeld } from '../../features/following';
import { StarterContext, type Starter } from '../../features/stagger';
import { createStagger } from '../../groups/createStagger';
import { playerForGroup, type GroupProps } from '../../groups/playerForGroup';
import { useEntries } from '../../groups/useEntries';
import type { Time } from '../../playback/timing';
import { EnclosingContext, ReducedMotionContext, useIsHydrating } from '../../shared/hooks';
import { useMergedRef } from '../../shared/hooks';
import { joinClasses, mergeProps, polymorphic } from '../../shared/props';
import { React, useIsomorphicLayoutEffect, type ReactNode } from '../../shared/react';
import { ListFlip } from './ListFlip';
import { NAME, Row, type RowSettings } from './Row';
import { Rows } from './Rows';
import { RowWatcher } from './RowWatcher';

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
   * A removed row stops rendering, and its effects are cleaned up, while it leaves as last seen.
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
    const [rows] = React.useState(() => new Rows(Row));
    const [watcher] = React.useState(() => new RowWatcher(rows));
    const ref = useMergedRef(rows.ref, forwardedRef);
    const [entries, drop] = useEntries(children, NAME, onExitComplete);
    const reducedMotion = React.useContext(ReducedMotionContext);
    const starter = useStarter(stagger);
    const timing = React.useMemo(() => ({ duration, easing, delay }), [duration, easing, delay]);
    const isHeldBack = isHeld(React.useContext(EnclosingContext));
    const isHydrating = useIsHydrating();
    const settings = React.useMemo<RowSettings>(
      () => ({
        rows,
        player: playerForGroup(from, exitTo),
        firstRowsAppear: appear || isHeldBack,
        timing,
        appear,
        freeze,
        isHydrating,
        drop,
      }),
      [rows, from, exitTo, timing, appear, isHeldBack, freeze, isHydrating, drop],
    );

    return (
      <ListFlip
        rows={rows}
        watcher={watcher}
        entries={entries}
        timing={timing}
        reducedMotion={reducedMotion}
      >
        <StarterContext.Provider value={starter}>
          <As
            {...mergeProps(rest, watcher.handlers)}
            ref={ref}
            className={joinClasses(className, 'ap-animated-list')}
          >
            {entries.map((entry) => (
              <MemoRow key={entry.key} entry={entry} settings={settings} />
            ))}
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
