import { readPositions, type ScrollPositions } from '../scrollport/keepScroll';
import { jump, scrollersFrom } from '../scrollport/scroller';
import { hasAutoFocus } from '../shared/internals';

// Other kinds of popover are opened and closed by the browser.
const isOurs = (element: HTMLElement): boolean =>
  element.popover === 'manual' && element.isConnected;

/** Shows an element that has `popover="manual"`, and says so. Leaves any other alone. */
export function enterTopLayer(element: HTMLElement): boolean {
  const isShut = isOurs(element) && !element.matches(':popover-open');
  if (isShut) element.showPopover();
  return isShut;
}

/** Hides an element that has `popover="manual"`. Leaves any other alone. */
export function leaveTopLayer(element: HTMLElement): void {
  if (isOurs(element) && element.matches(':popover-open')) element.hidePopover();
}

/** The top layer is stacked in the order of arrival. */
export function bringToFront(element: HTMLElement): void {
  leaveTopLayer(element);
  enterTopLayer(element);
}

// React focuses an `autoFocus` field before it attaches the ref of the element around it, which has
// not been placed or shown by then.

/** Call once a popover has been shown: until then its field could not take the focus. */
export function focusOnceShown(floating: Element): void {
  if (floating.matches(':focus-within')) return;
  const fields = floating.querySelectorAll<HTMLElement>('input,select,textarea,button');
  [...fields].find(hasAutoFocus)?.focus({ preventScroll: true });
}

/** Where the scrollers around the anchor are or, with none yet, the page. */
export const readScroll = (anchor: Element | null): ScrollPositions =>
  readPositions(scrollersFrom(anchor ?? document.documentElement));

/** Fixes an element that is still in the flow, and takes back any scroll to a field in it. */
export function takeOutOfPage(floating: HTMLElement, before: ScrollPositions): void {
  if (getComputedStyle(floating).position === 'fixed') return;
  floating.style.position = 'fixed';
  if (!floating.matches(':focus-within')) return;
  // A smooth scroll has not shown yet, and is ended by this too.
  before.forEach((position, scroller) => jump(scroller, position));
}
