/** A resize observer that can be given elements at any time, even while it is reporting. */
export interface SharedObserver {
  /**
   * Watches the element from the next frame on, and not for the rest of this one: if it were new
   * to the observer or resized during a report, the browser would raise "ResizeObserver loop".
   */
  watchFromNextFrame(element: Element): void;
  unwatch(element: Element): void;
}

export function createSharedObserver(
  view: Window & typeof globalThis,
  onResize: (element: Element) => void,
  onJoin: (element: Element) => void,
): SharedObserver {
  const observer = new view.ResizeObserver((entries) => {
    for (const { target } of entries) onResize(target);
  });
  const waiting = new Set<Element>();
  let frame = 0;

  const join = (): void => {
    for (const element of waiting) {
      observer.observe(element, { box: 'border-box' });
      // Not every browser reports an element that has shrunk to nothing while it waited.
      onJoin(element);
    }
    waiting.clear();
  };

  return {
    watchFromNextFrame(element) {
      observer.unobserve(element);
      if (!waiting.size) frame = view.requestAnimationFrame(join);
      waiting.add(element);
    },
    unwatch(element) {
      observer.unobserve(element);
      waiting.delete(element);
      if (!waiting.size) view.cancelAnimationFrame(frame);
    },
  };
}
