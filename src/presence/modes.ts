import { cancelling, hold } from '../animation';
import { enqueue, isSkipping, REVIEW, WRITE } from '../core';
import type { Controller, Job, Plugin } from '../core';
import { scrollersAround } from '../layout';
import { isElement, nodesOf, undoAll, type Undo } from '../utils';

// The two ways in which a `Presence` keeps its children out of each other's way, with no wrapper.

/** Reads an element's size. Returns the write that holds it at that size, in this style. */
function planAtItsSize(element: Element, style: Keyframe): () => Animation {
  const { width, height } = getComputedStyle(element);
  // Computed lengths are rounded, and a width a hair too small would wrap its last word.
  return () => hold(element, { ...style, width: `calc(${width} + .01px)`, height });
}

/** Call just before the commit that removes an element: it gives up its room, and stays where it is seen. */
export function popOut(element: Element): Undo {
  const seen = element.getBoundingClientRect();
  const takeOut = planAtItsSize(element, { position: 'absolute', inset: 'auto' });
  const [scroller, further] = scrollersAround(element) as [Element, Element?];
  // A scroller neither clips nor carries what is positioned against a box outside it.
  const isStatic = further && getComputedStyle(scroller).position === 'static';
  const holds: Animation[] = [];
  let isOver: boolean;
  function* pin(): Job {
    yield WRITE;
    // A child with no exit is gone by now.
    if (isOver) return;
    holds.push(takeOut());
    if (isStatic) holds.push(hold(scroller, { position: 'relative' }));
    // By then a box around it has the size that it glides from.
    yield REVIEW;
    const { x, y } = element.getBoundingClientRect();
    const { top, left } = getComputedStyle(element);
    yield WRITE;
    const inset = `calc(${top} + ${seen.y - y}px) auto auto calc(${left} + ${seen.x - x}px)`;
    holds.push(hold(element, { inset }));
  }
  enqueue(pin());
  return undoAll([cancelling(holds), () => (isOver = true)]);
}

/** Call before a child's first commit. While it waits it can have the focus, but takes no room and is not seen. */
export function hideWhileWaiting(controller: Controller, waits: boolean): void {
  if (!waits || controller.state !== 'exited' || isSkipping()) return;
  const unseen = { position: 'fixed', opacity: 0, pointerEvents: 'none' };
  const elements = nodesOf(controller.boundary)[0].filter(isElement);
  controller.reveal = cancelling(elements.map((each) => planAtItsSize(each, unseen)()));
}

/** Holds an entrance back until the other children of its group have left. */
export const waiting: Plugin = (controller) => ({
  commit(previous) {
    if (previous?.waits && !controller.options.waits && controller.state === 'beforeEnter')
      controller.replan();
  },
  change: (before) => before === 'beforeEnter' && controller.reveal?.(),
  holds: () => controller.state === 'beforeEnter' && controller.isLive && controller.options.waits,
});
