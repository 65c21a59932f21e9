import { keyframePlayer } from '../playback/keyframePlayer';
import type { Player } from '../playback/playback';
import { userKeyframes, type HiddenStyle } from '../playback/userKeyframes';
import { offToOneSide, type Side } from '../presets/slide';
import { withinScrollport } from '../scrollport/withinScrollport';

/** A hidden keyframe, as for `Transition`, or a side to slide from, as for `SlideIn`. */
export type GroupFrom = HiddenStyle | Side;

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
