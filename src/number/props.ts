import type { InViewOptions, TimingProps } from '../core';

export interface AnimatedNumberProps extends TimingProps {
  /** The number to show. When it changes, the text counts there from what it shows. */
  value: number | bigint;
  /**
   * Counts from here to its first value. Hydrated content does not replay.
   * @default 0 with inView, and otherwise no first count
   */
  from?: number | undefined;
  /** The options of `Intl.NumberFormat`. */
  format?: Intl.NumberFormatOptions | undefined;
  /**
   * The locales of `Intl.NumberFormat`.
   * @default the runtime's
   */
  locales?: Intl.LocalesArgument;
  /**
   * Hold the first count until scrolled into view: `true`, or `{ once, margin, amount }`.
   * @default false
   */
  inView?: boolean | InViewOptions | undefined;
  /** Joins the class `ap-animated-number`. */
  className?: string | undefined;
  /** Its text is the number. */
  children?: never;
}
