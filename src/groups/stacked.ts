import type { Player } from '../playback/playback';
import type { LifecycleProps } from '../presence/types';
import type { Entry } from './keyed';

/** One child of a group that shows one at a time: `Swap` or `PageTransition`. */
export interface StackedChildProps {
  entry: Entry;
  player: Player;
  props: LifecycleProps;
  /** Another child has to leave first. */
  mustWait: boolean;
  onGone: (key: string) => void;
}

/** All the children share one grid cell, so a leaving one does not push the next aside. */
export const IN_THE_CELL = { gridArea: '1/1', minWidth: 0, minHeight: 0 };
