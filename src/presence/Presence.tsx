'use client';
import { SkipEntranceContext, useController, useIsHeld, useRetainedEffect } from '../core';
import { nesting } from '../plugins/nesting';
import { printing } from '../plugins/print';
import { BeforeCommit, checkChoice, checkForeignProps, native, nodesOf, precedes } from '../utils';
import { React, useIsHydrating, useIsomorphicLayoutEffect } from '../utils';
import type { Lenient, ReactElement, ReactNode } from '../utils';
import { Group } from './Group';
import type { Entry, LeavingProps } from './keyed';
import { hideWhileWaiting, popOut, waiting } from './modes';
import { steerExit, type GroupFrom } from './playerForGroup';
import { useEntries } from './useEntries';

export interface PresenceProps extends LeavingProps {
  /** Children with keys. The transitions in one that is removed play their exits first. */
  children?: ReactNode;
  /**
   * False keeps the children that it first mounts with still. Later ones enter.
   * @default true
   */
  appear?: boolean | undefined;
  /** The hidden state, or the side, that removed children leave to, in place of their own. */
  exitTo?: GroupFrom | undefined;
  /**
   * With `wait`, a new child is first seen when the others have left, though it mounts at once. With
   * `popLayout`, a leaving child gives up its room at once.
   * @default 'sync'
   */
  mode?: 'sync' | 'wait' | 'popLayout' | undefined;
}

/** Keeps removed children until the transitions inside them have left. Renders no element. */
export function Presence(props: Lenient<PresenceProps>): ReactElement {
  const { children, appear = true, exitTo, mode } = props;
  if (process.env.NODE_ENV !== 'production') {
    checkForeignProps('Presence', { ...props, exitTo: undefined });
    checkChoice('Presence', ['mode', mode ?? 'sync'], ['sync', 'wait', 'popLayout']);
  }
  const [entries, drop] = useEntries(children, 'Presence', props);
  const [group] = React.useState(() => new Group(drop));
  const isHydrating = useIsHydrating();

  const outer = React.useContext(SkipEntranceContext);
  // What the server rendered is among the first children, however late it hydrates.
  const [skipsEntrance] = React.useState(() =>
    appear ? outer : (isServerRendered: boolean) => isServerRendered || !group.hasMounted,
  );

  useRetainedEffect(group.connect);
  useIsomorphicLayoutEffect(() => {
    group.commit(entries, { steer: steerExit(exitTo) });
    keepLeaversInOrder(group, entries);
  });

  const waits = mode === 'wait' && entries.some((entry) => !entry.isPresent);
  function beforeCommit(): void {
    const areRows = entries.some(({ isPresent }) => isPresent);
    group.retainLeavers(entries, areRows, mode === 'popLayout' ? popOut : undefined);
    group.releaseOthers(entries);
  }
  return (
    <SkipEntranceContext.Provider value={skipsEntrance}>
      <BeforeCommit when={entries} run={beforeCommit}>
        {entries.map(
          (entry) =>
            entry.isMounted && (
              <PresentChild key={entry.key} {...{ entry, group, exitTo, waits, isHydrating }} />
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
  waits: boolean;
  isHydrating: boolean;
}

const PLUGINS = [waiting, nesting, printing];

/** A transition with no element, which the transitions in the child follow. */
function PresentChild({ entry, group, exitTo, waits, isHydrating }: PresentChildProps): ReactNode {
  const { controller, isMounted, wrap } = useController(PLUGINS, {
    ...group.optionsFor(entry),
    name: 'Presence',
    props: {},
    // The child has no entrance of its own, but is held back for as long as the `Presence` is, or for its turn.
    appear: useIsHeld() || waits,
    waits,
    isHydrating,
    steer: steerExit(entry.isPresent ? undefined : exitTo),
  });
  // An insertion effect, since `autoFocus` would scroll to the child where it stands after the leaving one.
  React.useInsertionEffect(() => hideWhileWaiting(controller, waits), [controller, waits]);
  return isMounted && wrap(entry.child);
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
