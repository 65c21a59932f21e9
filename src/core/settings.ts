import { canPaint } from '../utils/dom';
import type { ReducedMotion } from '../utils/hooks';
import { enqueue, type Job } from './batch';

let query: MediaQueryList | undefined;

/** It is the system's setting, and so the same in every window. Simulated DOMs may have no `matchMedia`. */
export const reducedMotionQuery = (): MediaQueryList | undefined =>
  (query ??= globalThis.matchMedia?.('(prefers-reduced-motion: reduce)'));

export const isMotionReduced = (setting: ReducedMotion): boolean =>
  setting === 'always' || (setting !== 'never' && !!reducedMotionQuery()?.matches);

/** Whether a property changes how an element looks, and leaves its place and size alone. */
export const isFade = (property: string): boolean =>
  /opacity|color|filter|shadow|visibility|background$/i.test(property);

let skipping = false;

/** Makes every transition finish within the commit that starts it. */
export function skipAnimations(on = true): void {
  skipping = on;
}

/** Paper shows the end state, so nothing plays that a handler of a print event starts either. */
export const isSkipping = (): boolean =>
  skipping ||
  !canPaint() ||
  /print/.test((window.event as MediaQueryListEvent)?.media ?? window.event?.type);

/** With the batch, or when skipping at once: inside the commit, and so inside a test's `act`. */
export const runJob = (job: Job): unknown => (isSkipping() ? [...job] : enqueue(job));
