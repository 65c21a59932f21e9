'use client';
import { useMemo, useState } from 'react';
import { canPaint, windowOf } from '../shared/environment';
import { observe, queueCheck, type Reader } from './observe';
import { readSize, type Size } from './readSize';

export interface Measurement extends Size {
  /** False, with zero sizes, until the element has been laid out. That state is never painted. */
  measured: boolean;
}

/** Where the element is seen in the viewport. */
export interface Position {
  x: number;
  y: number;
  top: number;
  right: number;
  bottom: number;
  left: number;
}

export interface MeasureOptions {
  /**
   * Also report the position in the viewport, kept up to date on scroll and resize.
   * @default false
   */
  position?: boolean;
}

export type MeasureRef = (element: Element | null) => void;

const UNMEASURED: Measurement = { width: 0, height: 0, measured: false };
const NOWHERE: Position = { x: 0, y: 0, top: 0, right: 0, bottom: 0, left: 0 };

/** Measures the element that gets the ref, in time for the first painted frame. */
export function useMeasure(options: { position: true }): [MeasureRef, Measurement & Position];
export function useMeasure(options?: MeasureOptions): [MeasureRef, Measurement & Partial<Position>];
export function useMeasure({ position }: MeasureOptions = {}): [MeasureRef, Measurement] {
  const [measurement, setMeasurement] = useState(
    position ? { ...UNMEASURED, ...NOWHERE } : UNMEASURED,
  );

  const ref = useMemo<MeasureRef>(() => {
    let stop: (() => void) | undefined;
    // Outlives the element, so that a ref which React sets anew on each render causes no render.
    let seen = '';

    return (element) => {
      stop?.();
      stop = undefined;
      if (!element || !canPaint()) return;

      const read: Reader = () => {
        const size = readSize(element);
        // A hidden element keeps its last size, rather than lay its content out for none.
        if (!size) return undefined;
        const next = { ...size, ...(position && readPosition(element)), measured: true };
        return seen === (seen = JSON.stringify(next)) ? undefined : () => setMeasurement(next);
      };
      const unobserve = observe(element, read);
      const listen = (method: 'addEventListener' | 'removeEventListener'): void => {
        if (position) for (const type of ['scroll', 'resize']) view[method](type, onMove, true);
      };
      const view = windowOf(element);
      const onMove = (): void => queueCheck();
      listen('addEventListener');
      stop = () => {
        unobserve();
        listen('removeEventListener');
      };
    };
  }, [position]);

  return [ref, measurement];
}

function readPosition(element: Element): Position {
  const { x, y, top, right, bottom, left } = element.getBoundingClientRect();
  return { x, y, top, right, bottom, left };
}
