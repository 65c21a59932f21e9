import { flushBeforePaint } from '../paint/flush';
import type { Playback } from './playback';

const WATCHDOG_MS = 250;

const watched = new Map<Playback, () => void>();
let watchdog: ReturnType<typeof setInterval>;

/** Finished, cancelled by something else, or in a tab that nobody is looking at. */
export const isOver = ({ animations }: Playback): boolean =>
  animations.every(
    ({ playState, effect }) =>
      playState === 'finished' ||
      playState === 'idle' ||
      (effect as KeyframeEffect).target?.ownerDocument.hidden,
  );

/** Calls back once, when the playback is over, and before that frame is painted. */
export function watch(playback: Playback, onEnd: () => void): void {
  // End events come with frames, and a background tab gets none.
  if (!watched.size) watchdog = setInterval(endAllThatAreOver, WATCHDOG_MS);
  watched.set(playback, onEnd);
  listen(playback, () => isOver(playback) && endAllThatAreOver());
}

export function unwatch(playback: Playback | undefined): void {
  if (!playback || !watched.delete(playback)) return;
  listen(playback, null);
  if (!watched.size) clearInterval(watchdog);
}

function listen({ animations }: Playback, handler: (() => void) | null): void {
  for (const animation of animations) animation.onfinish = animation.oncancel = handler;
}

// The first end event of a frame acts for all of them, so that they leave in one commit.
function endAllThatAreOver(): void {
  flushBeforePaint(() =>
    watched.forEach((onEnd, playback) => {
      if (!isOver(playback)) return;
      unwatch(playback);
      onEnd();
    }),
  );
}
