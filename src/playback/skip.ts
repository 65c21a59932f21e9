import { canPaint } from '../shared/environment';

let skipping = false;

/** Makes every transition finish within the commit that starts it. */
export function skipAnimations(on = true): void {
  skipping = on;
}

export const isSkipping = (): boolean => skipping || !canPaint();
