'use client';
import { useContext, useRef, type ReactElement, type ReactNode } from 'react';
import type { Entry } from '../groups/keyed';
import { Leaving } from '../groups/leaving/Leaving';
import { useEntries, whenGone } from '../groups/useEntries';
import { useIsomorphicLayoutEffect } from '../paint/useIsomorphicLayoutEffect';
import { EnclosingContext, isHeld } from '../presence/context';
import { useController } from '../presence/useController';
import { attempt } from '../shared/environment';
import { useIsHydrating } from '../shared/useIsHydrating';

export interface PresenceProps {
  /** Children with keys. The transitions in one that is removed play their exits first. */
  children?: ReactNode;
  /** Called when the last of the children that were leaving is gone. */
  onExitComplete?: () => void;
  /**
   * A removed child stops rendering, and its effects are cleaned up, while it leaves as last seen.
   * @default false
   */
  freeze?: boolean;
}

/** Keeps removed children until the transitions inside them have left. Renders no element. */
export function Presence({
  children,
  onExitComplete,
  freeze = false,
}: PresenceProps): ReactElement {
  const [entries, drop] = useEntries(children, 'Presence');
  const isHydrating = useIsHydrating();

  const hasAnyLeft = useRef(false);
  useIsomorphicLayoutEffect(() => {
    if (!hasAnyLeft.current || entries.some((entry) => !entry.isPresent)) return;
    hasAnyLeft.current = false;
    attempt(() => onExitComplete?.());
  });
  const onGone = (key: string): void => {
    hasAnyLeft.current = true;
    drop(key);
  };

  return (
    <>
      {entries.map((entry) => (
        <PresentChild key={entry.key} {...{ entry, freeze, isHydrating, onGone }} />
      ))}
    </>
  );
}

interface PresentChildProps {
  entry: Entry;
  freeze: boolean;
  isHydrating: boolean;
  onGone: (key: string) => void;
}

/** A transition with no element, which the transitions in the child follow. */
function PresentChild({
  entry,
  freeze,
  isHydrating,
  onGone,
}: PresentChildProps): ReactElement | null {
  // It has no entrance of its own, but holds the child back for as long as it is held itself.
  const appear = isHeld(useContext(EnclosingContext));
  // While it is present it follows in turn, so that an exit further out reaches through.
  const { mounted, enclosing } = useController(
    entry.isPresent && undefined,
    { appear },
    { name: 'Presence', onCommit: whenGone(entry, onGone) },
    isHydrating,
  );
  if (!mounted) return null;
  return (
    <EnclosingContext.Provider value={enclosing}>
      <Leaving {...{ entry, freeze, isHydrating, onGone }} controller={enclosing.controller} />
    </EnclosingContext.Provider>
  );
}
