'use client';
// A client module, so that a Server Component can hand its function over along with a spring.
import type { Timing } from '../core';
import { compile, type Oscillator } from './oscillator';

/** Beyond this the new distance is too short for a velocity to be expressed in it. */
const LARGEST_RATIO = 1000;

/** The `resume` of a spring's `Physics`. */
export function resumeSpring(
  this: { oscillator: Oscillator; duration: number },
  timing: Timing,
  previous: Animation | undefined,
  ratio: number,
): boolean {
  if (!previous || !(Math.abs(ratio) < LARGEST_RATIO)) return false;
  // A `duration` prop plays the same spring faster or slower.
  const stretch = timing.duration / this.duration;
  const { duration, easing } = compile(this.oscillator, speedOf(previous) * ratio * stretch);
  timing.duration = duration * stretch;
  timing.easing = easing;
  return true;
}

/** Progress per millisecond. A copy is asked, so it works for any easing and disturbs nothing. */
function speedOf({ effect, currentTime }: Animation): number {
  if (currentTime === null) return 0;
  // Not by way of `getTiming()`, in which WebKit rounds `linear()` to two places.
  const curve = new KeyframeEffect(effect as KeyframeEffect);
  curve.target = null;
  const copy = new Animation(curve);
  const progressAt = (time: number): number => {
    copy.currentTime = time;
    return curve.getComputedTiming().progress ?? 0;
  };
  const now = currentTime as number;
  const speed = progressAt(now + 1) - progressAt(now);
  copy.cancel();
  return speed;
}
