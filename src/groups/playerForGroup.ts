import { keyframePlayer, type HiddenStyle } from '../playback/keyframePlayer';
import type { Player } from '../playback/playback';
import { offToOneSide, type Side } from '../playback/slide';
import { toStyle } from '../playback/toStyle';
import { withinScrollport } from '../scrollport/withinScrollport';

/** A hidden keyframe, as for `Transition`, or a side to slide from, as for `SlideIn`. */
export type GroupFrom = HiddenStyle | Side;

/** How the children of a group enter and leave. The default is a fade. */
export const playerForGroup = (from: GroupFrom = { opacity: 0 }, exitTo = from): Player =>
  withinScrollport(
    keyframePlayer((theme, isExit) => {
      const hidden = isExit ? exitTo : from;
      return typeof hidden === 'string'
        ? offToOneSide({ from: hidden }, theme)
        : toStyle(theme.name, hidden === from ? 'from' : 'exitTo', hidden);
    }),
  );
