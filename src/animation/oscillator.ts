/** A damped spring that starts one unit short of its target. Times are in milliseconds. */
export interface Oscillator {
  /** Radians per millisecond, were it undamped. */
  frequency: number;
  /** Under 1 it overshoots; at 1 it is critically damped. */
  dampingRatio: number;
}

/** It has settled once it stays within this much of the distance: half a pixel in 500. */
const AT_REST = 0.001;

/** How far it is from the target at `time`, having set off towards it at `velocity`. */
export function displacement(
  { frequency, dampingRatio }: Oscillator,
  velocity: number,
  time: number,
): number {
  const decay = frequency * dampingRatio;
  const swing = frequency * Math.sqrt(Math.abs(1 - dampingRatio ** 2));
  const push = velocity - decay;
  if (dampingRatio > 1) {
    const term = (sign: number): number =>
      ((sign * push) / swing - 1) * Math.exp((sign * swing - decay) * time);
    return (term(1) + term(-1)) / 2;
  }
  const sine = swing ? Math.sin(swing * time) / swing : time;
  return Math.exp(-decay * time) * (push * sine - Math.cos(swing * time));
}

/** The last time at which it is not at rest. */
export function settlingTime(oscillator: Oscillator, velocity: number): number {
  const { frequency, dampingRatio } = oscillator;
  const slowestDecay = frequency * (dampingRatio - Math.sqrt(Math.max(dampingRatio ** 2 - 1, 0)));
  // Back from a time by which it has surely settled, so that a zero crossing is not taken for rest.
  const steps = 4000;
  const step = (14 + Math.log1p(Math.abs(velocity) / frequency)) / slowestDecay / steps;
  let count = steps;
  while (count && Math.abs(displacement(oscillator, velocity, (count - 1) * step)) < AT_REST)
    count--;
  return count * step;
}

const SAMPLE_MS = 8;
const FEWEST_SAMPLES = 60;
const MOST_SAMPLES = 600;

/**
 * Its way as a CSS easing, and the time that it takes.
 * @param velocity In whole distances per millisecond, towards the target.
 */
export function compile(
  oscillator: Oscillator,
  velocity: number,
): { duration: number; easing: string } {
  const duration = Math.round(settlingTime(oscillator, velocity)) || 1;
  const count = Math.min(Math.max(Math.ceil(duration / SAMPLE_MS), FEWEST_SAMPLES), MOST_SAMPLES);
  const points = Array.from({ length: count }, (_, index) => {
    const progress = 1 + displacement(oscillator, velocity, (duration * index) / count);
    return Number(progress.toFixed(4));
  });
  return { duration, easing: `linear(${points.join(',')},1)` };
}
