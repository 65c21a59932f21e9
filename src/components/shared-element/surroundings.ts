import { isInWindow } from '../../move/geometry';
import { contains } from '../../scrollport/scroller';

/** The elements around this one, innermost first. Those that stand for the page do not count. */
export function ancestorsOf({ parentElement: parent, ownerDocument }: Element): Element[] {
  return parent && parent !== ownerDocument.body ? [parent, ...ancestorsOf(parent)] : [];
}

export function clips(element: Element): boolean {
  const { overflow, clipPath } = getComputedStyle(element);
  return overflow !== 'visible' || clipPath !== 'none';
}

/** Whether one of these would dim an element, or cut it off when it is at `seen`. */
export const wouldHide = (ancestors: Element[], seen: DOMRect): boolean =>
  ancestors.some(
    (each) =>
      each.matches(ENTERING) ||
      Number(getComputedStyle(each).opacity) < 1 ||
      (clips(each) && !contains(each.getBoundingClientRect(), seen)),
  );

const ENTERING = '[data-phase=beforeEnter],[data-phase=entering]';

/** Whether the element, which is at `box`, is in something that has yet to be fully shown. */
export function isEntering(element: Element, box: DOMRect): boolean {
  const isPlaying = ({ playState, effect }: Animation): boolean =>
    playState === 'running' && Number.isFinite(effect?.getComputedTiming().endTime);
  const isFadingIn = (each: Element): boolean =>
    Number(getComputedStyle(each).opacity) < 1 && each.getAnimations().some(isPlaying);
  return (
    isInWindow(element, box) &&
    (!!element.closest(ENTERING) || ancestorsOf(element).some(isFadingIn))
  );
}
