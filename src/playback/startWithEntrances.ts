import { afterBatchIsPainted, isBatchWaitingForPaint } from '../paint/afterBatchIsPainted';
import type { Job } from '../paint/batch';
import { REVIEW } from '../paint/steps';
import { windowOf } from '../shared/environment';
import { resume } from './clock';
import type { Playback } from './playback';

/** A commit has one clock: if it has entrances, which wait for the paint, its exits wait too. */
export function* startWithEntrances(element: Element, { animations }: Playback): Job {
  yield REVIEW;
  const view = windowOf(element);
  if (!isBatchWaitingForPaint(view)) return;
  for (const animation of animations) {
    if (!animation.pending) continue;
    animation.pause();
    // One that something else has moved on in the meantime is no longer the kit's to start.
    afterBatchIsPainted(view, () => animation.currentTime || resume(animation));
  }
}
