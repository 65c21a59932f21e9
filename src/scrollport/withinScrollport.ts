import { onAfterPaint } from '../paint/afterPaint';
import { PROBE_TRANSITIONS } from '../paint/steps';
import { hold } from '../playback/animate';
import { cssPlayer, IN_PLACE } from '../playback/cssPlayer';
import type { Playback, Player, PlayOptions } from '../playback/playback';
import { hasOwn } from '../playback/toKeyframes';
import { windowOf } from '../shared/environment';
import { guardEntrance } from './guardEntrance';
import { AS_IT_IS, atProgress, detached, hasEffect, progressRangeOf, type Motion } from './motion';
import { guardScrollbars, releaseScrollbars } from './scrollbars';

const DISPLACES = /^(transform|translate|scale|rotate|left|right|top|bottom|inset.*|margin.*)$/;

/** Keeps what a player takes out of its place from bringing out a scrollbar, or a scroll to its focus. */
export const withinScrollport = (player: Player): Player =>
  function* (options) {
    const playback = yield* player(options);
    const motion = playback && !options.waitsForView && motionOf(options, playback);
    if (!motion) return playback;

    guardScrollbars(motion, PROBE_TRANSITIONS);
    const stopGuarding =
      options.state === 'exiting' ? undefined : guardEntrance(options.element, motion);
    return {
      ...playback,
      stop() {
        playback.stop();
        stopGuarding?.();
        releaseScrollbars();
      },
    };
  };

function motionOf({ element, state }: PlayOptions, playback: Playback): Motion | undefined {
  const { animations, segment } = playback;
  const keyframes =
    playback.keyframes ??
    animations.flatMap(({ effect }) => (effect as KeyframeEffect).getKeyframes());
  if (!keyframes.flatMap(Object.keys).some((key) => DISPLACES.test(key))) return undefined;

  const shown = state === 'exiting' ? 0 : 1;
  const furthest = progressRangeOf(animations[0]).filter((progress) => progress !== shown);
  // A box that turns reaches furthest somewhere in between.
  const turns = /rotate/.test(JSON.stringify(keyframes));
  if (turns) furthest.push(0.25, 0.5, 0.75);
  return {
    within: element.parentElement ?? undefined,
    isOn: () => hasEffect(animations),
    // Animations with no segment belong to the user's stylesheet.
    rest: segment ? detached(animations) : atProgress(animations, shown),
    mayOverflowSideways: turns,
    extremes: furthest.map((progress) => atProgress(animations, progress)),
  };
}

/** The same for the user's own CSS, whose first frame is a style with no animation. */
export const ownCssWithinScrollport: Player = /* @__PURE__ */ withinScrollport(function* (options) {
  const { element, state, waitsForView } = options;
  const isDisplaced = (): boolean => Object.keys(IN_PLACE).some((key) => hasOwn(element, key));
  if (state === 'beforeEnter' && !waitsForView && isDisplaced()) guardFirstFrame(element);
  return yield* cssPlayer(options);
});

function guardFirstFrame(element: Element): void {
  let isPainted = false;
  const rest = () => {
    const inPlace = hold(element, IN_PLACE);
    return () => inPlace.cancel();
  };
  guardScrollbars(
    {
      within: element.parentElement ?? undefined,
      isOn: () => !isPainted,
      rest,
      extremes: [AS_IT_IS],
    },
    PROBE_TRANSITIONS,
  );
  onAfterPaint(() => {
    isPainted = true;
    releaseScrollbars();
  }, windowOf(element));
}
