import type { Falsy } from './lenient';

/** False on the server and in simulated DOMs. happy-dom has an `animate()`, but no CSS animations. */
export const canPaint = (): boolean => 'CSSAnimation' in globalThis;

/** The element's own window, which in an iframe or a pop-up is not the global one. */
export const windowOf = (element: Element): Window & typeof globalThis =>
  element.ownerDocument.defaultView ?? window;

/** Runs a user's code so that its error is reported, and stops nobody else. */
export function attempt(callback: () => unknown): void {
  try {
    callback();
  } catch (error) {
    (globalThis.reportError ?? console.error)(error);
  }
}

/** Calls a user's callback in that way, if there is one: `cond && fn` may have given `false`. */
export function call<Args extends unknown[]>(
  callback: ((...args: Args) => unknown) | Falsy,
  ...args: Args
): void {
  if (callback) attempt(() => callback(...args));
}
