import type { FocusEvent } from 'react';

/** Where focus came from: the latest place, and the first in case the latest is gone. */
export type FocusOrigins = (Element | null | undefined)[];

export function noteFocusOrigin(origins: FocusOrigins, event: FocusEvent): void {
  const from = event.relatedTarget;
  if (!from || event.currentTarget.contains(from)) return;
  origins[0] = from;
  origins[1] ??= from;
}

/**
 * If focus is in `leaving`, moves it to the first candidate that takes it, or else the parent.
 * Returns false if none would: a modal dialog keeps the page inert until it is gone.
 */
export function returnFocus(leaving: Element | null, candidates: FocusOrigins): boolean {
  const root = (leaving ?? candidates[0])?.getRootNode() as Document | undefined;
  const active = root?.activeElement;
  // An element that was removed at once has already dropped the focus on the body.
  if (!active || !(leaving ? leaving.contains(active) : active === root.body)) return true;

  const takesFocus = (candidate?: Element | null): boolean => {
    (candidate as HTMLElement | null)?.focus({ preventScroll: true });
    return root.activeElement !== active;
  };
  const parent = leaving?.parentElement;
  if (candidates.some(takesFocus) || takesFocus(parent) || !parent) return true;

  const restore = (): void => parent.removeAttribute('tabindex');
  parent.tabIndex = -1;
  const isTaken = takesFocus(parent);
  if (isTaken) parent.addEventListener('blur', restore, { once: true });
  else restore();
  return isTaken;
}
