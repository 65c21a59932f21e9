'use client';
import type { ReactElement } from 'react';
import type { Entry } from '../../groups/keyed';
import { Leaving } from '../../groups/leaving/Leaving';
import { whenGone } from '../../groups/useEntries';
import { WRITE } from '../../paint/steps';
import { animateLike } from '../../playback/animate';
import type { PlayOptions, Player } from '../../playback/playback';
import type { TimingProps } from '../../playback/timing';
import { EnclosingContext } from '../../presence/context';
import type { LifecycleProps } from '../../presence/types';
import { useController } from '../../presence/useController';
import type { Rows } from './Rows';

export const NAME = 'AnimatedList';

/** What the rows of a list have in common. */
export interface RowSettings {
  rows: Rows;
  player: Player;
  /** For the transitions of the rows that mount with the list. Later ones always enter. */
  firstProps: LifecycleProps;
  timing: TimingProps;
  /** The list's own prop. */
  appear: boolean;
  freeze: boolean;
  isHydrating: boolean;
  drop: (key: string) => void;
}

interface RowProps {
  entry: Entry;
  settings: RowSettings;
}

/** A transition that renders no element, and plays on the nodes that its child renders. */
export function Row({ entry, settings }: RowProps): ReactElement {
  const { key, isPresent } = entry;
  const { rows, firstProps, timing, freeze, isHydrating, drop } = settings;
  const { enclosing } = useController(
    isPresent && undefined,
    rows.hasMounted ? timing : firstProps,
    {
      name: NAME,
      player: (options) => playRow(options, entry, settings),
      // `Rows` moves the focus, because it knows the neighbours.
      staysVisible: true,
      playsItsOwn: true,
      markPhase: () => rows.markPhase(key),
      // The list removes it, before the paint, so as to see what that does to the others.
      onCommit: whenGone(entry, drop),
    },
    isHydrating,
  );

  return (
    <EnclosingContext.Provider value={enclosing}>
      <Leaving
        ref={rows.register}
        entry={entry}
        freeze={freeze}
        isHydrating={isHydrating}
        controller={enclosing.controller}
        onHydrated={rows.markOnceHydrated}
        onGone={drop}
      />
    </EnclosingContext.Provider>
  );
}

function* playRow(
  options: PlayOptions,
  { key, isPresent }: Entry,
  { rows, appear, player }: RowSettings,
): ReturnType<Player> {
  const nodes = rows.nodesOf(key);
  // It follows an enclosing transition for the sake of those inside it, but only plays with `appear`.
  const isOwn = rows.newKeys.delete(key) || appear || !isPresent;
  const isSeen = (node: Element): boolean =>
    isPresent ? rows.isInView(node) : !!rows.wereInView?.has(node);
  if (!options.previous && !(isOwn && nodes.some(isSeen))) {
    // What is out of view has nothing to play, but ends no sooner than the others start.
    yield WRITE;
    return undefined;
  }
  const playback = yield* player(options);
  const clock = playback?.animations[0];
  for (const node of nodes) {
    if (clock && node !== options.element) playback.animations.push(animateLike(clock, node));
  }
  return playback;
}
