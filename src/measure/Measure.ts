'use client';
import type { Position } from '../layout';
import { call, mergeProps, polymorphic, React, useIsomorphicLayoutEffect } from '../utils';
import { useMergedRef } from '../utils';
import type { ReactNode } from '../utils';
import { useMeasure, type Measurement, type MeasureOptions } from './useMeasure';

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
  function Measure({ as = 'div', position, onResize, children, ...rest }, forwardedRef) {
    const [measureRef, measurement] = useMeasure({ position });
    const ref = useMergedRef(measureRef, forwardedRef);

    const reported = React.useRef(measurement);
    useIsomorphicLayoutEffect(() => {
      if (reported.current !== measurement) call(onResize, measurement);
      reported.current = measurement;
    });

    return React.createElement(
      as,
      mergeProps(rest, { className: 'ap-measure', ref }),
      typeof children === 'function' ? children(measurement) : children,
    );
  },
);
