import { windowOf } from '../shared/environment';
import type { Axis } from './axes';

// One for all: until a range is collected, every removal of a node has to update it.
let range: Range | undefined;

/** The panel's own size is being animated, so it is the content that shows a change. */
export function sizeOfContent(panel: Element, axis: Axis): number {
  (range ??= new Range()).selectNodeContents(panel);
  const size = range.getBoundingClientRect()[axis.size];
  // A range would keep the panel alive, or its document.
  range.selectNodeContents(document);
  return size;
}

interface Loop {
  looks: Set<() => void>;
  frame: number;
}

const loops = /* @__PURE__ */ new WeakMap<Window, Loop>();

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
  return inEachFrame(windowOf(panel), () => {
    const now = sizeOfContent(panel, axis);
    if (Math.abs(now - size) < 0.5) return;
    size = now;
    onChange();
  });
}

/** All of a window share one frame callback, so that their changes make one batch. */
function inEachFrame(view: Window, look: () => void): () => void {
  const loop = loops.get(view) ?? { looks: new Set(), frame: 0 };
  loops.set(view, loop);
  const next = (): void => {
    loop.frame = view.requestAnimationFrame(() => {
      next();
      loop.looks.forEach((each) => each());
    });
  };
  if (!loop.looks.size) next();
  loop.looks.add(look);
  return () => {
    if (loop.looks.delete(look) && !loop.looks.size) view.cancelAnimationFrame(loop.frame);
  };
}
