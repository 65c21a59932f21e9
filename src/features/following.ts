import type { Controller } from '../core/Controller';
import type { TransitionOptions } from '../core/options';
import type { Feature } from '../core/useController';
import { enqueue, inStep } from '../paint/batch';
import { WRITE } from '../paint/steps';
import { isAtRest, type PhaseEvent, type State } from '../phase/table';
import type { Player, PlayOptions } from '../playback/playback';
import { isSkipping } from '../playback/settings';
import { EnclosingContext, type Enclosing } from '../shared/hooks';
import { React, type ReactNode } from '../shared/react';
import type { LifecycleProps } from './props';

declare module '../core/options' {
  interface GivenOptions {
    /** The controller that it follows. */
    leader?: Controller;
    /** What it tells the transitions inside it. */
    enclosing?: Enclosing;
    /** Its hidden content stays as it is, to be read or searched, so nothing inside follows it. */
    leadsNothing?: boolean;
    /** Has a say in how its followers play. */
    steer?(player: Player): Player;
    /** Its leader has no say in how it plays. */
    playsItsOwn?: boolean;
  }
}

declare module '../core/Controller' {
  interface Controller {
    leader?: Controller;
    followers?: Set<Controller>;
    /** The callers of `usePhase`. */
    listeners?: Set<() => void>;
    /** It has been closed while `show` is still true, and its followers with it. */
    isDismissed?: boolean;
  }
}

declare module '../shared/hooks' {
  interface Enclosing {
    controller: Controller;
    keepMounted: boolean;
    keepSpace: boolean;
    leadsNothing: boolean | undefined;
  }
}

/** Whether a transition that mounts now skips its entrance, unless its own `appear` asks for one. */
export const SkipEntranceContext = /* @__PURE__ */ React.createContext<
  ((isHydrating: boolean) => boolean) | undefined
>(undefined);

/** Whether the enclosing transition has yet to start its entrance, and holds back those inside. */
export const isHeld = (outer: Enclosing | undefined): boolean =>
  outer?.controller.stateFor(outer.show) === 'beforeEnter';

/**
 * A transition with no `show` of its own follows the one around it, its leader. Followers start no
 * sooner than their leader. All hold their last frames, and leave together.
 */
export const following: Feature = {
  useOptions(options) {
    const outer = React.useContext(EnclosingContext);
    const skipsEntrance = React.useContext(SkipEntranceContext);
    const leader = options.show === undefined && !outer?.leadsNothing ? outer : undefined;
    const { keepMounted, props } = options;
    if (leader) options.show = leader.show;
    options.leader = leader?.controller;
    options.appear ??= !skipsEntrance?.(options.isHydrating);
    options.keepSpace ??=
      (props as LifecycleProps).keepSpace ?? (keepMounted !== false && leader?.keepSpace);
    options.keepMounted = options.keepSpace || (keepMounted ?? leader?.keepMounted);
  },

  extend: (Base) =>
    class extends Base {
      override eventFor(show: boolean | undefined): PhaseEvent {
        return super.eventFor(show && !isDismissed(this));
      }

      override wrap(content: ReactNode, options: TransitionOptions): ReactNode {
        const { show, keepMounted, keepSpace, leadsNothing } = options;
        const next = { show, keepMounted: !!keepMounted, keepSpace: !!keepSpace, leadsNothing };
        const last = this.options.enclosing;
        // An equal value stays the same object, so that nothing inside renders for it.
        const isSame =
          last && Object.entries(next).every(([key, is]) => last[key as 'show'] === is);
        const value = (options.enclosing = isSame ? last : { ...next, controller: this });
        return React.createElement(
          EnclosingContext.Provider,
          { value },
          super.wrap(content, options),
        );
      }

      override commit(options: TransitionOptions): void {
        follow(this, options.leader);
        super.commit(options);
      }

      override sleep(): void {
        const { leader, state } = this;
        // A leader that is hidden before its entrance has no exit, and takes its followers with it.
        if (leader && state !== 'exited' && state !== 'exiting') {
          inNextWrites(() => {
            if (this.isAwake || leader.state !== 'exited') return;
            this.send('hide');
            if (state !== 'beforeEnter') this.report(this.state);
            this.report('exited');
          });
        }
        follow(this, undefined);
        super.sleep();
      }

      override change(before: State, event: PhaseEvent): void {
        super.change(before, event);
        this.followers?.forEach((each) => (event === 'rewind' ? each.send(event) : each.advance()));
      }

      override advance(): void {
        const { state, leader } = this;
        if (state === leader?.state && !isSkipping() && state !== 'entering') {
          if (state === 'exiting') leader.advance();
        } else if (state === 'beforeEnter' || areAllDone(this)) super.advance();
      }

      override report(state: State, isKept?: boolean): void {
        this.listeners?.forEach((listener) => listener());
        super.report(state, isKept || isDismissed(this));
      }

      override play(request: PlayOptions): ReturnType<Player> {
        const own: Player = (steered) => super.play(steered);
        const steer = this.options.playsItsOwn ? undefined : this.leader?.options.steer;
        return (steer?.(own) ?? own)(request);
      }
    },
};

const inNextWrites = (callback: () => void): void => enqueue(inStep(WRITE, callback));

const isDismissed = (controller: Controller | undefined): boolean =>
  !!controller && (controller.isDismissed || isDismissed(controller.leader));

export function follow(follower: Controller, leader: Controller | undefined): void {
  const former = follower.leader;
  if (leader === former) return;
  follower.leader = leader;
  if (leader) (leader.followers ??= new Set()).add(follower);
  former?.followers?.delete(follower);
  if (!former || isAtRest(former.state)) return;
  // Not at once: the former leader's own effect, later in this commit, may reverse it.
  inNextWrites(() => [former, follower].forEach((each) => each.advance()));
}

/** Whether its own part is over, and that of every follower which is leaving. */
function areAllDone({ isDone, followers }: Controller): boolean {
  if (!isDone) return false;
  for (const follower of followers ?? []) {
    if (follower.state === 'exiting' && !areAllDone(follower)) return false;
  }
  return true;
}
