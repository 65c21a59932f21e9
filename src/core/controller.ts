import { setPhase, windowOf } from '../utils';
import { afterBatchIsPainted } from './afterPaint';
import { inNextWrite, type Job } from './batch';
import { isOver, resume, startWithEntrances, unwatch, watch } from './playback';
import { callBack } from './props';
import { isSkipping, runJob } from './settings';
import { isAtRest, nextState, type PhaseEvent, type State } from './table';
import type { Controller, Options, Playback, Plugin, Retention } from './types';

/**
 * Makes the controller of one element. It holds the start state until that is painted, plays,
 * reverses and ends. Plugins add to it through their `Hooks`.
 */
export function createController(first: Options, plugins: Plugin[]): Controller {
  /** The state that the user's callbacks last heard of. Hydration must not hide server HTML. */
  let reported: State = first.show && (first.isHydrating || !first.appear) ? 'entered' : 'exited';
  /** `show` turned false while React hid the element, which must not appear just to leave. */
  let isExitMissed: boolean;
  let isPlanQueued: boolean;
  let plannedFor: Element | null | undefined;

  // prettier-ignore
  const self = {
    state: reported,
    options: first,
    element: null,
    stateFor: (show: boolean) => nextState(self.state, eventFor(show)),
    isSeen: () => self.isLive && !isExitMissed && !isSkipping(),
    ref, commit, disconnect, send, advance, report, replan,
  } as Controller;
  const hooks = (self.hooks = plugins.map((plugin) => plugin(self)));
  return self;

  // What React tells it.

  function ref(element: Element | null): void {
    // React detaches the ref of a retained element, which is still on the page.
    if (!element && retentionOf(self)) return;
    self.element = element as HTMLElement | null;
    for (const each of hooks) each.attach?.();
    // A component may attach its ref late, or move it to another element.
    if (element && element !== plannedFor && !isAtRest(self.state)) replan();
  }

  function commit(options: Options): void {
    const previous = self.isLive ? self.options : undefined;
    isExitMissed = !options.show && (isExitMissed || (!previous && self.state === 'entered'));
    self.isLive = true;
    self.isRetained = false;
    self.options = options;
    for (const each of hooks) each.commit?.(previous);
    send(eventFor(options.show));
    publish();
  }

  function disconnect(): void {
    self.isLive = self.isRetained = false;
    for (const each of hooks) each.disconnect?.();
    // Deferred, because StrictMode runs the effects again within the same commit.
    if (self.playback || !isAtRest(self.state)) inNextWrite(() => self.isLive || replan());
  }

  function eventFor(show: boolean): PhaseEvent {
    return show && !isDismissed(self) ? 'show' : 'hide';
  }

  // From one state to the next.

  function send(event: PhaseEvent): void {
    const before = self.state;
    const state = (self.state = nextState(before, event));
    if (state === before) return;
    endWait();
    if (isAtRest(state) && !keepsLastFrame()) adopt((plannedFor = undefined));
    publish();
    for (const each of hooks) each.change?.(before, event);
    // React renders only to remove or hide the element, or for a component that drops its ref.
    if (event === 'end' && (state === 'exited' || !self.element)) self.options.rerender();
    if (event === 'painted' && self.playback && self.isSeen()) {
      self.playback.animations.forEach(resume);
      waitForEnd();
    } else if (!isAtRest(state)) replan();
  }

  function advance(): void {
    if (self.isDone && !hooks.some(({ holds }) => holds?.()))
      send(self.state === 'beforeEnter' ? 'painted' : 'end');
  }

  /** Writes `data-phase` with no render, which also corrects a phase that a concurrent render read early. */
  function publish(): void {
    const { element, state } = self;
    if (!self.isLive) return;
    if (element && !keepsLastFrame()) setPhase(element, state);
    report(state);
  }

  function report(state: State): void {
    if (state === reported) return;
    reported = state;
    self.listeners?.forEach((listener) => listener());
    self.options.onState?.(state);
    callBack(self.options.props, state, self.options.keepMounted || isDismissed(self));
  }

  /** React cannot remove or hide a retained element, so that stays as its exit left it. */
  function keepsLastFrame(): boolean | undefined {
    return self.isRetained && self.state === 'exited';
  }

  // Within one state.

  function replan(): void {
    if (isPlanQueued) return;
    isPlanQueued = true;
    runJob(plan());
  }

  function* plan(): Job {
    isPlanQueued = false;
    endWait();
    const { state, options, playback: previous } = self;
    const element = !isAtRest(state) && self.isSeen() && (plannedFor = self.element);
    let playback = keepsLastFrame() ? previous : undefined;
    try {
      if (element) {
        const player = hooks.reduce((inner, { play }) => play?.(inner) || inner, options.player!);
        playback = yield* player({ ...options, element, state, previous, replan });
      }
    } finally {
      // Reached even if the player throws, so that content is never left invisible.
      adopt(playback);
      if (self.state !== state) replan();
      else if (state === 'beforeEnter' && element) {
        // The clock starts after the paint, so that a slow commit cannot use up the entrance.
        playback?.animations.forEach((animation) => animation.pause());
        self.stopWaiting = afterBatchIsPainted(windowOf(element), finish);
      } else if (!isAtRest(state)) waitForEnd();
    }
    if (element && playback && state === 'exiting')
      yield* startWithEntrances(element, playback.animations);
  }

  function adopt(playback: Playback | undefined): void {
    unwatch(self.playback);
    if (playback !== self.playback) self.playback?.stop();
    self.playback = playback;
  }

  function waitForEnd(): void {
    const { playback } = self;
    if (!playback || isOver(playback)) finish();
    else watch(playback, playback.recheck ? replan : finish);
  }

  function finish(): void {
    self.isDone = true;
    advance();
  }

  function endWait(): void {
    self.stopWaiting?.();
    self.stopWaiting = self.isDone = undefined;
    unwatch(self.playback);
  }
}

const isDismissed = (controller: Controller | undefined): boolean =>
  !!controller && (controller.isDismissed || isDismissed(controller.parent));

/** The retention, if any, of this transition or of one around it. */
export const retentionOf = (controller: Controller | undefined): Retention | undefined =>
  controller && (controller.retention ?? retentionOf(controller.options.outer));
