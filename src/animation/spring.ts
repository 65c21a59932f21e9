import type { Spring } from '../core/props';
import { warn } from '../utils/warn';
import { checkValue } from './checks';
import { compile, settlingTime, type Oscillator } from './oscillator';
import { resumeSpring } from './resumeSpring';
import { parseTime } from './theme';
import type { Physics } from './timing';

export interface SpringOptions {
  /**
   * The time until it has settled: milliseconds, or a time such as `"0.5s"`.
   * @default 500
   */
  duration?: number | `${number}ms` | `${number}s` | undefined;
  /**
   * From 0, for no overshoot, to just under 1. Below 0, down to just over -1, it is sluggish.
   * @default 0.2
   */
  bounce?: number | undefined;
}

export interface SpringPhysics {
  /**
   * How hard it pulls towards the target.
   * @default 170
   */
  stiffness?: number | undefined;
  /**
   * How much it is slowed. Less of it gives more bounce.
   * @default 26
   */
  damping?: number | undefined;
  /**
   * How heavy it is.
   * @default 1
   */
  mass?: number | undefined;
}

const LONGEST_MS = 60_000;

/** A spring as an easing. It plays off the main thread, and keeps its velocity when interrupted. */
export function spring(options: SpringOptions | SpringPhysics = {}): Spring {
  const oscillator = toOscillator(options);
  if (process.env.NODE_ENV !== 'production') check(options);
  const { duration, easing } = compile(oscillator, 0);
  const physics: Physics = { oscillator, duration, resume: resumeSpring };
  // Its own properties are plain data.
  return Object.assign(Object.create({ physics, toString: () => easing }), { duration, easing });
}

function toOscillator(options: SpringOptions & SpringPhysics): Oscillator {
  const { bounce = 0.2, stiffness = 170, damping = 26, mass = 1 } = options;
  const duration = parseTime(`${options.duration ?? 500}`) ?? NaN;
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
  if (
    Math.min(frequency, dampingRatio, isPhysical ? mass : duration) > 0 &&
    settlingTime(oscillator, 0) <= LONGEST_MS
  )
    return oscillator;
  if (process.env.NODE_ENV === 'production') throw new RangeError('spring() does not settle');
  const given = Object.entries(options).map((entry) => entry.join(': '));
  const fix =
    'Give it a duration above 0 and a bounce between -1 and 1, or a stiffness, damping and mass above 0.';
  throw new RangeError(
    `afterpaint: spring({ ${given.join(', ')} }) does not settle within a minute. ${fix}`,
  );
}

function check(options: object): void {
  const complain = (message: string): void => warn('spring', message);
  const { duration, bounce, stiffness, damping, mass, ...others } = options as Record<
    string,
    unknown
  >;
  if (duration !== undefined) checkValue('spring', 'duration', duration, parseTime(`${duration}`));
  if ((duration ?? bounce) !== undefined && (stiffness ?? damping ?? mass) !== undefined) {
    complain('duration and bounce are ignored beside stiffness, damping or mass. Give it one set.');
  }
  for (const name of Object.keys(others).filter((name) => name !== 'type')) {
    complain(`${name} is ignored. Give it duration and bounce, or stiffness, damping and mass.`);
  }
}
