import type { CSSProperties } from 'react';
import type { State } from '../phase/table';
import type { Player } from '../playback/playback';
import type { ReducedMotion } from '../playback/reducedMotion';
import type { Props } from '../shared/props';
import type { Undo } from '../shared/undo';
import type { Controller } from './Controller';
import type { FocusOptions } from './focus';
import type { ServerEntrance } from './serverEntrance';
import type { LifecycleProps } from './types';

/** What sets one kind of transition apart from the others. */
export interface Behaviour extends FocusOptions {
  /** For warnings. */
  name: string;
  /** Without one, the element only waits for its followers. */
  player?: Player;
  /** Replaces `display: none` for content that can be read or searched while it is hidden. */
  hiddenStyle?: CSSProperties;
  /** Rendered as the element's own style. */
  shownStyle?: CSSProperties;
  served?: ServerEntrance;
  /** It is mounted, but its entrance must not start yet. */
  waits?: boolean;
  /** Writes the phase to nodes that are not its element. */
  markPhase?(): void;
  onState?(state: State): void;
  /** Has a say in how its followers play. */
  steer?(player: Player): Player;
  /** Its leader has no say in how it plays. */
  playsItsOwn?: boolean;
  /** Runs as a layout effect of every commit. It may return its clean-up. */
  onCommit?(isMounted: boolean, element: Element | null, controller: Controller): Undo | void;
}

/** What the latest commit asks for. */
export interface Commit {
  show: boolean;
  keepMounted: boolean;
  keepSpace: boolean;
  reducedMotion: ReducedMotion;
  starter?: Starter;
  props: LifecycleProps;
  behaviour: Behaviour;
  rerender(): void;
}

export interface Starter {
  /** Decides when an entrance that is ready starts. Returns a function that withdraws it. */
  (element: Element, held: Animation[], start: () => void): Undo;
  /** The style that makes the next server-rendered entrance wait for its turn. */
  takeTurn?(): Props;
}
