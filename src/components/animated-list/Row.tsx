import { withFeatures } from '../../core/useController';
import { dialogs } from '../../features/dialogs';
import { following } from '../../features/following';
import { freezing } from '../../features/freezing';
import { stagger } from '../../features/stagger';
import type { Entry } from '../../groups/keyed';
import { Leaving } from '../../groups/Leaving';
import { whenGone } from '../../groups/useEntries';
import { WRITE } from '../../paint/steps';
import { animateLike } from '../../playback/animate';
import type { Player, PlayOptions } from '../../playback/playback';
import type { TimingProps } from '../../playback/timing';
import { React, type ReactNode } from '../../shared/react';
import type { Rows } from './Rows';

export const NAME = 'AnimatedList';

/** What the rows of a list have in common. */
export interface RowSettings {
  rows: Rows;
  player: Player;
  /** Whether the rows that mount with the list enter. Later ones always do. */
  firstRowsAppear: boolean;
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

// `Rows` moves the focus, because it knows the neighbours.
const useController = /* @__PURE__ */ withFeatures(stagger, following, dialogs, freezing);

/** A transition that renders no element, and plays on the nodes that its child renders. */
export function Row({ entry, settings }: RowProps): ReactNode {
  const { key, isPresent } = entry;
  const { rows, firstRowsAppear, timing, freeze, isHydrating, drop } = settings;
  const { controller, wrap } = useController({
    name: NAME,
    player: (options) => playRow(options, entry, settings),
    props: timing,
    show: isPresent && undefined,
    appear: rows.hasMounted ? undefined : firstRowsAppear,
    isHydrating,
    playsItsOwn: true,
    onState: () => rows.markPhase(key),
    // The list removes it, before the paint, so as to see what that does to the others.
    onCommit: whenGone(entry, drop),
  });

  return wrap(
    <Leaving
      ref={rows.register}
      entry={entry}
      freeze={freeze}
      isHydrating={isHydrating}
      controller={controller}
      onGone={drop}
    />,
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
