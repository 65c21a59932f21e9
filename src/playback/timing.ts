import type { Theme } from './theme';
import { parseEasing, parseTime } from './values';

/** An easing with a duration of its own. As a string it is a CSS `linear()`. */
export interface Spring {
  /** Milliseconds until it has settled. */
  readonly duration: number;
  /** The CSS `linear()` easing. */
  readonly easing: string;
  toString(): string;
}

/** What the engine calls on an interruption. It comes with the spring, so only its users pay. */
export interface Resumable {
  /**
   * Rewrites `timing` to set off as fast as `previous` is moving now.
   * @param ratio The distance of `previous` over the new one; negative if they are opposed.
   */
  resume?(timing: Timing, previous: Animation, ratio: number): void;
}

/** One value for both directions, or one for each. */
export type PerDirection<T> = T | { enter?: T; exit?: T };

export interface TimingProps {
  /**
   * Milliseconds: one value, or `{ enter, exit }`.
   * @default var(--ap-duration, 200ms)
   */
  duration?: PerDirection<number>;
  /**
   * Any CSS easing or a `spring()`, which brings its own duration: one value, or `{ enter, exit }`.
   * @default var(--ap-easing, ease-out)
   */
  easing?: PerDirection<string | Spring>;
  /**
   * Milliseconds to wait before the entrance.
   * @default var(--ap-delay, 0ms)
   */
  delay?: number;
}

export interface Timing extends Resumable {
  duration: number;
  easing: string;
  delay: number;
}

/** What the props say for one direction, unchecked. */
export function givenTiming(
  props: TimingProps,
  isExit: boolean,
): Resumable & { duration: unknown; easing: unknown } {
  const pick = (value: unknown): unknown =>
    value && typeof value === 'object' && ('enter' in value || 'exit' in value)
      ? (value as Record<string, unknown>)[isExit ? 'exit' : 'enter']
      : value;

  const easing = pick(props.easing);
  const spring = easing as Partial<Spring & Resumable> | undefined;
  return {
    duration: pick(props.duration) ?? spring?.duration,
    easing: spring?.easing ?? easing,
    resume: spring?.resume,
  };
}

export function readTiming(theme: Theme, props: TimingProps, isExit: boolean): Timing {
  const prefix = isExit ? 'exit-' : '';
  const { duration, easing, resume } = givenTiming(props, isExit);
  return {
    duration: theme.read('duration', duration, parseTime, prefix) ?? 200,
    easing: theme.read('easing', easing, parseEasing, prefix) ?? 'ease-out',
    resume,
    delay: isExit ? 0 : (theme.read('delay', props.delay, parseTime) ?? 0),
  };
}

/** Beyond this the new distance is too short for a velocity to be expressed in it. */
const LARGEST_RATIO = 1000;

/**
 * If `timing` is a spring's, makes it set off at the velocity of the animation that it replaces.
 * @param ratio The distance of `previous` over the new one; negative if they are opposed.
 */
export function carryVelocity(
  timing: Timing,
  previous: Animation | undefined,
  ratio: number,
): boolean {
  if (!timing.resume || !previous || !(Math.abs(ratio) < LARGEST_RATIO)) return false;
  timing.resume(timing, previous, ratio);
  return true;
}
