import type { FocusEvent } from 'react';
import { afterBatchIsPainted, enqueue, type Job } from '../paint/batch';
import { isAtRest, nextState, type Phase, type PhaseEvent, type State } from '../phase/table';
import type { Playback, Player } from '../playback/playback';
import { isMotionReduced, type ReducedMotion } from '../playback/reducedMotion';
import { isSkipping } from '../playback/skip';
import { themeOf } from '../playback/theme';
import { isOver, unwatch, watch } from '../playback/watch';
import { attempt, windowOf } from '../shared/environment';
import { noteFocusOrigin, returnFocus, type FocusOrigins } from './focus';
import type { LifecycleProps } from './types';

/** What sets one kind of transition apart from the others. */
export interface Behaviour {
  /** For warnings. */
  name: string;
  /** Without one, the element only waits for its followers. */
  player?: Player;
  /** Where focus goes when the place that it came from is gone. */
  focusFallbacks?(element: Element): FocusOrigins;
  /** The hidden state still shows content, which stays interactive. */
  staysVisible?: boolean;
}

/** What the latest commit asks for. */
export interface Commit {
  show: boolean;
  keepMounted: boolean;
  reducedMotion: ReducedMotion;
  /** The enclosing transition, when this one follows it. */
  leader?: Controller;
  props: LifecycleProps;
  behaviour: Behaviour;
}

/** Skipped animations finish inside the commit, and so inside a test's `act`. */
const run = (job: Job): unknown => (isSkipping() ? [...job] : enqueue(job));

/** Takes one element through the phase table. It lives outside React state: see `useTransition`. */
export class Controller {
  state: State;
  element: HTMLElement | null = null;
  /** The callers of `usePhase`. */
  listeners?: Set<() => void>;

  #rerender: () => void;
  #latest!: Commit;
  #reported: State;
  /** Counts changes of state, so that a callback can tell that it is stale. */
  #turn = 0;
  #playback?: Playback;
  #playingOn?: Element | null;
  #isPlanQueued = false;
  /** Its own part of this phase is over. */
  #hasPlayed = false;
  /** Unmounted, or hidden by Suspense or Activity. */
  #isAsleep = false;
  /** It was asked to leave while asleep, and must not show itself to do so. */
  #missedItsExit = false;
  #leader?: Controller;
  #leavingFollowers?: Set<Controller>;
  #focusOrigins: FocusOrigins = [];

  constructor(state: State, rerender: () => void) {
    this.state = this.#reported = state;
    this.#rerender = rerender;
  }

  ref = (element: Element | null): void => {
    this.element = element as HTMLElement | null;
    if (element && this.#playback && element !== this.#playingOn) this.#queuePlan();
  };

  onFocus = (event: FocusEvent): void => noteFocusOrigin(this.#focusOrigins, event);

  /** The state once `show` is committed. Safe to call while rendering. */
  stateFor(show: boolean): State {
    return nextState(this.state, show ? 'show' : 'hide');
  }

  /** Call after every commit. Only a change of `show` starts anything; a repeated effect does not. */
  commit(latest: Commit): void {
    this.#missedItsExit ||= this.#isAsleep && this.state === 'entered';
    this.#missedItsExit &&= !latest.show;
    this.#isAsleep = false;
    this.#latest = latest;
    this.#send(latest.show ? 'show' : 'hide');
    this.#publish();
  }

  /** Call when effects are cleaned up. */
  sleep(): void {
    this.#isAsleep = true;
    if (!isAtRest(this.state)) enqueue(this.#settleIfStillAsleep());
  }

  // StrictMode wakes it again within the commit.
  *#settleIfStillAsleep(): Job {
    yield;
    if (this.#isAsleep) this.#queuePlan();
  }

  #send(event: PhaseEvent): void {
    const state = nextState(this.state, event);
    if (state === this.state) return;
    this.state = state;
    this.#turn++;
    this.#hasPlayed = false;
    unwatch(this.#playback);

    if (event === 'hide') this.#startLeaving();
    else this.#releaseFollowers();
    this.#publish();

    if (isAtRest(state)) {
      this.#adopt(undefined);
      if (state === 'exited' && event === 'end') this.#rerender();
    } else if (event === 'painted' && this.#playback && !this.#isAsleep) {
      for (const held of this.#playback.animations) if (held.playState === 'paused') held.play();
      this.#waitForEnd();
    } else this.#queuePlan();
  }

  #queuePlan = (): void => {
    if (this.#isPlanQueued) return;
    this.#isPlanQueued = true;
    run(this.#plan());
  };

  /** Has the player start whatever the current state needs, then waits for the next event. */
  *#plan(): Job {
    this.#isPlanQueued = false;
    const { state, element } = this;
    const { behaviour, props, reducedMotion } = this.#latest;
    const turn = this.#turn;
    if (isAtRest(state)) return;

    const isSeen = element && !this.#isAsleep && !this.#missedItsExit && !isSkipping();
    let playback: Playback | undefined;
    try {
      if (isSeen && behaviour.player && !element.ownerDocument.hidden) {
        playback = yield* behaviour.player({
          element,
          state,
          props,
          theme: themeOf(element, behaviour.name),
          reducedMotion: isMotionReduced(reducedMotion, windowOf(element)),
          previous: this.#playback,
          replan: this.#queuePlan,
        });
      }
    } finally {
      // Reached even if the player throws, so that content is never stranded out of sight.
      this.#adopt(playback);
      if (turn !== this.#turn) {
        if (isAtRest(this.state)) this.#adopt(undefined);
      } else if (state !== 'beforeEnter') this.#waitForEnd();
      else if (isSeen) this.#holdUntilPainted(element);
      else this.#send('painted');
      // A leader that is still leaving no longer waits for a follower that has turned back.
      if (state !== 'exiting') this.#leaveLeader();
    }
  }

  #adopt(playback: Playback | undefined): void {
    unwatch(this.#playback);
    if (playback !== this.#playback) this.#playback?.stop();
    this.#playback = playback;
    this.#playingOn = playback && this.element;
  }

  // The clock starts after the paint, so a slow commit cannot eat the entrance.
  #holdUntilPainted(element: Element): void {
    const turn = this.#turn;
    this.#playback?.animations.forEach((animation) => animation.pause());
    afterBatchIsPainted(windowOf(element), () => turn === this.#turn && this.#send('painted'));
  }

  #waitForEnd(): void {
    const playback = this.#playback;
    const end = (): void => {
      this.#hasPlayed = true;
      this.#endIfAllHavePlayed();
    };
    if (playback && !isOver(playback)) watch(playback, playback.recheck ? this.#queuePlan : end);
    else end();
  }

  /** A leader and its followers hold their last frames until all have played, then go together. */
  #endIfAllHavePlayed(): void {
    if (this.state === 'exiting' && this.#leader?.state === 'exiting') {
      this.#leader.#endIfAllHavePlayed();
    } else if (this.#haveAllPlayed()) this.#send('end');
  }

  #haveAllPlayed(): boolean {
    for (const follower of this.#leavingFollowers ?? []) {
      if (follower.state === 'exiting' && !follower.#haveAllPlayed()) return false;
    }
    return this.#hasPlayed;
  }

  #startLeaving(): void {
    const { leader, behaviour } = this.#latest;
    const { element } = this;
    this.#leader = leader;
    if (leader) (leader.#leavingFollowers ??= new Set()).add(this);
    if (behaviour.staysVisible) return;
    const fallbacks = (element && behaviour.focusFallbacks?.(element)) ?? [];
    returnFocus(element, [...this.#focusOrigins.splice(0), ...fallbacks]);
  }

  #leaveLeader(): void {
    const leader = this.#leader;
    if (this.state === 'exiting') return;
    this.#leader = undefined;
    if (leader) leader.#endIfAllHavePlayed();
  }

  #releaseFollowers(): void {
    const followers = this.#leavingFollowers;
    this.#leavingFollowers = undefined;
    followers?.forEach((follower) => follower.#endIfAllHavePlayed());
  }

  /** Tells the DOM, `usePhase` and the user's callbacks. Asleep, it leaves that for its waking. */
  #publish(): void {
    const { state, element } = this;
    if (this.#isAsleep) return;
    // Also mends a phase that a concurrent render read before it changed.
    if (element && element.dataset.phase !== state) element.dataset.phase = state;
    if (state === this.#reported) return;
    this.#reported = state;
    this.listeners?.forEach((listener) => listener());

    const { props, keepMounted } = this.#latest;
    if (props.onPhaseChange || props.onEntered || props.onExited) {
      run(callBack(props, state, state === 'exited' && !keepMounted ? 'unmounted' : state));
    }
  }
}

/** In the next batch's writes: by then the DOM shows the phase, and `onExited` finds it gone. */
function* callBack(props: LifecycleProps, state: State, phase: Phase): Job {
  yield;
  attempt(() => props.onPhaseChange?.(phase));
  if (state === 'entered') attempt(() => props.onEntered?.());
  if (state === 'exited') attempt(() => props.onExited?.());
}
