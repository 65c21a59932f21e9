import { windowOf } from '../../shared/environment';
import type { Axis } from './axes';

/** The panel's own size is being animated, so it is the content that shows a change. */
export function sizeOfContent(panel: Element, axis: Axis): number {
  const range = panel.ownerDocument.createRange();
  range.selectNodeContents(panel);
  return range.getBoundingClientRect()[axis.size];
}

/**
 * Calls back in each frame that finds the content at a new size. Returns a function that stops.
 *
 * A moving panel needs a layout in every frame anyway, so looking adds none. A resize observer
 * would miss bare text, and would report a loop when the plan changes inside its callback.
 */
export function followContent(
  panel: Element,
  axis: Axis,
  size: number,
  onChange: () => void,
): () => void {
  const view = windowOf(panel);
  let frame = view.requestAnimationFrame(function look() {
    frame = view.requestAnimationFrame(look);
    const now = sizeOfContent(panel, axis);
    if (Math.abs(now - size) < 0.5) return;
    size = now;
    onChange();
  });
  return () => view.cancelAnimationFrame(frame);
}
