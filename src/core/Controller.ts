import type { ReactNode } from 'react';
import { afterBatchIsPainted } from '../paint/afterPaint';
import { enqueue, inStep } from '../paint/batch';
import { WRITE, type Job } from '../paint/steps';
import { isAtRest, nextState, type PhaseEvent, type State } from '../phase/table';
import { animate, persistAnimations, resume } from '../playback/animate';
import { carryVelocity, isOver, startWithEntrances, unwatch, watch } from '../playback/playback';
import type { Playback, Player, PlayOptions } from '../playback/playback';
import { isSkipping, runJob } from '../playback/settings';
import { themeOf } from '../playback/theme';
import type { Undo } from '../shared/basics';
import { windowOf } from '../shared/dom';
import { ownRef } from '../shared/hooks';
import type { Props } from '../shared/props';
import type { TransitionOptions } from './options';
import { attributesFor, callBack } from './props';

/**
 * Takes one element through the phase table: it holds the start state until that is painted, plays,
 * reverses and ends. It lives outside React state. A feature extends it by overriding its methods.
 */
export class Controller {
  state: State;
  /** Those of the latest commit. */
  options: TransitionOptions;
  element: HTMLElement | null = null;
  /** It outlasts its state: a reversal starts from where this has got to. */
  playback?: Playback;
  /** Its effects are mounted. They are not while Suspense or Activity hides it. */
  isAwake?: boolean;
  /** What this state waited for, a paint or the end of its animations, has come. */
  isDone?: boolean;
  /** Cancels that wait. */
  stopWaiting?: Undo;

  /** The state that the user's callbacks last heard of. */
  #reported: State;
  /** It was told to leave while asleep, and must not show itself again to do so. */
  #isExitMissed?: boolean;
  #isPlanQueued?: boolean;
  #plannedFor?: Element | null;

  constructor(options: TransitionOptions) {
    const { show, appear = true, isHydrating } = (this.options = options);
    // Server HTML is on screen already, and hydration must not hide it.
    this.state = this.#reported = show && (isHydrating || !appear) ? 'entered' : 'exited';
  }

  // While React renders. These change nothing, because the render may be abandoned.

  /** The event that a commit with this `show` sends. */
  eventFor(show: boolean | undefined): PhaseEvent {
    return show ? 'show' : 'hide';
  }

  /** The state once `show` is committed. */
  stateFor(show: boolean | undefined): State {
    return nextState(this.state, this.eventFor(show));
  }

  attributesFor({ show }: TransitionOptions, state: State): Props | undefined {
    // While `show` is true, it is the browser that has closed a dialog or a popover, and hides it.
    return show ? { 'data-phase': state } : attributesFor(state);
  }

  /** What is rendered around the element. */
  wrap(content: ReactNode, _options: TransitionOptions): ReactNode {
    return content;
  }

  // When React commits.

  ref = ownRef<Element>((element) => this.attach(element as HTMLElement | null));

  attach(element: HTMLElement | null): void {
    this.element = element;
    // A component may attach its ref late, or move it to another element.
    if (element && element !== this.#plannedFor && !isAtRest(this.state)) this.replan();
  }

  /** Call after every commit. Only a change of `show` starts anything; a repeated effect does not. */
  commit(options: TransitionOptions): void {
    this.#isExitMissed =
      !options.show && (this.#isExitMissed || (!this.isAwake && this.state === 'entered'));
    this.isAwake = true;
    this.options = options;
    this.send(this.eventFor(options.show));
    this.#publish();
  }

  /** Call when its effects are cleaned up. What is under way then ends, with nothing played. */
  sleep(): void {
    this.isAwake = false;
    // Not at once: StrictMode wakes it again within the commit.
    if (!isAtRest(this.state)) enqueue(inStep(WRITE, () => this.isAwake || this.replan()));
  }

  // From one state to the next.

  send(event: PhaseEvent): void {
    const before = this.state;
    this.state = nextState(before, event);
    if (this.state !== before) this.change(before, event);
  }

  /** Acts on a new state. */
  change(before: State, event: PhaseEvent): void {
    this.#endWait();
    this.cleanUp();
    this.#publish();
    // React renders only for `show`, and here to remove or hide the element.
    if (before === 'exiting' && event === 'end') this.options.rerender();
    if (event === 'painted' && this.playback && this.isSeen()) {
      this.playback.animations.forEach(resume);
      this.#waitForEnd();
    } else if (!isAtRest(this.state)) this.replan();
  }

  /** Goes on to the next state, once this one is done. */
  advance(): void {
    if (this.isDone) this.send(this.state === 'beforeEnter' ? 'painted' : 'end');
  }

  /** Takes off the element what an earlier state put on it. */
  cleanUp(): void {
    if (isAtRest(this.state)) this.#adopt((this.#plannedFor = undefined));
  }

  /** Tells the DOM and the user's callbacks. While asleep, that is left for the next commit. */
  #publish(): void {
    if (!this.isAwake) return;
    this.writePhase();
    this.report(this.state, this.options.keepMounted);
  }

  /** This also corrects a phase that a concurrent render read before it changed. */
  writePhase(): void {
    const { element, state } = this;
    if (element && element.dataset.phase !== state) element.dataset.phase = state;
  }

  /** @param isKept The element stays in the DOM when hidden. */
  report(state: State, isKept?: boolean): void {
    const { props, onState } = this.options;
    if (state === this.#reported) return;
    this.#reported = state;
    onState?.(state);
    callBack(props, state, isKept);
  }

  // Within one state.

  isSeen(): boolean | undefined {
    return this.isAwake && !this.#isExitMissed && !isSkipping();
  }

  /** Asks the player for this state's animations, in the next batch. */
  replan = (): void => {
    if (this.#isPlanQueued) return;
    this.#isPlanQueued = true;
    runJob(this.plan());
  };

  *plan(): Job {
    this.#isPlanQueued = false;
    this.#endWait();
    const { state, options } = this;
    if (isAtRest(state)) return;
    const element = this.isSeen() && (this.#plannedFor = this.element);
    let playback: Playback | undefined;
    try {
      if (element) {
        if (!this.playback) persistAnimations(element);
        playback = yield* this.play({
          element,
          state,
          props: options.props,
          theme: themeOf(element, options.name),
          reducedMotion: options.reducedMotion,
          previous: this.playback,
          animate,
          carryVelocity,
          replan: this.replan,
          rerender: options.rerender,
        });
      }
    } finally {
      // Reached even if the player throws, so that content is never left invisible.
      this.#adopt(playback);
      if (this.state !== state) this.cleanUp();
      else if (state !== 'beforeEnter') this.#waitForEnd();
      else {
        // The clock starts after the paint, so that a slow commit cannot use up the entrance.
        playback?.animations.forEach((animation) => animation.pause());
        this.waitForPaint(element || undefined);
      }
    }
    if (element && playback && state === 'exiting')
      yield* startWithEntrances(element, playback.animations);
  }

  play(request: PlayOptions): ReturnType<Player> {
    return (this.options.player as Player)(request);
  }

  /** @param element Given if it is seen. */
  waitForPaint(element?: Element): void {
    if (element) this.stopWaiting = afterBatchIsPainted(windowOf(element), this.finish);
    else this.finish();
  }

  #waitForEnd(): void {
    const { playback } = this;
    if (!playback || isOver(playback)) this.finish();
    else watch(playback, playback.recheck ? this.replan : this.finish);
  }

  finish = (): void => {
    this.isDone = true;
    this.advance();
  };

  #endWait(): void {
    this.stopWaiting?.();
    this.stopWaiting = this.isDone = undefined;
    unwatch(this.playback);
  }

  #adopt(playback: Playback | undefined): void {
    unwatch(this.playback);
    if (playback !== this.playback) this.playback?.stop();
    this.playback = playback;
  }
}
