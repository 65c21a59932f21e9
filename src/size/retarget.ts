import type { Playback } from '../playback/playback';
import type { Timing } from '../playback/timing';

/**
 * Takes a playback off the page, so that the natural size can be measured. It is not cancelled, and
 * can go on if the content turns out the same. Returns a function that puts it back.
 */
export function lift({ animations }: Playback): () => void {
  const effects = animations.map(({ effect }) => effect as KeyframeEffect);
  const targets = effects.map((effect) => effect.target);
  for (const effect of effects) effect.target = null;
  return () => effects.forEach((effect, index) => (effect.target = targets[index] ?? null));
}

/** Fits `timing` to take over from `clock` when the size to reach has changed. */
export function retimeInFlight(timing: Timing, clock: Animation): void {
  const elapsed = (clock.currentTime as number) - (clock.effect?.getTiming().delay ?? 0);
  timing.delay = Math.max(0, -elapsed);
  // It is moving already, and an easing that starts slowly would stall on every change.
  if (elapsed > 0) timing.easing = 'ease-out';
}
