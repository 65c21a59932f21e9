import { parentBox } from './flow';

export type ScrollTops = Map<Element, number>;

/** Where the scrollers around an element are. */
export function readScrollTops(inner: Element): ScrollTops {
  const tops: ScrollTops = new Map();
  for (let element = parentBox(inner); element; element = parentBox(element)) {
    if (element.scrollTop > 0) tops.set(element, element.scrollTop);
  }
  return tops;
}

/**
 * Laying out a smaller natural size pulls back a scroller that is at its end, and only scroll
 * anchoring would undo that. Call this in that layout, and its result once there is room again.
 */
export function keepScroll(tops: ScrollTops = new Map()): () => void {
  const pulledBack = [...tops].filter(
    ([{ scrollTop, scrollHeight, clientHeight }, top]) =>
      scrollTop < top && scrollHeight - clientHeight - scrollTop < 1,
  );
  return () => {
    for (const [scroller, top] of pulledBack) {
      if (scroller.scrollTop < top) scroller.scrollTo({ top, behavior: 'instant' });
    }
  };
}
