import { windowOf } from '../../shared/environment';
import { isGliding } from '../../transitions/autosize/glide';

/**
 * Each time a glide measures the list's natural size, a scroller at its end is pulled back, and
 * only scroll anchoring would undo that. Call this just before the glide starts and its result just
 * after, so that their frame callbacks come before and after the glide's own.
 * @param tops Where the scrollers were before the change.
 */
export function keepScroll(sized: Element, tops: Map<Element, number>): () => void {
  const pulledBack = [...tops].filter(
    ([{ scrollTop, scrollHeight, clientHeight }, top]) =>
      scrollTop < top && scrollHeight - clientHeight - scrollTop < 1,
  );
  if (!pulledBack.length) return () => {};

  const view = windowOf(sized);
  const whileGliding = (callback: () => void): void => {
    view.requestAnimationFrame(() => {
      if (!isGliding(sized)) return;
      whileGliding(callback);
      callback();
    });
  };
  const restore = (): void => {
    for (const [scroller, top] of pulledBack) {
      if (scroller.scrollTop < top) scroller.scrollTo({ top, behavior: 'instant' });
    }
  };
  whileGliding(() => pulledBack.forEach((entry) => (entry[1] = entry[0].scrollTop)));
  return () => {
    restore();
    whileGliding(restore);
  };
}
