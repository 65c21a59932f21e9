'use client';
import { useMeasure, type Measurement, type MeasureOptions } from '../hooks/useMeasure';
import type { Position } from '../measure/readSize';
import { call } from '../shared/basics';
import { joinClasses, mergeRefs, polymorphic } from '../shared/props';
import { React, useIsomorphicLayoutEffect, type ReactNode } from '../shared/react';

export interface MeasureProps extends MeasureOptions {
  /** Content, or a function of the measurement that returns it. */
  children?: ReactNode | ((measurement: Measurement & Partial<Position>) => ReactNode);
  /** Called before the paint with the first measurement, and with each that differs from the last. */
  onResize?: ((measurement: Measurement & Partial<Position>) => void) | undefined;
  /** Joins the class `ap-measure`. */
  className?: string | undefined;
}

/** An element that knows its own size, from the first painted frame on. */
export const Measure = /* @__PURE__ */ polymorphic<MeasureProps>(
  'Measure',
  function Measure({ as = 'div', position, onResize, className, children, ...rest }, forwardedRef) {
    const [measureRef, measurement] = useMeasure({ position });
    const ref = React.useMemo(
      () => mergeRefs([measureRef, forwardedRef]),
      [measureRef, forwardedRef],
    );

    const reported = React.useRef(measurement);
    useIsomorphicLayoutEffect(() => {
      if (reported.current !== measurement) call(onResize, measurement);
      reported.current = measurement;
    });

    return React.createElement(
      as,
      { ...rest, ref, className: joinClasses(className, 'ap-measure') },
      typeof children === 'function' ? children(measurement) : children,
    );
  },
);
