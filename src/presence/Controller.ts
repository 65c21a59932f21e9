import { onAfterPaint } from '../paint/afterPaint';
import { afterBatchIsPainted, enqueue, type Job } from '../paint/batch';
import { flushBeforePaint } from '../paint/flush';
import { isAtRest, nextState, type PhaseEvent, type State } from '../phase/table';
import { play } from '../playback/clock';
import type { Playback } from '../playback/playback';
import { isMotionReduced, type ReducedMotion } from '../playback/reducedMotion';
import { isSkipping, runJob } from '../playback/skip';
import { themeOf } from '../playback/theme';
import { isOver, unwatch, watch } from '../playback/watch';
import { canPaint, windowOf } from '../shared/environment';
import { afterFreeze, keeperAtWork, type Keeper } from '../shared/freeze';
import type { Undo } from '../shared/undo';
import { ownRef } from '../shared/useMergedRef';
import type { Behaviour, Starter } from './behaviour';
import { callBack } from './callBack';
import { FocusKeeper } from './focus';
import { whenInView, whenOutOfView } from './inView';
import { retire } from './retire';
import { fadeBackdrop } from './top-layer/look';
import { TopLayer } from './top-layer/TopLayer';
import type { LifecycleProps } from './types';

/** What the latest commit asks for. */
export interface Commit {
  show: boolean;
  keepMounted: boolean;
  reducedMotion: ReducedMotion;
  /** The enclosing transition, when this one follows it. */
  leader?: Controller;
  starter?: Starter;
  props: LifecycleProps;
  behaviour: Behaviour;
}

export interface GroupKeeper extends Keeper {
  /** Whom a frozen transition with a `show` of its own follows from now on, if anyone. */
  leaderOf?(element: Element): Controller | undefined;
}

/** Takes one element through the phase table. It lives outside React state: see `useController`. */
export class Controller {
  state: State;
  element: HTMLElement | null = null;
  /** The callers of `usePhase`. */
  listeners?: Set<() => void>;
  focus = new FocusKeeper();

  #rerender: () => void;
  #latest!: Commit;
  #reported: State;
  /** Counts changes of state, so that a callback can tell that it is stale. */
  #turn = 0;
  #playback?: Playback;
  #playingOn?: Element | null;
  #isPlanQueued = false;
  /** Its own part of this phase is over. It may still be waiting for its leader or followers. */
  #isDone = false;
  #stopWaiting?: () => void;
  /** Not mounted, or hidden by Suspense or Activity. */
  #isAsleep = true;
  /** It was asked to leave while asleep, and must not show itself to do so. */
  #missedItsExit = false;
  /** It is in frozen content: it plays on, but React will not render it. */
  #isFrozen = false;
  /** Undoes what took it out of reach for its exit. */
  #reinstate?: Undo;
  /** The browser has closed its dialog or popover, or its leader's, while `show` is still true. */
  #isDismissed = false;
  #topLayer?: TopLayer;
  /** A component that renders into a portal often attaches its ref a render or two later. */
  #isAwaitingElement = false;
  #hasComeIntoView = false;
  #leader?: Controller;
  #followers?: Set<Controller>;

  constructor(state: State, rerender: () => void) {
    this.state = this.#reported = state;
    this.#rerender = rerender;
  }

  ref = ownRef<Element>((element) => {
    this.element = element as HTMLElement | null;
    if (element && !this.#isAsleep) this.#watchTopLayer(this.element);
    if (element && (this.#playback ? element !== this.#playingOn : this.#isAwaitingElement)) {
      this.#queuePlan();
    }
  });

  /** Whether `usePhase` is called in it, or in a transition that follows it. */
  isObserved(): boolean {
    return !!this.listeners?.size || [...(this.#followers ?? [])].some((each) => each.isObserved());
  }

  /** The state once `show` is committed. Safe to call while rendering. */
  stateFor(show: boolean): State {
    return nextState(this.state, show && !this.#isDismissed ? 'show' : 'hide');
  }

  /** Call after every commit. Only a change of `show` starts anything; a repeated effect does not. */
  commit(latest: Commit): void {
    const hadInView = !this.#isAsleep && !!this.#latest.props.inView;
    const hadToWait = this.state === 'beforeEnter' && this.#latest.behaviour.waits;
    this.#missedItsExit ||= this.#isAsleep && this.state === 'entered';
    this.#missedItsExit &&= !latest.show;
    this.#isAsleep = false;
    this.#latest = latest;
    this.#follow(latest.leader);
    this.#watchTopLayer(this.element);
    this.#isDismissed &&= latest.show;
    if (latest.show && !this.#isDismissed) this.#send('show');
    else this.#hide();
    this.#publish();
    if (hadInView !== !!latest.props.inView || (hadToWait && !latest.behaviour.waits))
      this.#queuePlan();
  }

  /** Call when effects are cleaned up. */
  sleep(): void {
    const keeper: GroupKeeper | undefined = keeperAtWork();
    this.#isFrozen = !!keeper;
    if (this.element) this.#follow(this.#leader ?? keeper?.leaderOf?.(this.element));
    // It is removed in the middle of an exit, which need not wait for it any longer.
    if (this.#leader?.state === 'exiting') this.#follow(undefined);
    afterFreeze(() => {
      if (this.#holdsLastFrame()) {
        this.#adopt(undefined);
        this.#retire();
      }
      this.#isFrozen = false;
      this.#isAsleep = true;
      this.#watchTopLayer(null);
      this.#follow(undefined);
      if (!isAtRest(this.state) || this.#stopWaiting) enqueue(this.#settleIfStillAsleep());
    });
  }

  /** For `TopLayer`. */
  toggle(isOpen: boolean, wasSeen: boolean): void {
    this.#dismiss(!isOpen);
    if (!isOpen) return;
    if (wasSeen) this.focus.takeBack(this.element);
    else this.#send('rewind');
    // Only now is it laid out, and has a backdrop.
    if (this.state === 'beforeEnter') this.#queuePlan();
  }

  #dismiss(isDismissed: boolean): void {
    const { show } = this.#latest;
    this.#isDismissed = isDismissed && show;
    this.#followers?.forEach((follower) => follower.#dismiss(isDismissed));
    if (show) this.#send(isDismissed ? 'hide' : 'show');
  }

  #watchTopLayer(element: HTMLElement | null): void {
    if (element === this.#topLayer?.element) return;
    this.#topLayer?.stop();
    const canToggle = element && (element.localName === 'dialog' || element.popover);
    this.#topLayer = canToggle && canPaint() ? new TopLayer(element, this) : undefined;
  }

  /** Frozen followers get no commit. They hear of it here, innermost first, as effects would run. */
  #hide(): void {
    this.#followers?.forEach((follower) => follower.#isFrozen && follower.#hide());
    this.#send('hide');
  }

  /** React cannot take a frozen element away, so it holds its last frame. */
  #holdsLastFrame(): boolean {
    return this.#isFrozen && this.state === 'exited';
  }

  // StrictMode wakes it again within the commit.
  *#settleIfStillAsleep(): Job {
    yield;
    if (this.#isAsleep) this.#queuePlan();
  }

  #send(event: PhaseEvent): void {
    const state = nextState(this.state, event);
    if (state === this.state) return;
    const isBack = this.state === 'exiting' && event === 'show';
    this.state = state;
    this.#stopListening();
    if (state === 'beforeEnter') this.#hasComeIntoView = false;
    if (event === 'hide') this.focus.giveBack(this.element, this.#latest.behaviour);
    if (!this.#holdsLastFrame()) this.#retire();
    if (isBack) this.focus.takeBack(this.element);
    if (event === 'show' || state === 'exited') this.#topLayer?.sync();
    this.#publish();

    if (isAtRest(state)) {
      if (!this.#holdsLastFrame()) this.#adopt(undefined);
      if (state === 'exited' && event === 'end') {
        this.#rerender();
        this.focus.giveBackOnceGone();
      }
      // A component that drops its ref may still pass `data-phase` on, and only React can change it.
      if (state === 'entered' && this.#lacksElement()) this.#rerender();
      if (this.#latest.props.inView) this.#queuePlan();
    } else if (event === 'painted' && this.#playback && this.#isSeen()) {
      for (const held of this.#playback.animations) if (held.playState === 'paused') play(held);
      this.#waitForEnd();
    } else this.#queuePlan();

    this.#followers?.forEach((follower) => {
      if (event === 'rewind') follower.#send(event);
      else follower.#advance();
    });
  }

  #retire(): void {
    const { state, element } = this;
    const { behaviour, keepMounted } = this.#latest;
    this.#reinstate?.();
    this.#reinstate =
      state === 'exiting' && element && !behaviour.staysVisible
        ? retire(element, keepMounted)
        : undefined;
  }

  #isSeen(): boolean {
    return !this.#isAsleep && !this.#missedItsExit && !isSkipping();
  }

  #queuePlan = (): void => {
    if (this.#isPlanQueued) return;
    this.#isPlanQueued = true;
    runJob(this.#plan());
  };

  /** Has the player start whatever the current state needs, then waits for the next event. */
  *#plan(): Job {
    this.#isPlanQueued = false;
    this.#stopListening();
    const { state } = this;
    const element = this.#isSeen() ? this.element : null;
    const { behaviour, props, reducedMotion } = this.#latest;
    const { name, player } = behaviour;
    const turn = this.#turn;
    const awaitsView = !!props.inView && !this.#hasComeIntoView;

    if (element && state === 'entered' && props.inView) {
      // What the server rendered has had no entrance, and gets one if nobody has seen it yet.
      const isUnseen = awaitsView && props.appear !== false;
      this.#hasComeIntoView = true;
      this.#stopWaiting = whenOutOfView(element, props.inView, name, isUnseen, () =>
        this.#send('rewind'),
      );
    }
    if (isAtRest(state)) return;

    let playback: Playback | undefined;
    try {
      if (element && player) {
        playback = yield* player({
          element,
          state,
          props,
          theme: themeOf(element, name),
          reducedMotion: isMotionReduced(reducedMotion, windowOf(element)),
          awaitsView: awaitsView && state === 'beforeEnter',
          previous: this.#playback,
          replan: this.#queuePlan,
        });
        if (playback && playback !== this.#playback && this.#topLayer)
          fadeBackdrop(element, playback);
      }
    } finally {
      // Reached even if the player throws, so that content is never stranded out of sight.
      this.#adopt(playback);
      if (turn !== this.#turn) {
        if (isAtRest(this.state)) this.#adopt(undefined);
      } else if (state !== 'beforeEnter') this.#waitForEnd();
      else if (element) this.#hold(element, awaitsView);
      else if (this.#isSeen() && this.#lacksElement()) this.#awaitElement();
      else this.#finishOwnPart();
    }
  }

  /** Groups have transitions that need none. */
  #lacksElement(): boolean {
    const { player, markPhase } = this.#latest.behaviour;
    return !this.element && !!player && !markPhase;
  }

  #awaitElement(): void {
    this.#isAwaitingElement = true;
    this.#stopWaiting = onAfterPaint(() => {
      // If React has not got round to that render, it makes it along with this one.
      flushBeforePaint(this.#rerender);
      if (!this.element) this.#finishOwnPart();
    });
  }

  #adopt(playback: Playback | undefined): void {
    unwatch(this.#playback);
    if (playback !== this.#playback) this.#playback?.stop();
    this.#playback = playback;
    this.#playingOn = playback && this.element;
  }

  #stopListening(): void {
    this.#turn++;
    this.#isDone = this.#isAwaitingElement = false;
    this.#stopWaiting?.();
    this.#stopWaiting = undefined;
    unwatch(this.#playback);
  }

  // The clock starts after the paint, so a slow commit cannot eat the entrance.
  #hold(element: Element, awaitsView: boolean): void {
    const { props, behaviour } = this.#latest;
    const turn = this.#turn;
    this.#playback?.animations.forEach((animation) => animation.pause());
    if (awaitsView) {
      this.#stopWaiting = whenInView(element, props.inView, behaviour.name, () => {
        this.#hasComeIntoView = true;
        this.#queuePlan();
      });
    } else {
      afterBatchIsPainted(windowOf(element), () => turn === this.#turn && this.#finishOwnPart());
    }
  }

  #waitForEnd(): void {
    const playback = this.#playback;
    if (!playback || isOver(playback)) this.#finishOwnPart();
    else watch(playback, playback.recheck ? this.#queuePlan : () => this.#finishOwnPart());
  }

  #finishOwnPart(): void {
    this.#isDone = true;
    this.#advance();
  }

  /** Followers start no sooner than their leader. All hold their last frames, and leave together. */
  #advance(): void {
    const { state, element } = this;
    const isWithLeader = state === this.#leader?.state && !isSkipping();
    if (state === 'beforeEnter') {
      const { starter, behaviour } = this.#latest;
      if (!this.#isDone || isWithLeader || behaviour.waits) return;
      const start = (): void => this.#send('painted');
      this.#isDone = false;
      if (!starter || !element || !this.#isSeen()) start();
      else this.#stopWaiting = starter(element, this.#playback?.animations ?? [], start);
    } else if (state === 'exiting' && isWithLeader) (this.#leader as Controller).#advance();
    else if (this.#areAllDone()) this.#send('end');
  }

  #areAllDone(): boolean {
    if (!this.#isDone) return false;
    for (const follower of this.#followers ?? []) {
      if (follower.state === 'exiting' && !follower.#areAllDone()) return false;
    }
    return true;
  }

  #follow(leader: Controller | undefined): void {
    const former = this.#leader;
    if (leader === former) return;
    this.#leader = leader;
    if (leader) (leader.#followers ??= new Set()).add(this);
    if (!former) return;
    former.#followers?.delete(this);
    // Not at once: the former leader's own effect, later in this commit, may turn it back.
    if (!isAtRest(former.state)) enqueue(this.#partFrom(former));
  }

  *#partFrom(former: Controller): Job {
    yield;
    former.#advance();
    this.#advance();
  }

  /** Tells the DOM, `usePhase` and the user's callbacks. Asleep, it leaves that for its waking. */
  #publish(): void {
    const { state, element } = this;
    if (this.#isAsleep) return;
    // Also mends a phase that a concurrent render read before it changed.
    if (element && element.dataset.phase !== state && !this.#holdsLastFrame()) {
      element.dataset.phase = state;
    }
    if (state === this.#reported) return;
    this.#reported = state;
    this.#latest.behaviour.markPhase?.();
    this.listeners?.forEach((listener) => listener());
    callBack(this.#latest.props, state, this.#latest.keepMounted || this.#isDismissed);
  }
}
