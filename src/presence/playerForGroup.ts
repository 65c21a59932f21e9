import { checkKeyframe, detachEffects, keyframePlayer, offToOneSide } from '../animation';
import { userKeyframes } from '../animation';
import type { HiddenStyle, Side } from '../animation';
import type { Playback, Player, TimingProps } from '../core';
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
      if (typeof hidden === 'string') return offToOneSide({ from: hidden }, options);
      if (process.env.NODE_ENV !== 'production')
        checkKeyframe(options, hidden === from ? 'from' : 'exitTo', hidden);
      return userKeyframes(options, hidden);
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
      const isTurning = isLeaving && exitTo && previous?.segment?.to !== 0;
      for (const layer of isTurning ? [...below, undefined] : below) {
        // What is playing must not be taken for the element's own transform, and added to.
        const putBack = detachEffects(layer ? [] : [...below, ...layers].flatMap(animationsOf));
        const playback = yield* playerForGroup(undefined, exitTo)({ ...options, previous: layer });
        putBack();
        if (playback) layers.push(playback);
      }
      const layered: Layered = {
        ...layers.at(-1),
        animations: layers.flatMap(animationsOf),
        layers,
        stop: () => layers.forEach((layer) => layer.stop()),
      };
      return layered;
    };
