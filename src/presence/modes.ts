import { cancelling, hold } from '../animation';
import { enqueue, isSkipping, REVIEW, WRITE } from '../core';
import type { Controller, Job, Plugin } from '../core';
import { scrollersAround } from '../layout';
import { computedValues, isElement, nodesOf, px, undoAll, type Undo } from '../utils';

// The two ways in which a `Presence` keeps its children out of each other's way, with no wrapper.

/** What takes an element out of the flow, at the size that it has now. */
const outOfFlow = (element: Element): Keyframe => ({
  ...computedValues(element, ['width', 'height']),
  position: 'absolute',
});

/** Call just before the commit that removes an element: it gives up its room, and stays where it is seen. */
export function popOut(element: Element): Undo {
  const seen = element.getBoundingClientRect();
  const pinned = outOfFlow(element);
  const [scroller, further] = scrollersAround(element) as [Element, Element?];
  // A scroller neither clips nor carries what is positioned against a box outside it.
  const isStatic = further && getComputedStyle(scroller).position === 'static';
  const holds: Animation[] = [];
  let isOver: boolean;
  function* pin(): Job {
    yield WRITE;
    // A child with no exit is gone by now.
    if (isOver) return;
    holds.push(hold(element, pinned));
    if (isStatic) holds.push(hold(scroller, { position: 'relative' }));
    // By then a box around it has the size that it glides from.
    yield REVIEW;
    const { x, y } = element.getBoundingClientRect();
    const { top, left } = getComputedStyle(element);
    yield WRITE;
    const inset = `${px(top) + seen.y - y}px auto auto ${px(left) + seen.x - x}px`;
    holds.push(hold(element, { inset }));
  }
  enqueue(pin());
  return undoAll([cancelling(holds), () => (isOver = true)]);
}

const hidden = /* @__PURE__ */ new WeakMap<Controller, Undo>();

/** A child that waits for its turn is mounted and can have the focus, but takes no room and is not seen. */
export function hideWhileWaiting(controller: Controller, waits: boolean): void {
  if (!waits || controller.state !== 'beforeEnter' || isSkipping()) return;
  const unseen = { position: 'fixed', opacity: 0, pointerEvents: 'none' };
  const elements = nodesOf(controller.boundary)[0].filter(isElement);
  hidden.set(
    controller,
    cancelling(elements.map((each) => hold(each, { ...outOfFlow(each), ...unseen }))),
  );
}

/** Holds an entrance back until the other children of its group have left. */
export const waiting: Plugin = (controller) => ({
  commit(previous) {
    if (previous?.waits && !controller.options.waits && controller.state === 'beforeEnter')
      controller.replan();
  },
  change: () => hidden.get(controller)?.(),
  holds: () => controller.state === 'beforeEnter' && controller.isLive && controller.options.waits,
});
