'use client';
import { clsx } from 'clsx/lite';
import { polymorphic, React, ReducedMotionContext, useIsHydrating } from '../utils';
import { useIsomorphicLayoutEffect } from '../utils';
import type { PolymorphicComponent } from '../utils';
import { Counter } from './Counter';
import { formatterOf, NAME } from './format';
import type { AnimatedNumberProps } from './props';

/** Counts to its value with no React render per frame. Screen readers get the value itself. */
export const AnimatedNumber = /* @__PURE__ */ polymorphic<AnimatedNumberProps>(
  NAME,
  function AnimatedNumber(props, forwardedRef) {
    // prettier-ignore
    const {
      as = 'span', value, from, format, locales, inView, duration, easing, delay, className, ...rest
    } = props;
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
      value == null ? '' : formatterOf(value, { locales, format }).format(value),
    );
    return React.createElement(
      as,
      { ...rest, ref, className: clsx(className, 'ap-animated-number') },
      React.createElement(part, null, text),
    );
  },
) as PolymorphicComponent<AnimatedNumberProps, 'span'>;
