import { cancelling, detachEffects, hasEffect, hold, IN_PLACE, keyframesIn } from '../../animation';
import { overshoots } from '../../animation';
import { inEachFrame, inStep, joinBatch, measureSoon, REVIEW, together } from '../../core';
import type { Player } from '../../core';
import { focusedBeside, hasOwn, isIn, listen, native, parentOf, phaseOf } from '../../utils';
import { undoAll, windowOf } from '../../utils';
import type { Undo } from '../../utils';
import { readPositions, restorePositions } from './keepScroll';
import { guardScrollbars, type Motion } from './scrollbars';
import { contains, jump, portOf, scrollersAround } from './scroller';

const DISPLACES = /^(transform|translate|scale|rotate|left|right|top|bottom|inset.*|margin.*)$/;

/** Keeps what a player takes out of its place from bringing out a scrollbar, or a scroll to its focus. */
export const withinScrollport = (player: Player): Player =>
  function* (options) {
    const { element, state, waitsForView } = options;
    const playback = yield* player(options);
    const { animations = [], segment } = playback ?? {};
    const keyframes = playback?.keyframes ?? animations.flatMap(keyframesIn);
    // The first frame of the user's own CSS is a style, with no animation.
    const isAtStart = (): boolean =>
      !playback && element.isConnected && phaseOf(element) === 'beforeEnter';
    const displaces = isAtStart()
      ? Object.keys(IN_PLACE).some((key) => hasOwn(element, key))
      : keyframes.flatMap(Object.keys).some((key) => DISPLACES.test(key));
    if (waitsForView || !displaces) return playback;
    const motion: Motion = {
      within: parentOf(element),
      isOn: () => isAtStart() || hasEffect(animations),
      clock: animations[0],
      // Animations with no segment belong to the user's stylesheet.
      rest: () => (segment ? detachEffects(animations) : cancelling([hold(element, IN_PLACE)])),
      // A box that turns reaches furthest somewhere in between.
      goesFurther:
        state !== 'beforeEnter' ||
        overshoots(segment?.timing.easing) ||
        /rotate/.test(JSON.stringify(keyframes)),
    };
    guardScrollbars(motion);
    if (!playback || state === 'exiting') return playback;
    return { ...playback, stop: undoAll([playback.stop, guardFocus(element, motion)]) };
  };

/**
 * A browser scrolls to where a field is seen, which for a drawer on its way in undoes the slide.
 * For a job that has just started an entrance: takes back such a scroll, until the result is called.
 */
function guardFocus(element: Element, motion: Motion): Undo {
  const undos: Undo[] = [];
  joinBatch(inStep(REVIEW, () => watchFocusSoon([element, motion, undos])));
  return undoAll(undos);
}

const watchFocusSoon = /* @__PURE__ */ together((all: Parameters<typeof watchFocus>[]) =>
  measureSoon(all.length, all[0]![0], () => all.forEach((each) => watchFocus(...each))),
);

function watchFocus(element: Element, motion: Motion, undos: Undo[]): void {
  const scrollers = scrollersAround(element);
  const isShown = (shown: Element): boolean =>
    scrollers.every((each) => contains(portOf(each), shown.getBoundingClientRect()));
  if (!motion.isOn() || isShown(element)) return;
  const start = readPositions(scrollers);

  const check = (): void => {
    const focused = focusedBeside(element);
    // Focus that comes by the pointer scrolls nothing.
    if (!isIn(element, focused) || !motion.isOn() || focused!.matches(':active')) return;
    const now = readPositions(scrollers);
    restorePositions(start);
    const wasOutOfView = !isShown(focused!);
    const undo = motion.rest();
    // This also ends a smooth scroll that has yet to show.
    if (wasOutOfView && isShown(focused!)) start.forEach((at, each) => jump(each, at));
    // Otherwise the scroll was called for, but only as far as there is room at rest.
    else restorePositions(now);
    undo();
  };
  // WebKit scrolls in a task of its own, before the next frame or just after it.
  const checkTwice = (): void => {
    let frames = 0;
    const stop = inEachFrame(windowOf(element), () => (check(), frames++ && stop()));
    undos.push(stop);
  };
  undos.push(listen(element, 'focusin', () => (check(), checkTwice())));
  if (native(element).matches(':focus-within')) checkTwice();
}
