import type { FocusEvent } from 'react';
import { enqueue, type Job } from '../paint/batch';
import { WRITE } from '../paint/steps';

/** Where focus came from: the latest place, and the first in case the latest is gone. */
export type FocusOrigins = (Element | null | undefined)[];

export interface FocusOptions {
  /** Where focus goes when the place that it came from is gone. */
  focusFallbacks?(element: Element): FocusOrigins;
  /** The hidden state still shows content, which stays interactive. */
  staysVisible?: boolean;
}

/** What has the focus in the node's document or shadow root. */
export const focusedBeside = (node: Node): Element | null =>
  (node.getRootNode() as Document).activeElement;

/** Whether the focus beside `node` is still where it was sent, or nowhere: the user has not moved on. */
export function isUntouched(node: Node, sentTo: Element | null): boolean {
  return [sentTo, null, node.ownerDocument?.body].includes(focusedBeside(node));
}

export const focus = (element?: Element | null): void =>
  (element as HTMLElement | null)?.focus({ preventScroll: true });

/** Notes where focus came into an element from, and sends it back there when the element leaves. */
export class FocusKeeper {
  #origins: FocusOrigins = [];
  #lastInside?: Element;
  /** The same, when it last started to leave. A dialog that opens again moves the focus itself. */
  #leftFrom?: Element | null;
  /** Where focus went when the element took it along on its way out. */
  #sentTo?: Element | null;

  note = ({ relatedTarget: from, currentTarget, target }: FocusEvent): void => {
    this.#lastInside = target;
    if (!from || currentTarget.contains(from)) return;
    this.#origins[0] = from;
    this.#origins[1] ??= from;
  };

  giveBack(leaving: Element | null, { focusFallbacks, staysVisible }: FocusOptions): void {
    const fallbacks = (leaving && focusFallbacks?.(leaving)) ?? [];
    const focused = leaving && focusedBeside(leaving);
    const hadFocus = !staysVisible && leaving?.contains(focused);
    this.#leftFrom = hadFocus ? focused : this.#lastInside;
    if (staysVisible || returnFocus(leaving, [...this.#origins, ...fallbacks])) this.#origins = [];
    this.#sentTo = leaving && hadFocus ? focusedBeside(leaving) : undefined;
  }

  /** The element is back before it was gone. A dialog needs the focus, wherever that is by now. */
  takeBack(element: Element | null): void {
    const inside = this.#leftFrom;
    if (!element || !inside) return;
    const isFree = this.#sentTo && isUntouched(element, this.#sentTo);
    if (isFree || element.contains(inside.closest('dialog,[role$=dialog]'))) focus(inside);
  }

  /** A second try, for focus that nothing would take while the element was there. */
  giveBackOnceGone(): void {
    if (this.#origins[0]) enqueue(this.#tryAgain());
  }

  *#tryAgain(): Job {
    yield WRITE;
    returnFocus(null, this.#origins.splice(0));
  }
}

/**
 * If focus is in `leaving`, moves it to the first candidate that takes it, or else the parent.
 * Returns false if none would: a modal dialog keeps the page inert until it is gone.
 */
export function returnFocus(
  leaving: Element | null,
  candidates: FocusOrigins,
  parent = leaving?.parentElement,
): boolean {
  const root = (leaving ?? candidates[0])?.getRootNode() as Document | undefined;
  const active = root?.activeElement;
  // An element that was removed at once has already dropped the focus on the body.
  if (!active || !(leaving ? leaving.contains(active) : active === root.body)) return true;

  const takesFocus = (candidate?: Element | null): boolean => {
    focus(candidate);
    return root.activeElement !== active;
  };
  if (candidates.some(takesFocus) || takesFocus(parent) || !parent) return true;

  const restore = (): void => parent.removeAttribute('tabindex');
  parent.tabIndex = -1;
  const isTaken = takesFocus(parent);
  if (isTaken) parent.addEventListener('blur', restore, { once: true });
  else restore();
  return isTaken;
}
