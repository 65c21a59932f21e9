import { parentBox } from '../measure/parentBox';
import { oncePerStep } from '../paint/batch';
import { windowOf } from '../shared/environment';
import { isPage } from './scroller';

/** The element whose `overflow` a scroller obeys. The page takes the body's, unless the root has its own. */
export function overflowOwnerOf(scroller: Element): Element {
  const { body } = scroller.ownerDocument;
  const hasOwn = (element: Element): boolean => getComputedStyle(element).overflow !== 'visible';
  return isPage(scroller) && body && !hasOwn(scroller) && hasOwn(body) ? body : scroller;
}

/** The element, if it can be scrolled, and all such around it. The page is last. It costs no layout. */
export const scrollersFrom = /* @__PURE__ */ oncePerStep(
  (element: Element | undefined): Element[] => {
    if (!element) return [];
    const outer = scrollersFrom(parentBox(element));
    const scrolls =
      isPage(element) ||
      (/auto|scroll|hidden/.test(getComputedStyle(element).overflowY) &&
        element !== overflowOwnerOf(element.ownerDocument.documentElement));
    return scrolls ? [element, ...outer] : outer;
  },
);

export const scrollersAround = (element: Element): Element[] => scrollersFrom(parentBox(element));

/** The part of the viewport in which a scroller shows its content. */
export function portOf(scroller: Element): DOMRect {
  if (!isPage(scroller)) return scroller.getBoundingClientRect();
  const { clientWidth, clientHeight } = scroller.ownerDocument.scrollingElement ?? scroller;
  return new DOMRect(0, 0, clientWidth, clientHeight);
}

/** The room that scrollbars take from an element. A width that changes with that does not glide. */
export const guttersOf = (element: Element): number =>
  scrollersFrom(element).reduce((sum, scroller) => {
    const outer = isPage(scroller)
      ? windowOf(element).innerWidth
      : (scroller as HTMLElement).offsetWidth;
    return sum + outer - scroller.clientWidth;
  }, 0);
