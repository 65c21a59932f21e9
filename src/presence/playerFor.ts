import { keyframePlayer } from '../playback/keyframePlayer';
import type { Player } from '../playback/playback';
import type { OwnTransforms } from '../playback/shorthands';
import { toEnds, type HiddenStyle } from '../playback/toEnds';
import { ownCssWithinScrollport, withinScrollport } from '../scrollport/withinScrollport';

/**
 * Plays keyframes that a user wrote or, for a direction that has none, waits for their CSS.
 * @param target What `to` sets.
 * @param own What it has added its shorthands to.
 */
export function playerFor(
  from: HiddenStyle | undefined,
  exitTo: HiddenStyle | undefined,
  target: object,
  own: OwnTransforms,
): Player {
  const keyframes = withinScrollport(
    keyframePlayer((options) =>
      options.state === 'exiting' && exitTo
        ? toEnds(options, 'exitTo', exitTo, target, own)
        : toEnds(options, 'from', from as HiddenStyle, target, own),
    ),
  );
  return (options) => {
    const isOnExitPath =
      options.state === 'exiting' ? exitTo : options.state === 'entering' && options.previous?.keyframes;
    return (from || isOnExitPath ? keyframes : ownCssWithinScrollport)(options);
  };
}
