import { warn } from '../shared/warn';
import type { Oscillator } from './oscillator';
import { parseEasing, parseTime, themeOf, type Theme } from './theme';

/** An easing with a duration of its own. As a string it is a CSS `linear()`. */
export interface Spring {
  /** Milliseconds until it has settled. */
  readonly duration: number;
  /** The CSS `linear()` easing. */
  readonly easing: string;
  toString(): string;
}

/** What a spring needs to keep its velocity. It comes with the spring, so only its users pay. */
export interface Physics {
  oscillator: Oscillator;
  duration: number;
  /**
   * Rewrites `timing` to start at the velocity of the animation that it replaces, if it can.
   * @param ratio The distance of `previous` over the new one; negative if they are opposed.
   */
  resume(timing: Timing, previous: Animation | undefined, ratio: number): boolean;
}

/** Kept apart, so that a spring stays plain data. */
export const springs = /* @__PURE__ */ new WeakMap<object, Physics>();

/** One that comes from a Server Component has them with it. */
export const physicsOf = ({ source }: Timing): Physics | undefined =>
  (source as { physics?: Physics } | undefined)?.physics ?? springs.get(source as object);

/** Milliseconds, or a CSS time: `"300ms"`, `".3s"`, `"var(--slow)"`. */
export type Time = number | `${number}ms` | `${number}s` | `${string}(${string})`;

/** A CSS easing, a name such as `"easeOut"`, the four numbers of a curve, or a `spring()`. */
export type Easing = string | readonly [number, number, number, number] | Spring;

/** One value for both directions, or one for each. */
export type PerDirection<T> = T | { enter?: T | undefined; exit?: T | undefined };

export interface TimingProps {
  /**
   * Milliseconds, or a CSS time such as `"0.3s"`: one value, or `{ enter, exit }`.
   * @default var(--ap-duration, 200ms)
   */
  duration?: PerDirection<Time> | undefined;
  /**
   * A CSS easing, `"easeOut"`, `[0.4, 0, 0.2, 1]` or a `spring()`, which brings its own duration:
   * one value, or `{ enter, exit }`.
   * @default var(--ap-easing, ease-out)
   */
  easing?: PerDirection<Easing> | undefined;
  /**
   * The time to wait before the entrance.
   * @default var(--ap-delay, 0ms)
   */
  delay?: Time | undefined;
}

export interface Timing {
  duration: number;
  easing: string;
  delay: number;
  /** The easing as it was given, which may be a spring. */
  source?: unknown;
}

/** What the props say for one direction, unchecked. */
export function givenTiming(
  props: TimingProps,
  isExit: boolean,
): { duration: unknown; easing: unknown; source: unknown } {
  const pick = (value: unknown): unknown =>
    value && typeof value === 'object' && ('enter' in value || 'exit' in value)
      ? (value as Record<string, unknown>)[isExit ? 'exit' : 'enter']
      : value;

  const easing = pick(props.easing) as Spring | undefined;
  return {
    duration: pick(props.duration) ?? (easing?.easing && `${easing.duration}ms`),
    easing: easing?.easing ?? easing,
    source: easing,
  };
}

export function readTiming(theme: Theme, props: TimingProps, isExit: boolean): Timing {
  const prefix = isExit ? 'exit-' : '';
  const given = givenTiming(props, isExit);
  if (process.env.NODE_ENV !== 'production') checkDirections(theme.name, props);
  return {
    ...given,
    duration: theme.read('duration', given.duration, parseTime, prefix) ?? 200,
    easing: theme.read('easing', given.easing, parseEasing, prefix) ?? 'ease-out',
    delay: isExit ? 0 : (theme.read('delay', props.delay, parseTime) ?? 0),
  };
}

function checkDirections(component: string, { duration, easing }: TimingProps): void {
  for (const [prop, value] of Object.entries({ duration, easing })) {
    const keys = Object.keys(value ?? {});
    const stray = keys.find((key) => key !== 'enter' && key !== 'exit');
    if (stray && (keys.includes('enter') || keys.includes('exit'))) {
      warn(component, `${prop}.${stray} is ignored. Give it the keys enter and exit.`);
    }
  }
}

/** For what has no exit: a move, a size, a target or a count. */
export const timingOf = (element: Element, name: string, props: TimingProps): Timing =>
  readTiming(themeOf(element, name), props, false);
