import type { Controller } from '../core/Controller';
import type { TransitionOptions } from '../core/options';
import type { Feature } from '../core/useController';
import { afterFreeze, currentKeeper, type Keeper } from '../shared/freeze';
import { follow } from './following';

declare module '../core/Controller' {
  interface Controller {
    /** It is in leaving content that React no longer renders. */
    isFrozen?: boolean;
  }
}

export interface GroupKeeper extends Keeper {
  /** Whom a frozen transition with a `show` of its own follows from now on, if anyone. */
  leaderOf?(element: Element): Controller | undefined;
}

/**
 * A transition plays on in frozen content, although its effects have been cleaned up. It gets no
 * more commits, and hears of the exit from its leader. List it after `following`.
 */
export const freezing: Feature = {
  extend: (Base) =>
    class extends Base {
      override commit(options: TransitionOptions): void {
        this.isFrozen = false;
        if (!options.show) hideFrozenFollowers(this);
        super.commit(options);
      }

      override sleep(): void {
        const keeper: GroupKeeper | undefined = currentKeeper();
        if (keeper) {
          const leader = this.leader ?? (this.element && keeper.leaderOf?.(this.element));
          this.isFrozen = true;
          // If it is removed in the middle of an exit, that need not wait for it any longer.
          follow(this, leader && leader.state !== 'exiting' ? leader : undefined);
        }
        afterFreeze(() => {
          const heldLastFrame = this.#holdsLastFrame();
          this.isFrozen = false;
          if (heldLastFrame) this.cleanUp();
          super.sleep();
        });
      }

      /** React cannot remove a frozen element, so it stays as its exit left it. */
      #holdsLastFrame(): boolean | undefined {
        return this.isFrozen && this.state === 'exited';
      }

      override cleanUp(): void {
        if (!this.#holdsLastFrame()) super.cleanUp();
      }

      override writePhase(): void {
        if (!this.#holdsLastFrame()) super.writePhase();
      }
    },
};

/** Innermost first, as their effects would run. */
function hideFrozenFollowers({ followers }: Controller): void {
  for (const follower of followers ?? []) {
    if (!follower.isFrozen) continue;
    hideFrozenFollowers(follower);
    follower.send('hide');
  }
}
