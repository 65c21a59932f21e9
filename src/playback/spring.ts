import { displacement, settlingTime, type Oscillator } from './oscillator';
import type { Resumable, Spring } from './timing';

export interface SpringOptions {
  /**
   * Milliseconds until it has settled.
   * @default 500
   */
  duration?: number;
  /**
   * From 0, for no overshoot, to just under 1. Below 0, down to just over -1, it is sluggish.
   * @default 0.2
   */
  bounce?: number;
}

export interface SpringPhysics {
  /**
   * How hard it pulls towards the target.
   * @default 170
   */
  stiffness?: number;
  /**
   * How much it is slowed. Less of it gives more bounce.
   * @default 26
   */
  damping?: number;
  /**
   * How heavy it is.
   * @default 1
   */
  mass?: number;
}

const LONGEST_MS = 60_000;
const SAMPLE_MS = 8;
const SAMPLES = { fewest: 60, most: 600 };

/** A spring as an easing. It plays off the main thread, and keeps its velocity when interrupted. */
export function spring(options: SpringOptions | SpringPhysics = {}): Spring {
  const oscillator = toOscillator(options);
  const natural = compile(oscillator, 0);

  const resume: Resumable['resume'] = (timing, previous, ratio) => {
    // A `duration` prop plays the same spring faster or slower.
    const stretch = timing.duration / natural.duration;
    const { duration, easing } = compile(oscillator, speedOf(previous) * ratio * stretch);
    timing.duration = duration * stretch;
    timing.easing = easing;
  };
  // Not enumerable, so that a spring can be serialised and compared as plain data.
  return Object.defineProperties(natural, {
    toString: { value: () => natural.easing },
    resume: { value: resume },
  });
}

function toOscillator(options: SpringOptions & SpringPhysics): Oscillator {
  const { duration = 500, bounce = 0.2, stiffness = 170, damping = 26, mass = 1 } = options;
  const isPhysical = (options.stiffness ?? options.damping ?? options.mass) !== undefined;
  const dampingRatio = isPhysical
    ? damping / (2 * Math.sqrt(stiffness * mass))
    : bounce < 0
      ? 1 / (1 + bounce)
      : 1 - bounce;
  const frequency = isPhysical
    ? Math.sqrt(stiffness / mass) / 1000
    : settlingTime({ frequency: 1, dampingRatio }, 0) / duration;

  const oscillator = { frequency, dampingRatio };
  const isPositive = (value: number): boolean => Number.isFinite(value) && value > 0;
  const values = [frequency, dampingRatio, ...(isPhysical ? [mass] : [duration])];
  if (values.every(isPositive) && settlingTime(oscillator, 0) <= LONGEST_MS) return oscillator;
  throw new RangeError(
    `afterpaint: spring({ ${Object.entries(options)
      .map((entry) => entry.join(': '))
      .join(', ')} }) ` +
      'does not settle within a minute. Give it a duration above 0 and a bounce between -1 and 1, ' +
      'or a stiffness, damping and mass above 0.',
  );
}

/** @param velocity In whole distances per millisecond, towards the target. */
function compile(oscillator: Oscillator, velocity: number): Spring {
  const duration = Math.round(settlingTime(oscillator, velocity)) || 1;
  const count = Math.min(Math.max(Math.ceil(duration / SAMPLE_MS), SAMPLES.fewest), SAMPLES.most);
  const points = Array.from({ length: count }, (_, index) => {
    const progress = 1 + displacement(oscillator, velocity, (duration * index) / count);
    return Number(progress.toFixed(4));
  });
  return { duration, easing: `linear(${points.join(',')},1)` };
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
