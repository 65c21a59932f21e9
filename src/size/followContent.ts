import { inEachFrame } from '../paint/frameLoop';
import { windowOf } from '../shared/environment';
import type { Undo } from '../shared/undo';
import type { Axis } from './axes';
import { isElement } from './flow';

// One for all: until a range is collected, every removal of a node has to update it.
let range: Range | undefined;

/** The box around all that is in a node, bare text included. */
export function contentRectOf(node: Node): DOMRect {
  (range ??= new Range()).selectNodeContents(node);
  const rect = range.getBoundingClientRect();
  // A range would keep the node alive, or its document.
  range.selectNodeContents(document);
  return rect;
}

/** A range walks all that is in it, so it is kept for what has no box. */
function rectOf(node: Node): DOMRect {
  const box = isElement(node) ? node.getBoundingClientRect() : undefined;
  return box && (box.width || box.height) ? box : contentRectOf(node);
}

/** Rounded, but no transform affects it. */
function layoutRectOf(node: Node): DOMRect {
  const { offsetLeft, offsetTop, offsetWidth, offsetHeight } = node as HTMLElement;
  return new DOMRect(offsetLeft, offsetTop, offsetWidth, offsetHeight);
}

/** The box's own size is being animated, so it is the content that shows a change. */
export function sizeOfContent(box: Element, { size }: Axis, measure = rectOf): number {
  let start = Infinity;
  let end = -Infinity;
  for (let node = box.firstChild; node; node = node.nextSibling) {
    const rect = measure(node);
    if (!rect.width && !rect.height) continue;
    const edge = size === 'height' ? rect.y : rect.x;
    start = Math.min(start, edge);
    end = Math.max(end, edge + rect[size]);
  }
  return Math.max(end - start, 0);
}

/**
 * Notes the size of a box's content. The result starts to call back, in each frame that finds it at
 * a new size, until it is undone.
 *
 * A moving box needs a layout in every frame anyway, so looking adds none. A resize observer would
 * miss bare text, and would report a loop when the plan changes inside its callback.
 * @param childrenMove They are on their way by transforms, which must not count as a change.
 */
export function watchContent(
  box: Element,
  axes: Axis[],
  childrenMove?: boolean,
): (onChange: () => void) => Undo {
  const read = (): number[] =>
    axes.map((axis) => sizeOfContent(box, axis, childrenMove ? layoutRectOf : rectOf));
  let sizes = read();
  return (onChange) =>
    inEachFrame(windowOf(box), () => {
      const now = read();
      if (now.every((size, index) => Math.abs(size - (sizes[index] as number)) < 0.5)) return;
      sizes = now;
      onChange();
    });
}
