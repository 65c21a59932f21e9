'use client';
import { SkipEntranceContext, useIsHeld, useRetainedEffect } from '../core/context';
import { useController } from '../core/useController';
import { nesting } from '../plugins/nesting';
import { BeforeCommit } from '../utils/BeforeCommit';
import { native, precedes } from '../utils/dom';
import { checkForeignProps } from '../utils/foreignProps';
import { useIsHydrating } from '../utils/hooks';
import { nodesOf } from '../utils/internals';
import type { Lenient } from '../utils/props';
import { React, useIsomorphicLayoutEffect } from '../utils/react';
import type { ReactElement, ReactNode } from '../utils/react';
import { Group } from './Group';
import type { Entry } from './keyed';
import { steerExit, type GroupFrom } from './playerForGroup';
import { useEntries } from './useEntries';

export interface PresenceProps {
  /** Children with keys. The transitions in one that is removed play their exits first. */
  children?: ReactNode;
  /** Called when the last of the children that were leaving is gone. */
  onExitComplete?: (() => void) | undefined;
  /**
   * False keeps the children that it first mounts with still. Later ones enter.
   * @default true
   */
  appear?: boolean | undefined;
  /**
   * The hidden state, or the side, that removed children leave to, in place of their own. It also
   * reaches those that are leaving already.
   */
  exitTo?: GroupFrom | undefined;
  /**
   * A removed child is unmounted at once, and its DOM stays for the exit. False has it go on rendering.
   * @default true
   */
  freeze?: boolean | undefined;
}

/** Keeps removed children until the transitions inside them have left. Renders no element. */
export function Presence({
  children,
  onExitComplete,
  appear = true,
  exitTo,
  freeze = true,
  ...others
}: Lenient<PresenceProps>): ReactElement {
  if (process.env.NODE_ENV !== 'production') checkForeignProps('Presence', others);
  const [entries, drop] = useEntries(children, 'Presence', { freeze, onExitComplete });
  const [group] = React.useState(() => new Group(drop));
  const isHydrating = useIsHydrating();

  const outer = React.useContext(SkipEntranceContext);
  const hasMounted = React.useRef(false);
  useIsomorphicLayoutEffect(() => void (hasMounted.current = true), []);
  // What the server rendered is among the first children, however late it hydrates.
  const [skipsEntrance] = React.useState(() =>
    appear ? outer : (isServerRendered: boolean) => isServerRendered || !hasMounted.current,
  );

  useRetainedEffect(group.connect);
  useIsomorphicLayoutEffect(() => {
    group.commit(entries, { steer: steerExit(exitTo) });
    keepLeaversInOrder(group, entries);
  });
  const goal = JSON.stringify(exitTo);
  useIsomorphicLayoutEffect(() => {
    for (const { state, children = [] } of goal ? group.controllers.values() : []) {
      for (const child of state === 'exiting' ? children : [])
        if (child.playback?.keyframes) child.replan();
    }
  }, [group, goal]);

  function beforeCommit(): void {
    group.retainLeavers(
      entries,
      entries.some(({ isPresent }) => isPresent),
    );
    group.releaseOthers(entries);
  }
  return (
    <SkipEntranceContext.Provider value={skipsEntrance}>
      <BeforeCommit when={entries} run={beforeCommit}>
        {entries.map(
          (entry) =>
            entry.isMounted && (
              <PresentChild key={entry.key} {...{ entry, group, exitTo, isHydrating }} />
            ),
        )}
      </BeforeCommit>
    </SkipEntranceContext.Provider>
  );
}

interface PresentChildProps {
  entry: Entry;
  group: Group;
  exitTo: GroupFrom | undefined;
  isHydrating: boolean;
}

const PLUGINS = [nesting];

/** A transition with no element, which the transitions in the child follow. */
function PresentChild({ entry, group, exitTo, isHydrating }: PresentChildProps): ReactNode {
  const { mounted, wrap } = useController(PLUGINS, {
    ...group.optionsFor(entry),
    name: 'Presence',
    props: {},
    // The child has no entrance of its own, but is held back for as long as the `Presence` is.
    appear: useIsHeld(),
    isHydrating,
    steer: steerExit(entry.isPresent ? undefined : exitTo),
  });
  return mounted && wrap(entry.child);
}

/**
 * React inserts and moves nodes as if the retained ones were gone. Those are put back beside their
 * old neighbours, and only when out of order, since a move reloads the frames in them.
 */
function keepLeaversInOrder({ retained, controllers }: Group, entries: Entry[]): void {
  if (!retained.size) return;
  const nodes = entries.map(
    ({ key }) => retained.get(key) ?? nodesOf(controllers.get(key)?.boundary)[0],
  ) as ChildNode[][];
  let last: ChildNode | undefined;
  nodes.forEach((own, index) => {
    if (own[0] && !entries[index]!.isMounted) {
      const next = nodes.find((each, at) => at > index && each[0] && entries[at]!.isMounted)?.[0];
      if (last && precedes(own[0], last)) native(last).after(...own);
      else if (next && precedes(next, own[0])) native(next).before(...own);
    }
    last = own.at(-1) ?? last;
  });
}
