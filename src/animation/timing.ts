import type { Spring, TimingProps } from '../core/props';
import type { Timing } from '../core/types';
import { warn } from '../utils/warn';
import type { Oscillator } from './oscillator';
import { parseEasing, parseTime, themeOf } from './theme';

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

/** The timing of an entrance or an exit. A move, a size, a target and a count take the entrance's. */
export function timingOf(
  element: Element,
  name: string,
  props: TimingProps,
  isExit = false,
): Timing {
  const theme = themeOf(element, name);
  const prefix = isExit ? 'exit-' : '';
  const given = givenTiming(props, isExit);
  if (process.env.NODE_ENV !== 'production') checkDirections(name, props);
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
