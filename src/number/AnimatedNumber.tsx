'use client';
import type { InViewOptions, TimingProps } from '../core';
import { mergeProps, polymorphic, React, ReducedMotionContext, useIsHydrating } from '../utils';
import { useIsomorphicLayoutEffect } from '../utils';
import type { PolymorphicComponent } from '../utils';
import { Counter } from './Counter';
import { NAME, textOf } from './format';

export interface AnimatedNumberProps extends TimingProps {
  /** The number to show. When it changes, the text counts there from what it shows. */
  value: number | bigint;
  /**
   * Counts from here to its first value. Hydrated content does not replay.
   * @default 0 with inView, and otherwise no first count
   */
  from?: number | undefined;
  /** The options of `Intl.NumberFormat`, or a function that gives the text for each number on the way. */
  format?: Intl.NumberFormatOptions | ((value: number) => string | number) | undefined;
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

/** Counts to its value with no React render per frame. Screen readers get the value itself. */
export const AnimatedNumber = /* @__PURE__ */ polymorphic<AnimatedNumberProps>(
  NAME,
  function AnimatedNumber(props, forwardedRef) {
    // prettier-ignore
    const { as = 'span', value, from, format, locales, inView, duration, easing, delay, ...rest } = props;
    const isHydrating = useIsHydrating();
    const [counter] = React.useState(() => new Counter(isHydrating));
    const ref = React.useRef<Element>(null);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- another tag is another element
    React.useImperativeHandle(forwardedRef, () => ref.current!, [as]);
    const motionSetting = React.useContext(ReducedMotionContext);
    useIsomorphicLayoutEffect(() => counter.commit(props, motionSetting));

    const part = as === 'text' || as === 'tspan' ? 'tspan' : 'span';
    const text = React.createElement(
      part,
      // The server's locale may not be the reader's.
      { ref: counter.ref, suppressHydrationWarning: true },
      value == null ? '' : textOf(value, props),
    );
    return React.createElement(
      as,
      mergeProps(rest, { className: 'ap-animated-number', ref }),
      React.createElement(part, null, text),
    );
  },
) as PolymorphicComponent<AnimatedNumberProps, 'span'>;
