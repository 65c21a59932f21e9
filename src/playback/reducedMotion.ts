/** `user` follows the system's setting. */
export type ReducedMotion = 'user' | 'always' | 'never';

const queries = new WeakMap<Window, MediaQueryList | undefined>();

/** Simulated DOMs may have no `matchMedia`. */
export function reducedMotionQuery(view: Window): MediaQueryList | undefined {
  if (!queries.has(view)) queries.set(view, view.matchMedia?.('(prefers-reduced-motion: reduce)'));
  return queries.get(view);
}

export const isMotionReduced = (setting: ReducedMotion, view: Window): boolean =>
  setting === 'always' || (setting !== 'never' && !!reducedMotionQuery(view)?.matches);

/** Whether a property changes how an element looks, and leaves its place and size alone. */
export const isFade = (property: string): boolean =>
  /opacity|color|filter|shadow|visibility|background$/i.test(property);
