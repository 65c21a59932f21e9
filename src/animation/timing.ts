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

export const physicsOf = ({ source }: Timing): Physics | undefined =>
  (source as { physics?: Physics } | undefined)?.physics;

/** The part of a prop that is for one direction. A single value is for both. */
const forDirection = (value: unknown, isExit?: boolean): unknown =>
  value && typeof value === 'object' && ('enter' in value || 'exit' in value)
    ? (value as Record<string, unknown>)[isExit ? 'exit' : 'enter']
    : value;

/** The same for a wait, of which a single value is for the entrance alone. */
export const waitFor = (value: unknown, isExit?: boolean): unknown =>
  isExit ? (value as { exit?: unknown } | undefined)?.exit : forDirection(value);

/** What the props say for one direction, unchecked. */
export function givenTiming(props: TimingProps, isExit?: boolean): Record<keyof Timing, unknown> {
  const easing = forDirection(props.easing, isExit) as Spring | undefined;
  return {
    duration: forDirection(props.duration, isExit) ?? (easing?.easing && `${easing.duration}ms`),
    easing: easing?.easing ?? easing,
    delay: waitFor(props.delay, isExit),
    source: easing,
  };
}

/** The timing of an entrance or an exit. A move, a size, a target and a count take the entrance's. */
export function timingOf(
  element: Element,
  name: string,
  props: TimingProps,
  isExit?: boolean,
): Timing {
  const theme = themeOf(element, name);
  const prefix = isExit ? 'exit-' : '';
  const given = givenTiming(props, isExit);
  if (process.env.NODE_ENV !== 'production') checkDirections(name, props);
  return {
    ...given,
    duration: theme.read('duration', given.duration, parseTime, prefix) ?? 200,
    easing: theme.read('easing', given.easing, parseEasing, prefix) ?? 'ease-out',
    delay: theme.read(`${prefix}delay`, given.delay, parseTime) ?? 0,
  };
}

function checkDirections(component: string, { duration, easing, delay }: TimingProps): void {
  for (const [prop, value] of Object.entries({ duration, easing, delay })) {
    const keys = Object.keys(value ?? {});
    const stray = keys.find((key) => key !== 'enter' && key !== 'exit');
    if (stray && (keys.includes('enter') || keys.includes('exit'))) {
      warn(component, `${prop}.${stray} is ignored. Give it the keys enter and exit.`);
    }
  }
}
