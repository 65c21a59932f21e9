import { animateLike } from '../animation';
import { useController, WRITE } from '../core';
import type { Controller, Player, PlayOptions, TimingProps } from '../core';
import { nesting } from '../plugins/nesting';
import { stagger } from '../plugins/stagger';
import type { Entry } from '../presence/keyed';
import type { ReactNode } from '../utils';
import type { Rows } from './Rows';

export const NAME = 'AnimatedList';

/** What the rows of a list have in common. */
export interface RowSettings {
  rows: Rows;
  /** Whether the rows that mount with the list enter. Later ones always do. */
  firstRowsAppear: boolean;
  timing: TimingProps;
  /** The list's own prop. */
  appear: boolean;
  isHydrating: boolean;
}

interface RowProps {
  entry: Entry;
  settings: RowSettings;
}

const PLUGINS = [nesting, stagger];

/** A transition that renders no element, and plays on the nodes that its child renders. */
export function Row({ entry, settings }: RowProps): ReactNode {
  const { rows, firstRowsAppear, timing, isHydrating } = settings;
  const ofGroup = rows.group.optionsFor(entry);
  const { controller, wrap } = useController(PLUGINS, {
    ...ofGroup,
    name: NAME,
    player: (options): ReturnType<Player> => playRow(options, entry.key, controller, settings),
    props: timing,
    appear: rows.group.hasMounted ? undefined : firstRowsAppear,
    isHydrating,
    playsItsOwn: true,
    onState(state) {
      rows.markPhase(entry.key);
      ofGroup.onState!(state);
    },
  });
  // The list takes a row that has left out of the page, so as to see what that does to the others.
  return wrap(entry.child);
}

function* playRow(
  options: PlayOptions,
  key: string,
  controller: Controller,
  { rows, appear }: RowSettings,
): ReturnType<Player> {
  const nodes = rows.nodesOf(key);
  const isPresent = !controller.isRemoved;
  // A row follows an enclosing transition for the sake of those inside it, but only plays with `appear`.
  const isOwn = rows.newcomers.delete(controller) || appear || !isPresent;
  const isSeen = (node: Element): boolean =>
    isPresent ? rows.isInView(node) : !!rows.wereInView?.has(node);
  if (!options.previous && !(isOwn && nodes.some(isSeen))) {
    // What is out of view has nothing to play, but ends no sooner than the others start.
    yield WRITE;
    return undefined;
  }
  const playback = yield* rows.player!(options);
  const others = nodes.filter((node) => node !== options.element);
  for (const original of [...(playback?.animations ?? [])])
    playback!.animations.push(...others.map((node) => animateLike(original, node)));
  return playback;
}
