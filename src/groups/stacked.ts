import type { TransitionOptions } from '../core/options';
import type { CoreProps } from '../core/props';
import { withFeatures, type Feature } from '../core/useController';
import { focusReturn } from '../features/focus';
import { following } from '../features/following';
import { freezing } from '../features/freezing';
import { inertExit } from '../features/inertExit';
import { stagger } from '../features/stagger';
import type { Player } from '../playback/playback';
import type { Entry } from './keyed';

/** One child of a group that shows one at a time: `Swap` or `PageTransition`. */
export interface StackedChildProps {
  entry: Entry;
  player: Player;
  props: CoreProps;
  /** Another child has to leave first. */
  mustWait: boolean;
  onGone: (key: string) => void;
}

/** All the children share one grid cell, so a leaving one does not push the next aside. */
export const IN_THE_CELL = { gridArea: '1/1', minWidth: 0, minHeight: 0 };

declare module '../core/options' {
  interface GivenOptions {
    /** It is mounted, but its entrance must not start until another child has left. */
    waits?: boolean;
  }
}

const outIn: Feature = {
  extend: (Base) =>
    class extends Base {
      override commit(options: TransitionOptions): void {
        const wasWaiting = this.state === 'beforeEnter' && this.options.waits;
        super.commit(options);
        if (wasWaiting && !options.waits) this.replan();
      }

      override advance(): void {
        if (this.state !== 'beforeEnter' || !this.options.waits) super.advance();
      }
    },
};

/** The controller of one such child. */
export const useStackedController = /* @__PURE__ */ withFeatures(
  inertExit,
  focusReturn,
  stagger,
  outIn,
  following,
  freezing,
);
