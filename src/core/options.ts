import type { State } from '../phase/table';
import type { Player } from '../playback/playback';
import type { Undo } from '../shared/basics';
import type { ReducedMotion } from '../shared/hooks';
import type { CoreProps } from './props';

/** What one render of a component asks of its controller. Each feature declares what it adds. */
export interface GivenOptions {
  /** The component's name, for its class and for warnings. */
  name: string;
  /** Starts the animations. A transition with no element needs none. */
  player?: Player;
  /** The user's props, for their timing and callbacks. */
  props: CoreProps;
  /** Left out, it is true. */
  show?: boolean | undefined;
  appear?: boolean | undefined;
  keepMounted?: boolean | undefined;
  /** From `useIsHydrating`, which a group calls once for all its children. */
  isHydrating: boolean;
  /** Called at once with each new state. */
  onState?(state: State): void;
  /** Runs as a layout effect of every commit. It may return its clean-up. */
  onCommit?(isMounted: boolean, element: Element | null): Undo | void;
}

/** The same, with what `useController` fills in. */
export interface TransitionOptions extends GivenOptions {
  reducedMotion: ReducedMotion;
  /** Has React render the component again. */
  rerender(): void;
}
