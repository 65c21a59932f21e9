'use client';
import { observe, onScrollOrResize, queueCheck, readPosition, readSize } from '../layout';
import type { Position, Reader, Size } from '../layout';
import { canPaint, isElement, React, undoAll, useIsomorphicLayoutEffect } from '../utils';

export type { Position };

export interface Measurement extends Size {
  /** False, with zero sizes, until the element has been laid out. Painted only before hydration. */
  measured: boolean;
}

export interface MeasureOptions {
  /**
   * Also report the position in the viewport, kept up to date on scroll, on resize and whenever
   * the component renders.
   * @default false
   */
  position?: boolean | undefined;
}

export type MeasureRef = (element: Element | null) => void;

const UNMEASURED: Measurement = { width: 0, height: 0, measured: false };
const NOWHERE: Position = { x: 0, y: 0, top: 0, right: 0, bottom: 0, left: 0 };

/**
 * Measures the element that gets the ref, in time for the first painted frame.
 * @returns The ref, and the latest measurement.
 */
export function useMeasure(options: { position: true }): [MeasureRef, Measurement & Position];
export function useMeasure(options?: MeasureOptions): [MeasureRef, Measurement & Partial<Position>];
export function useMeasure({ position }: MeasureOptions = {}): [MeasureRef, Measurement] {
  const [measurement, setMeasurement] = React.useState(
    position ? { ...UNMEASURED, ...NOWHERE } : UNMEASURED,
  );

  const tracker = React.useMemo(() => createTracker(setMeasurement, position), [position]);
  // No observer reports an element that has only moved, or an inline one that has resized.
  useIsomorphicLayoutEffect(() => tracker.recheck());

  return [tracker.ref, measurement];
}

/** Follows whichever element has the ref, and reports each measurement that differs from the last. */
function createTracker(report: (measurement: Measurement) => void, position?: boolean) {
  let current: Element | null = null;
  let stop: (() => void) | undefined;
  // These outlive the element, so that a ref which React sets anew on each render causes no render.
  let lastRead: string | undefined;
  let lastReported: string | undefined;

  const recheck = (): void => {
    if (current) queueCheck(current);
  };

  const read = (element: Element): ReturnType<Reader> => {
    const size = readSize(element);
    const next = size && { ...size, ...(position && readPosition(element)), measured: true };
    const key = JSON.stringify(next);
    if (key === lastRead) return undefined;
    lastRead = key;
    // No observer reports the end of a transform, or of a glide above it.
    for (const each of position ? element.ownerDocument.getAnimations() : [])
      each.finished.then(recheck, recheck);
    return () => {
      // A hidden element keeps its last size, rather than lay its content out for none.
      if (!next || key === lastReported) return;
      lastReported = key;
      report(next);
    };
  };

  const ref: MeasureRef = (element) => {
    stop?.();
    const next = (current = canPaint() && isElement(element) ? element : null);
    stop = next
      ? undoAll([
          observe(next, () => read(next)),
          position ? onScrollOrResize(next, recheck) : undefined,
        ])
      : undefined;
  };

  return { ref, recheck };
}
