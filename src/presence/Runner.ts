import { afterBatchIsPainted } from '../paint/afterBatchIsPainted';
import { onAfterPaint } from '../paint/afterPaint';
import type { Job } from '../paint/batch';
import { flushBeforePaint } from '../paint/flush';
import { isAtRest, type PhaseEvent, type State } from '../phase/table';
import { play } from '../playback/clock';
import { persistAnimations } from '../playback/persist';
import type { Playback } from '../playback/playback';
import { isMotionReduced } from '../playback/reducedMotion';
import { runJob } from '../playback/skip';
import { themeOf } from '../playback/theme';
import { isOver, unwatch, watch } from '../playback/watch';
import { windowOf } from '../shared/environment';
import type { Undo } from '../shared/undo';
import type { Commit } from './behaviour';
import { ViewGate } from './inView';
import { fadeBackdrop } from './top-layer/look';

/** The transition whose states are played. */
interface Subject {
  state: State;
  element: HTMLElement | null;
  latest: Commit;
  leader?: { latest: Commit };
  topLayer?: object;
  isSeen(): boolean;
  lacksElement(): boolean;
  send(event: PhaseEvent): void;
  advance(): void;
}

/** One stay in one state. */
interface Run {
  /** Its own part is over. It may still be waiting for its leader or its followers. */
  isDone?: boolean;
  /** It was asked to leave while asleep, and must not show itself to do so. */
  isMissed?: boolean;
  stopWaiting?: Undo;
}

/** Has the player start whatever a state needs, and tells the subject when that is over. */
export class Runner {
  run: Run = {};
  /** It outlasts a run: the next one sets off from where this has got to. */
  playback?: Playback;

  #subject: Subject;
  #plannedFor?: Element | null;
  #isPlanQueued = false;
  #viewGate?: ViewGate;

  constructor(subject: Subject) {
    this.#subject = subject;
  }

  /** Call first on a change of state. Nothing that the last run waited for is heard of again. */
  endRun(isNextMissed?: boolean): void {
    this.#stopWaiting();
    this.run = { isMissed: isNextMissed };
    if (this.#subject.state === 'beforeEnter') this.#viewGate = undefined;
  }

  /** Call once the DOM shows the new state. */
  startRun(event: PhaseEvent): void {
    const subject = this.#subject;
    if (event === 'painted' && this.playback && subject.isSeen()) {
      for (const held of this.playback.animations) if (held.playState === 'paused') play(held);
      this.#waitForEnd();
    } else if (!isAtRest(subject.state) || subject.latest.props.inView) this.replan();
  }

  /** Asks the player again, in the next batch. */
  replan = (): void => {
    if (this.#isPlanQueued) return;
    this.#isPlanQueued = true;
    runJob(this.#plan());
  };

  /** A component may attach its ref late, or move it to another element. */
  moveTo(element: Element): void {
    if (this.#plannedFor !== undefined && element !== this.#plannedFor) this.replan();
  }

  /** Takes all that was playing off the page. */
  clear(): void {
    this.#adopt(undefined);
    this.#plannedFor = undefined;
  }

  *#plan(): Job {
    this.#isPlanQueued = false;
    this.#stopWaiting();
    const { run } = this;
    const subject = this.#subject;
    const { state, latest } = subject;
    const { behaviour, props } = latest;
    const element = subject.isSeen() ? subject.element : null;
    const gate = props.inView ? (this.#viewGate ??= new ViewGate()) : undefined;
    if (element && state === 'entered') {
      run.stopWaiting = gate?.whenLeft(element, latest, () => subject.send('rewind'));
    }
    if (isAtRest(state)) return;

    this.#plannedFor = subject.element;
    const shutGate = state === 'beforeEnter' && !gate?.isOpen ? gate : undefined;
    let playback: Playback | undefined;
    try {
      if (element && behaviour.player) {
        if (!this.playback) persistAnimations(element);
        const steer = behaviour.playsItsOwn ? undefined : subject.leader?.latest.behaviour.steer;
        playback = yield* (steer?.(behaviour.player) ?? behaviour.player)({
          element,
          state,
          props,
          theme: themeOf(element, behaviour.name),
          reducedMotion: isMotionReduced(latest.reducedMotion, windowOf(element)),
          keepSpace: latest.keepSpace,
          waitsForView: !!shutGate,
          previous: this.playback,
          replan: this.replan,
          rerender: latest.rerender,
        });
      }
      if (element && playback && playback !== this.playback && subject.topLayer) {
        fadeBackdrop(element, playback);
      }
    } finally {
      // Reached even if the player throws, so that content is never stranded out of sight.
      this.#adopt(playback);
      if (run !== this.run) {
        if (isAtRest(subject.state)) this.clear();
      } else if (state === 'beforeEnter') this.#hold(element, shutGate);
      else this.#waitForEnd();
    }
  }

  // The clock starts after the paint, so a slow commit cannot eat the entrance.
  #hold(element: Element | null, shutGate?: ViewGate): void {
    const subject = this.#subject;
    this.playback?.animations.forEach((animation) => animation.pause());
    if (element) {
      this.run.stopWaiting =
        shutGate?.whenEntered(element, subject.latest, this.replan) ??
        afterBatchIsPainted(windowOf(element), this.#finish);
    } else if (subject.isSeen() && subject.lacksElement()) {
      // A component that renders into a portal often attaches its ref a render or two later.
      // If React has not got round to that render, it makes it along with this one.
      this.run.stopWaiting = onAfterPaint(() => {
        flushBeforePaint(subject.latest.rerender);
        if (!subject.element) this.#finish();
      });
    } else this.#finish();
  }

  #waitForEnd(): void {
    const { playback } = this;
    if (!playback || isOver(playback)) this.#finish();
    else watch(playback, playback.recheck ? this.replan : this.#finish);
  }

  #finish = (): void => {
    this.run.isDone = true;
    this.#subject.advance();
  };

  #stopWaiting(): void {
    const { run } = this;
    run.stopWaiting?.();
    run.stopWaiting = run.isDone = undefined;
    unwatch(this.playback);
  }

  #adopt(playback: Playback | undefined): void {
    unwatch(this.playback);
    if (playback !== this.playback) this.playback?.stop();
    this.playback = playback;
  }
}
