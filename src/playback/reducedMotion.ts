/** `user` follows the system's setting. */
export type ReducedMotion = 'user' | 'always' | 'never';

let query: MediaQueryList | undefined;

/** It is the system's setting, and so the same in every window. Simulated DOMs may have no `matchMedia`. */
export const reducedMotionQuery = (): MediaQueryList | undefined =>
  (query ??= globalThis.matchMedia?.('(prefers-reduced-motion: reduce)'));

export const isMotionReduced = (setting: ReducedMotion): boolean =>
  setting === 'always' || (setting !== 'never' && !!reducedMotionQuery()?.matches);

/** Whether a property changes how an element looks, and leaves its place and size alone. */
export const isFade = (property: string): boolean =>
  /opacity|color|filter|shadow|visibility|background$/i.test(property);
