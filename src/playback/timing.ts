import type { Theme } from './theme';
import { parseEasing, parseTime } from './values';

/** One value for both directions, or one for each. */
export type PerDirection<T> = T | { enter?: T; exit?: T };

export interface TimingProps {
  /**
   * Milliseconds: one value, or `{ enter, exit }`.
   * @default var(--ap-duration, 200ms)
   */
  duration?: PerDirection<number>;
  /**
   * Any CSS easing: one value, or `{ enter, exit }`.
   * @default var(--ap-easing, ease-out)
   */
  easing?: PerDirection<string>;
  /**
   * Milliseconds to wait before the entrance.
   * @default var(--ap-delay, 0ms)
   */
  delay?: number;
}

export interface Timing {
  duration: number;
  easing: string;
  delay: number;
}

export function readTiming(theme: Theme, props: TimingProps, isExit: boolean): Timing {
  const prefix = isExit ? 'exit-' : '';
  const pick = (value: unknown): unknown =>
    value && typeof value === 'object' && ('enter' in value || 'exit' in value)
      ? (value as Record<string, unknown>)[isExit ? 'exit' : 'enter']
      : value;

  return {
    duration: theme.read('duration', pick(props.duration), parseTime, prefix) ?? 200,
    easing: theme.read('easing', pick(props.easing), parseEasing, prefix) ?? 'ease-out',
    delay: isExit ? 0 : (theme.read('delay', props.delay, parseTime) ?? 0),
  };
}
