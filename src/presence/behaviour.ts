import type { CSSProperties } from 'react';
import type { Player } from '../playback/playback';
import type { ReducedMotion } from '../playback/reducedMotion';
import type { Undo } from '../shared/undo';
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
  served?: ServerEntrance;
  /** It is mounted, but its entrance must not start yet. */
  waits?: boolean;
  /** Writes the phase to nodes that are not its element. */
  markPhase?(): void;
  /** Runs as a layout effect of every commit. It may return its clean-up. */
  onCommit?(isMounted: boolean, element: Element | null): Undo | void;
}

/** What the latest commit asks for. */
export interface Commit {
  show: boolean;
  keepMounted: boolean;
  reducedMotion: ReducedMotion;
  starter?: Starter;
  props: LifecycleProps;
  behaviour: Behaviour;
  rerender(): void;
}

/** Decides when an entrance that is ready starts. Returns a function that withdraws it. */
export type Starter = (element: Element, held: Animation[], start: () => void) => () => void;
