import { enqueue, type Job } from '../paint/batch';
import { WRITE } from '../paint/steps';
import { isAtRest, nextState, type PhaseEvent, type State } from '../phase/table';
import { isSkipping } from '../playback/skip';
import { afterFreeze, keeperAtWork, type Keeper } from '../shared/freeze';
import type { Undo } from '../shared/undo';
import { ownRef } from '../shared/useMergedRef';
import type { Commit } from './behaviour';
import { callBack } from './callBack';
import { FocusKeeper } from './focus';
import { areAllDone, follow } from './following';
import { retire } from './retire';
import { Runner } from './Runner';
import { topLayerFor, type TopLayer } from './top-layer/TopLayer';

export interface GroupKeeper extends Keeper {
  /** Whom a frozen transition with a `show` of its own follows from now on, if anyone. */
  leaderOf?(element: Element): Controller | undefined;
}

/**
 * What React is doing with the component. `asleep`: it is not mounted, or is hidden by Suspense or
 * Activity. `frozen`: it is in leaving content, where it plays on but is not rendered.
 */
type Life = 'awake' | 'asleep' | 'frozen';

/** Takes one element through the phase table. It lives outside React state: see `useController`. */
export class Controller {
  state: State;
  element: HTMLElement | null = null;
  latest!: Commit;
  /** The callers of `usePhase`. */
  listeners?: Set<() => void>;

  runner: Runner = new Runner(this);
  focus = new FocusKeeper();
  topLayer?: TopLayer;
  leader?: Controller;
  followers?: Set<Controller>;

  #life: Life = 'asleep';
  #reported: State;
  /** Undoes what took it out of reach for its exit. */
  #reinstate?: Undo;

  constructor(state: State) {
    this.state = this.#reported = state;
  }

  ref = ownRef<Element>((element) => {
    this.element = element as HTMLElement | null;
    if (!element) return;
    if (this.#life !== 'asleep') this.topLayer = topLayerFor(element, this);
    this.runner.moveTo(element);
  });

  /** The state once `show` is committed. Safe to call while rendering. */
  stateFor(show: boolean): State {
    return nextState(this.state, show && !this.#isDismissed() ? 'show' : 'hide');
  }

  /** Call after every commit. Only a change of `show` starts anything; a repeated effect does not. */
  commit(latest: Commit, leader?: Controller): void {
    const wasAsleep = this.#life === 'asleep';
    const hadInView = !wasAsleep && !!this.latest.props.inView;
    const hadToWait = this.state === 'beforeEnter' && this.latest.behaviour.waits;
    this.#life = 'awake';
    this.latest = latest;
    follow<Controller>(this, leader);
    this.topLayer = topLayerFor(this.element, this);

    if (!latest.show) this.#hideFrozenFollowers();
    this.send(latest.show && !this.#isDismissed() ? 'show' : 'hide', wasAsleep && !latest.show);
    this.#publish();
    if (hadInView !== !!latest.props.inView || (hadToWait && !latest.behaviour.waits)) {
      this.runner.replan();
    }
  }

  /** Call when effects are cleaned up. */
  sleep = (): void => {
    const keeper: GroupKeeper | undefined = keeperAtWork();
    const leader = this.leader ?? (this.element ? keeper?.leaderOf?.(this.element) : undefined);
    if (keeper) this.#life = 'frozen';
    // If it is removed in the middle of an exit, that need not wait for it any longer.
    follow<Controller>(this, leader?.state === 'exiting' ? undefined : leader);
    afterFreeze(() => {
      const heldLastFrame = this.#holdsLastFrame();
      this.#life = 'asleep';
      if (heldLastFrame) this.#tidy();
      this.topLayer = topLayerFor(null, this);
      follow<Controller>(this, undefined);
      const { state, runner } = this;
      // A leader that is hidden before its entrance has no exit, and takes its followers with it.
      const former = state === 'exited' || state === 'exiting' ? undefined : leader;
      if (former || !isAtRest(state) || runner.run.stopWaiting)
        enqueue(this.#settleIfAsleep(former));
    });
  };

  /** @param isMissed Nobody saw the state that it leaves, so there is nothing to play. */
  send(event: PhaseEvent, isMissed?: boolean): void {
    const before = this.state;
    const state = (this.state = nextState(before, event));
    if (state === before) return;
    const { element, focus, runner } = this;
    runner.endRun(isMissed && before === 'entered');

    if (event === 'hide') focus.giveBack(element, this.latest.behaviour);
    if (!this.#holdsLastFrame()) this.#tidy();
    if (before === 'exiting' && event === 'show') focus.takeBack(element);
    if (event === 'show' || state === 'exited') this.topLayer?.sync();
    this.#publish();

    const hasLeft = before === 'exiting' && state === 'exited';
    // A component that drops its ref may still pass `data-phase` on, and only React can change it.
    if (hasLeft || (state === 'entered' && this.lacksElement())) this.latest.rerender();
    if (hasLeft) focus.giveBackOnceGone();
    runner.startRun(event);
    this.followers?.forEach((each) => (event === 'rewind' ? each.send(event) : each.advance()));
  }

  /** Followers start no sooner than their leader. All hold their last frames, and leave together. */
  advance(): void {
    const { state, element, leader, runner } = this;
    const isWithLeader = state === leader?.state && !isSkipping();
    if (state === 'beforeEnter') {
      const { starter, behaviour } = this.latest;
      const { run, playback } = runner;
      if (!run.isDone || isWithLeader || behaviour.waits) return;
      const start = (): void => this.send('painted');
      run.isDone = false;
      if (!starter || !element || !this.isSeen()) start();
      else run.stopWaiting = starter(element, playback?.animations ?? [], start);
    } else if (state === 'exiting' && isWithLeader) leader.advance();
    else if (areAllDone<Controller>(this)) this.send('end');
  }

  /** The browser has opened or closed its dialog or popover. Its followers go along. */
  toggle(isOpen: boolean): void {
    this.followers?.forEach((follower) => follower.toggle(isOpen));
    if (this.latest.show) this.send(isOpen ? 'show' : 'hide');
  }

  isSeen(): boolean {
    return this.#life !== 'asleep' && !this.runner.run.isMissed && !isSkipping();
  }

  /** Groups have transitions that need none. */
  lacksElement(): boolean {
    const { player, markPhase } = this.latest.behaviour;
    return !this.element && !!player && !markPhase;
  }

  /** The browser has closed its dialog or popover, or its leader's, while `show` is still true. */
  #isDismissed(): boolean {
    return !!this.topLayer?.isDismissed || (!!this.leader && this.leader.#isDismissed());
  }

  /** They get no commit, so they hear of it here: innermost first, as effects would run. */
  #hideFrozenFollowers(): void {
    for (const follower of this.followers ?? []) {
      if (follower.#life !== 'frozen') continue;
      follower.#hideFrozenFollowers();
      follower.send('hide');
    }
  }

  /** React cannot take a frozen element away, so it holds its last frame. */
  #holdsLastFrame(): boolean {
    return this.#life === 'frozen' && this.state === 'exited';
  }

  /** Takes off the element what an earlier state put on it, and retires it if it is leaving. */
  #tidy(): void {
    const { state, element, latest } = this;
    const isLeaving = state === 'exiting' && element && !latest.behaviour.staysVisible;
    this.#reinstate?.();
    this.#reinstate = isLeaving ? retire(element, latest.keepMounted) : undefined;
    if (isAtRest(state)) this.runner.clear();
  }

  // StrictMode wakes it again within the commit.
  *#settleIfAsleep(formerLeader?: Controller): Job {
    yield WRITE;
    if (this.#life !== 'asleep') return;
    if (formerLeader && formerLeader.#reported === 'exited' && this.#reported !== 'exited') {
      this.send('hide');
      callBack(this.latest.props, (this.#reported = 'exited'), false);
    }
    this.runner.replan();
  }

  /** Tells the DOM, `usePhase` and the user's callbacks. Asleep, it leaves that for its waking. */
  #publish(): void {
    const { state, element, latest } = this;
    if (this.#life === 'asleep') return;
    // Also mends a phase that a concurrent render read before it changed.
    if (element && element.getAttribute('data-phase') !== state && !this.#holdsLastFrame()) {
      element.setAttribute('data-phase', state);
    }
    if (state === this.#reported) return;
    this.#reported = state;
    latest.behaviour.markPhase?.();
    latest.behaviour.onState?.(state);
    this.listeners?.forEach((listener) => listener());
    callBack(latest.props, state, latest.keepMounted || this.#isDismissed());
  }
}
