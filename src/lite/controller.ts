import type { FocusEvent } from 'react';
import { callBack, type CoreProps } from '../core/props';
import { afterBatchIsPainted } from '../paint/afterPaint';
import { enqueue, inStep } from '../paint/batch';
import { WRITE, type Job } from '../paint/steps';
import { isAtRest, nextState, type PhaseEvent, type State } from '../phase/table';
import { resume, startAnimation } from '../playback/animate';
import { isOver, startWithEntrances, unwatch, watch } from '../playback/playback';
import type { Playback, Player } from '../playback/playback';
import { isSkipping, runJob } from '../playback/settings';
import { themeOf } from '../playback/theme';
import type { Undo } from '../shared/basics';
import { isElement, windowOf } from '../shared/dom';
import { focus, focusedBeside, returnFocus, type FocusOrigins } from '../shared/focus';
import type { ReducedMotion } from '../shared/hooks';

/** What the latest commit asks for. */
type Latest = [
  props: CoreProps,
  player: Player,
  reducedMotion: ReducedMotion,
  rerender: () => void,
  focusFallbacks?: (element: Element) => FocusOrigins,
];

/**
 * What `core/Controller.ts` does, with the return of focus built in. It has no methods for a feature
 * to override, and so a minifier can shorten all its names.
 */
export function createController(name: string, state: State) {
  let [props, player, reducedMotion, rerender, focusFallbacks] = [] as unknown as Latest;
  let element: HTMLElement | null;
  let plannedFor: Element | null;
  let playback: Playback | undefined;
  /** The state that the user's callbacks last heard of. */
  let reported = state;
  let isAwake: boolean;
  /** It was told to leave while Suspense or Activity hid it, and must not show itself to do so. */
  let isExitMissed: boolean;
  let isPlanQueued: boolean;
  let stopWaiting: Undo | undefined;
  let focusOrigins: FocusOrigins = [];
  let refocus: Undo | undefined;

  function send(event: PhaseEvent): void {
    const before = state;
    state = nextState(state, event);
    if (state !== before) {
      if (event === 'hide') moveFocusOut();
      if (event === 'show') refocus?.();
      // React removes the element. It also writes the phase of a child that drops its ref.
      if (state === 'exited' || !element) rerender();
    }
    // While asleep, this is left for the next commit.
    if (isAwake) {
      if (element) element.dataset.phase = state;
      if (state !== reported) callBack(props, (reported = state), props.keepMounted);
    }
    if (event === 'painted' && playback) {
      playback.animations.forEach(resume);
      waitForEnd();
    } else if (state !== before || element !== plannedFor) replan();
  }

  function moveFocusOut(): void {
    const focused = element && focusedBeside(element);
    returnFocus(
      element,
      focusOrigins.splice(0).concat((element && focusFallbacks?.(element)) ?? []),
    );
    const sentTo = element && focusedBeside(element);
    // Unless the user has moved on.
    refocus = () =>
      element?.contains(focused) && focusedBeside(element) === sentTo && focus(focused);
  }

  function replan(): void {
    stopWaiting?.();
    unwatch(playback);
    if (isPlanQueued) return;
    isPlanQueued = true;
    runJob(plan());
  }

  function* plan(): Job {
    const previous = playback;
    const seen = (plannedFor = element);
    isPlanQueued = false;
    playback = undefined;
    try {
      if (seen && isAwake && !isExitMissed && !isSkipping() && !isAtRest(state)) {
        // A browser drops a finished animation of the app's once a later one covers its properties.
        seen.getAnimations().forEach((animation) => animation.persist());
        playback = yield* player({
          element: seen,
          state,
          props,
          theme: themeOf(seen, name),
          reducedMotion,
          previous,
          animate: startAnimation,
          replan,
        });
      }
    } finally {
      // Reached even if the player throws, so that content is never left invisible.
      previous?.stop();
      if (isPlanQueued) {
        // The state has changed in the meantime.
      } else if (state !== 'beforeEnter') waitForEnd();
      else if (playback) {
        // The clock starts after the paint, so that a slow commit cannot use up the entrance.
        playback.animations.forEach((animation) => animation.pause());
        stopWaiting = afterBatchIsPainted(windowOf(seen!), () => send('painted'));
      } else send('painted');
    }
    if (playback && state === 'exiting') yield* startWithEntrances(seen!, playback.animations);
  }

  function waitForEnd(): void {
    if (!playback || isOver(playback)) send('end');
    else watch(playback, playback.recheck ? replan : () => send('end'));
  }

  return {
    ref(next: Element | null): void {
      element = isElement(next) ? next : null;
    },
    onFocusCapture({ relatedTarget: from, currentTarget }: FocusEvent): void {
      if (from && !currentTarget.contains(from)) focusOrigins = [from, focusOrigins[1] ?? from];
    },
    /** Safe to call while rendering. */
    stateAfter: (event: PhaseEvent): State => nextState(state, event),
    /** Call after every commit. Only a change of `show` starts anything; a repeated effect does not. */
    commit(event: 'show' | 'hide', ...latest: Latest): void {
      [props, player, reducedMotion, rerender, focusFallbacks] = latest;
      isExitMissed = event === 'hide' && (isExitMissed || (!isAwake && state === 'entered'));
      isAwake = true;
      send(event);
    },
    /** Call when its effects are cleaned up. */
    sleep(): void {
      isAwake = false;
      // Not at once: StrictMode wakes it again within the commit.
      enqueue(inStep(WRITE, () => isAwake || replan()));
    },
  };
}
