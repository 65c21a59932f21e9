import { recordFrames } from 'afterpaint/testing';
import { expect } from 'vitest';
import { byId } from './mount';

/** Long enough that a transition ends only when the test says so, on the slowest machine. */
export const LONG = 1_000_000;

/** Linear and long: for tests that set the time themselves, with `seek` and `finish`. */
export const MANUAL = { duration: LONG, easing: 'linear' };

export const phaseOf = (id: string) => byId(id)?.dataset.phase ?? 'unmounted';

/** An entrance starts just above 0, for Largest Contentful Paint. No screen shows that, so it counts as 0. */
export function seenOpacity(element: Element, pseudo?: string) {
  const opacity = Number(getComputedStyle(element, pseudo).opacity);
  return opacity < 1e-6 ? 0 : opacity;
}

export const opacityOf = (id: string) => seenOpacity(byId(id));
export const rectOf = (id: string) => byId(id).getBoundingClientRect();

/** Resolves after this many frames have been painted. */
export const frames = (count = 1) => recordFrames(() => 0, { frames: count });

/** What `read` saw in the next frame. By the time an `await` goes on, WebKit may have painted more. */
export const inNextFrame = <T>(read: () => T) =>
  recordFrames(read, { frames: 1 }).then(([value]) => value);

/** Resolves after the first painted frame in which `condition` holds. */
export const until = (condition: () => unknown) =>
  recordFrames(condition, { until: (value) => !!value });

/** Resolves once the kit has acted on a commit, which takes a few microtasks and no frame. */
export async function afterTheBatch() {
  for (let turn = 0; turn < 10; turn++) await Promise.resolve();
}

export const untilPhase = (id: string, phase: string) => until(() => phaseOf(id) === phase);

/** Resolves once every entrance has started, but for that of a child which waits for its turn. */
export const untilStarted = () =>
  until(() =>
    [...document.querySelectorAll<HTMLElement>('[data-phase=beforeEnter]')].every((element) =>
      element.closest('[style*="pointer-events: none"]'),
    ),
  );

const isFinite = (animation: Animation) =>
  Number.isFinite(animation.effect?.getComputedTiming().endTime);

export const animations = () => document.getAnimations().filter(isFinite);

export const isSettled = () =>
  !document.querySelector('[data-phase=beforeEnter],[data-phase=entering],[data-phase=exiting]') &&
  animations().every((animation) => animation.playState === 'finished');

export const settled = () => until(isSettled);

/**
 * Makes the change, and returns what `read` saw in each painted frame until all has settled.
 * @param change If it is async, a rest between its steps does not end the recording.
 */
export function record<T>(read: (time: number) => T, change: () => unknown) {
  let isChanging = false;
  const until = (_, all: readonly T[]) => !isChanging && all.length > 1 && isSettled();
  const recording = recordFrames(read, { until });
  const changing = change();
  if (!(changing instanceof Promise)) return recording;
  isChanging = true;
  const changed = changing.finally(() => (isChanging = false));
  return Promise.all([recording, changed]).then(([values]) => values);
}

/** Pauses every animation at this fraction of its own time. */
export function seek(fraction: number) {
  for (const animation of animations()) {
    const { delay, duration } = animation.effect!.getComputedTiming();
    animation.pause();
    animation.currentTime = delay! + (duration as number) * fraction;
  }
}

export const finish = () => animations().forEach((animation) => animation.finish());

/** Finishes, between frames, all that is playing and all that follows from it. */
export async function playToTheEnd() {
  for (let frame = 0; frame < 100; frame++) {
    finish();
    await frames();
    if (isSettled() && !animations().length) return;
  }
  expect.fail('it never came to rest');
}

/** Holds the main thread, as slow work in an app does. */
export function block(milliseconds: number) {
  for (const end = performance.now() + milliseconds; performance.now() < end;);
}

/** `[a, a, b, b, a]` gives `[a, b, a]`. */
export const distinct = <T>(values: T[]) => values.filter((value, i) => value !== values[i - 1]);

export function expectRising(values: number[], tolerance = 1e-6) {
  const falls = values.filter((value, i) => i && value < values[i - 1] - tolerance);
  expect(falls, `in ${values.join(', ')}`).toEqual([]);
}

export const expectFalling = (values: number[], tolerance?: number) =>
  expectRising(
    values.map((value) => -value),
    tolerance,
  );
