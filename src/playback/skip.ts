import { enqueue, type Job } from '../paint/batch';
import { attempt, canPaint } from '../shared/environment';

let skipping = false;

/** Makes every transition finish within the commit that starts it. */
export function skipAnimations(on = true): void {
  skipping = on;
}

/** Whatever `action` sets going finishes before it returns. */
export function withoutAnimations(action: () => void): void {
  const wasSkipping = skipping;
  skipping = true;
  attempt(action);
  skipping = wasSkipping;
}

export const isSkipping = (): boolean => skipping || !canPaint();

/** With the batch, or when skipping at once: inside the commit, and so inside a test's `act`. */
export const runJob = (job: Job): unknown => (isSkipping() ? [...job] : enqueue(job));
