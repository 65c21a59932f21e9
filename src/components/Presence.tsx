'use client';
import { useContext, useRef, type ReactElement, type ReactNode } from 'react';
import { useIsomorphicLayoutEffect } from '../paint/useIsomorphicLayoutEffect';
import { attempt } from '../shared/environment';
import { EnclosingContext, isHeld } from '../presence/context';
import { useController } from '../presence/useController';
import type { Entry } from '../groups/keyed';
import { Leaving } from '../groups/leaving/Leaving';
import { useEntries } from '../groups/useEntries';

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
        <PresentChild key={entry.key} entry={entry} freeze={freeze} onGone={onGone} />
      ))}
    </>
  );
}

interface PresentChildProps {
  entry: Entry;
  freeze: boolean;
  onGone: (key: string) => void;
}

/** A transition with no element, which the transitions in the child follow. */
function PresentChild({ entry, freeze, onGone }: PresentChildProps): ReactElement | null {
  const { key, isPresent } = entry;
  // It has no entrance of its own, but holds the child back for as long as it is held itself.
  const appear = isHeld(useContext(EnclosingContext));
  // While it is present it follows in turn, so that an exit further out reaches through.
  const { mounted, enclosing, isHydrating } = useController(
    isPresent && undefined,
    { appear },
    { name: 'Presence' },
  );
  useIsomorphicLayoutEffect(() => {
    if (!mounted && !isPresent) onGone(key);
  });
  if (!mounted) return null;
  return (
    <EnclosingContext.Provider value={enclosing}>
      <Leaving {...{ entry, freeze, isHydrating, onGone }} controller={enclosing.controller} />
    </EnclosingContext.Provider>
  );
}
