import { detachEffects, keyframePlayer, offToOneSide, userKeyframes } from '../animation';
import type { HiddenStyle, Side } from '../animation';
import type { Job, Playback, Player, TimingProps } from '../core';
import { withinScrollport } from '../layout';

/** A hidden keyframe, as for `Transition`, or a side to slide from, as for `SlideIn`. */
export type GroupFrom = HiddenStyle | Side;

export interface GroupProps extends TimingProps {
  /**
   * What its children enter from and leave to: a hidden keyframe, or a side such as `"top"`.
   * @default { opacity: 0 }
   */
  from?: GroupFrom | undefined;
  /**
   * The hidden state, or the side, to leave to.
   * @default from
   */
  exitTo?: GroupFrom | undefined;
}

/** How the children of a group enter and leave. The default is a fade. */
export const playerForGroup = (from: GroupFrom = { opacity: 0 }, exitTo?: GroupFrom): Player =>
  withinScrollport(
    keyframePlayer((options) => {
      const hidden = (options.state === 'exiting' && exitTo) || from;
      return typeof hidden === 'string'
        ? offToOneSide({ from: hidden }, options)
        : userKeyframes(options, hidden === from ? 'from' : 'exitTo', hidden);
    }),
  );

/** Playbacks that lie on top of one another. Each sets off from wherever those below it are. */
interface Layered extends Playback {
  layers?: Playback[];
}

const animationsOf = ({ animations }: Playback): Animation[] => animations;

/**
 * Has a transition leave to `exitTo` in place of its own hidden state. What it was playing goes on
 * underneath, so a change of direction cannot jump, and neither can the way back.
 */
export const steerExit =
  (exitTo: GroupFrom | undefined) =>
  (own: Player): Player =>
    function* (options) {
      const previous: Layered | undefined = options.previous;
      const isLeaving = options.state === 'exiting';
      if (!(isLeaving && exitTo) && !previous?.layers) return yield* own(options);

      const below = previous?.layers ?? (previous?.keyframes ? [previous] : []);
      const layers: Playback[] = [];
      function* play(layer?: Playback): Job {
        const playback = yield* playerForGroup(undefined, exitTo)({ ...options, previous: layer });
        if (playback) layers.push(playback);
      }
      for (const layer of below) yield* play(layer);
      if (isLeaving && exitTo && previous?.segment?.to !== 0) {
        // What is playing must not be taken for the element's own transform, and added to.
        const putBack = detachEffects([...below, ...layers].flatMap(animationsOf));
        yield* play();
        putBack();
      }
      const layered: Layered = {
        ...layers.at(-1),
        animations: layers.flatMap(animationsOf),
        layers,
        stop: () => layers.forEach((layer) => layer.stop()),
      };
      return layered;
    };
