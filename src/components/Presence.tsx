'use client';
import { withFeatures } from '../core/useController';
import { following, isHeld, SkipEntranceContext } from '../features/following';
import { freezing } from '../features/freezing';
import type { Entry } from '../groups/keyed';
import { Leaving } from '../groups/Leaving';
import { steerExit, type GroupFrom } from '../groups/playerForGroup';
import { useEntries, whenGone } from '../groups/useEntries';
import { EnclosingContext, useIsHydrating } from '../shared/hooks';
import type { Lenient } from '../shared/props';
import { React, useIsomorphicLayoutEffect } from '../shared/react';
import type { ReactElement, ReactNode } from '../shared/react';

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

  const outer = React.useContext(SkipEntranceContext);
  const hasMounted = React.useRef(false);
  useIsomorphicLayoutEffect(() => void (hasMounted.current = true), []);
  // What the server rendered is among the first children, however late it hydrates.
  const [skipsEntrance] = React.useState(() =>
    appear ? outer : (isServerRendered: boolean) => isServerRendered || !hasMounted.current,
  );

  return (
    <SkipEntranceContext.Provider value={skipsEntrance}>
      {entries.map((entry) => (
        <PresentChild key={entry.key} {...{ entry, exitTo, freeze, isHydrating, onGone }} />
      ))}
    </SkipEntranceContext.Provider>
  );
}

interface PresentChildProps {
  entry: Entry;
  exitTo: GroupFrom | undefined;
  freeze: boolean;
  isHydrating: boolean;
  onGone: (key: string) => void;
}

const useController = /* @__PURE__ */ withFeatures(following, freezing);

/** A transition with no element, which the transitions in the child follow. */
function PresentChild({ exitTo, ...shared }: PresentChildProps): ReactNode {
  const { entry, isHydrating, onGone } = shared;
  // It has no entrance of its own, but holds the child back for as long as it is held itself.
  const appear = isHeld(React.useContext(EnclosingContext));
  const goal = entry.isPresent ? undefined : exitTo;
  // While it is present it follows in turn, so that an exit further out reaches through.
  const { controller, mounted, wrap } = useController({
    name: 'Presence',
    props: {},
    show: entry.isPresent && undefined,
    appear,
    isHydrating,
    steer: steerExit(goal),
    onCommit: whenGone(entry, onGone),
  });
  const goalText = JSON.stringify(goal);
  useIsomorphicLayoutEffect(() => {
    for (const follower of (goalText && controller.followers) || []) {
      if (follower.playback?.keyframes) follower.replan();
    }
  }, [controller, goalText]);

  return mounted && wrap(<Leaving {...shared} controller={controller} />);
}
