import { flushSync } from 'react-dom';

type ReactDocument = Document & { __reactViewTransition?: ViewTransition | null };

/**
 * Calls back as soon as `flushSync` is harmless, which is nearly always at once. While the browser
 * captures a `<ViewTransition>`, React would cancel that in order to commit. The capture ends
 * before the new page is first painted.
 */
export function whenReactCanFlush(callback: () => void): void {
  const transition = (document as ReactDocument).__reactViewTransition;
  if (transition) transition.ready.then(callback, callback);
  else callback();
}

/** Commits what `update` sets before the next paint. */
export const flushBeforePaint = (update: () => void): void =>
  whenReactCanFlush(() => flushSync(update));
