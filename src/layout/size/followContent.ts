import { hasEnd, keyframesIn } from '../../animation';
import { inTurns } from '../../core';
import { isElement, px, undoAll, windowOf, type Undo } from '../../utils';
import type { Axis, GlideAxis } from './axes';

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

/** Rounded, but no transform affects it, nor a size that its bottom margin makes up for. */
export function layoutRectOf(node: Node): DOMRect {
  const { offsetLeft, offsetTop, offsetWidth, offsetHeight, nextSibling } = node as HTMLElement;
  const margin =
    !nextSibling && offsetWidth ? px(getComputedStyle(node as Element).marginBottom) : 0;
  return new DOMRect(offsetLeft, offsetTop, offsetWidth, offsetHeight + margin);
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
 */
export function watchContent(
  box: Element,
  axes: Axis[],
  measure = rectOf,
  tolerance = 0.5,
): (onChange: () => void) => Undo {
  const read = (): number[] => axes.map((axis) => sizeOfContent(box, axis, measure));
  let sizes = read();
  return (onChange) =>
    inTurns(windowOf(box), () => {
      const now = read();
      if (now.every((size, index) => Math.abs(size - (sizes[index] as number)) < tolerance)) return;
      sizes = now;
      onChange();
    });
}

/** Boxes that glide to their own size, which a list or a box around them must leave to them. */
export const sizesItself = /* @__PURE__ */ new WeakSet<Element>();

/** The two elements of each morph that is starting. They are not in their places, so no list cuts them off. */
export const morphing = /* @__PURE__ */ new WeakSet<Element>();

/** The lists whose rows are setting off in the batch under way. */
export const settingOff = /* @__PURE__ */ new WeakSet<Element>();

const SIZES = { height: /height|rows/i, width: /width|columns/i, both: /height|width|grid/i };

/** Content that animates its own size is smooth already, and a glide would trail behind it. */
export const resizingAnimationsIn = (
  box: Element,
  axis: GlideAxis = 'height',
  countsOwn = false,
): Animation[] =>
  box
    .getAnimations({ subtree: true })
    .filter(
      (each) =>
        each.playState !== 'finished' &&
        (countsOwn || (each.effect as KeyframeEffect).target !== box) &&
        hasEnd(each) &&
        SIZES[axis].test(keyframesIn(each).flatMap(Object.keys).join()),
    );

/** Shows these animations at their ends, with their clocks untouched, until the result is called. */
export const previewEnds = (animations: Animation[]): Undo =>
  undoAll(
    animations.map(({ effect }) => {
      const { easing } = effect!.getTiming();
      effect!.updateTiming({ easing: 'linear(1,1)' });
      return () => effect!.updateTiming({ easing });
    }),
  );
