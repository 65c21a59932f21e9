import { keyframePlayer, type HiddenStyle } from '../playback/keyframePlayer';
import type { Player } from '../playback/playback';
import { toStyle } from '../playback/toStyle';
import { ownCssWithinScrollport, withinScrollport } from '../scrollport/withinScrollport';

/** Plays keyframes that a user wrote or, with none, waits for their CSS. */
export function playerFor(from: HiddenStyle | undefined, exitTo = from): Player {
  if (!from) return ownCssWithinScrollport;
  return withinScrollport(
    keyframePlayer((theme, isExit) =>
      isExit && exitTo !== from
        ? toStyle(theme.name, 'exitTo', exitTo as HiddenStyle)
        : toStyle(theme.name, 'from', from),
    ),
  );
}
