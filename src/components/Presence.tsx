'use client';
import { useContext, useRef, useState, type ReactElement, type ReactNode } from 'react';
import type { Entry } from '../groups/keyed';
import { Leaving } from '../groups/leaving/Leaving';
import type { GroupFrom } from '../groups/playerForGroup';
import { steerExit } from '../groups/steerExit';
import { useEntries, whenGone } from '../groups/useEntries';
import { useIsomorphicLayoutEffect } from '../paint/useIsomorphicLayoutEffect';
import { EnclosingContext, isHeld, StillContext } from '../presence/context';
import { useController } from '../presence/useController';
import type { Lenient } from '../shared/lenient';
import { useIsHydrating } from '../shared/useIsHydrating';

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
   * A removed child stops rendering, and its effects are cleaned up, while it leaves as last seen.
   * @default false
   */
  freeze?: boolean | undefined;
}

/** Keeps removed children until the transitions inside them have left. Renders no element. */
export function Presence({
  children,
  onExitComplete,
  appear = true,
  exitTo,
  freeze = false,
}: Lenient<PresenceProps>): ReactElement {
  const [entries, onGone] = useEntries(children, 'Presence', onExitComplete);
  const isHydrating = useIsHydrating();

  const outer = useContext(StillContext);
  const hasMounted = useRef(false);
  useIsomorphicLayoutEffect(() => void (hasMounted.current = true), []);
  // What the server rendered is among the first children, however late it hydrates.
  const [isStill] = useState(() =>
    appear ? outer : (isServerRendered: boolean) => isServerRendered || !hasMounted.current,
  );

  return (
    <StillContext.Provider value={isStill}>
      {entries.map((entry) => (
        <PresentChild key={entry.key} {...{ entry, exitTo, freeze, isHydrating, onGone }} />
      ))}
    </StillContext.Provider>
  );
}

interface PresentChildProps {
  entry: Entry;
  exitTo: GroupFrom | undefined;
  freeze: boolean;
  isHydrating: boolean;
  onGone: (key: string) => void;
}

/** A transition with no element, which the transitions in the child follow. */
function PresentChild({ exitTo, ...shared }: PresentChildProps): ReactElement | null {
  const { entry, isHydrating, onGone } = shared;
  // It has no entrance of its own, but holds the child back for as long as it is held itself.
  const appear = isHeld(useContext(EnclosingContext));
  const goal = entry.isPresent ? undefined : exitTo;
  // While it is present it follows in turn, so that an exit further out reaches through.
  const { mounted, enclosing } = useController(
    entry.isPresent && undefined,
    { appear },
    { name: 'Presence', steer: steerExit(goal), onCommit: whenGone(entry, onGone) },
    isHydrating,
  );
  const { controller } = enclosing;
  const goalText = JSON.stringify(goal);
  useIsomorphicLayoutEffect(() => {
    for (const { runner } of (goalText && controller.followers) || []) {
      if (runner.playback?.keyframes) runner.replan();
    }
  }, [controller, goalText]);

  if (!mounted) return null;
  return (
    <EnclosingContext.Provider value={enclosing}>
      <Leaving {...shared} controller={controller} />
    </EnclosingContext.Provider>
  );
}
