import { scrollersFrom } from '../scrollport/around';
import { readPositions, type ScrollPositions } from '../scrollport/keepScroll';
import { jump } from '../scrollport/scroller';

// React focuses an `autoFocus` field before it attaches the ref of the element around it, which has
// not been placed or shown by then.

/** The part of React's internals that is read. */
interface ReactProps {
  autoFocus?: boolean;
}

/** React writes no attribute for it, so this reads the props that it keeps on each node. */
function wantsFocus(element: Element): boolean {
  const key = Object.keys(element).find((name) => name.startsWith('__reactProps$'));
  return !!(element as unknown as Record<string, ReactProps>)[key ?? '']?.autoFocus;
}

/** Call once a popover has been shown: until then its field could not take the focus. */
export function focusOnceShown(floating: Element): void {
  if (floating.matches(':focus-within')) return;
  const fields = floating.querySelectorAll<HTMLElement>('input,select,textarea,button');
  [...fields].find(wantsFocus)?.focus({ preventScroll: true });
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
