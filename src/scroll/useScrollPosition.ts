'use client';
import { flushBeforePaint } from '../core';
import { jumpListeners, onScrollOrResize, positionOf, type ScrollPosition } from '../layout';
import { canPaint, React, useIsomorphicLayoutEffect, type RefObject, type Undo } from '../utils';

const START: ScrollPosition = { x: 0, y: 0 };

/**
 * The scroll position, right in the first painted frame and in each one after.
 * @param ref The scroller. Without it, the page.
 * @returns Zeros on the server, while hydrating and while the ref is empty.
 */
export function useScrollPosition(ref?: RefObject<Element | null>): ScrollPosition {
  const [position, setPosition] = React.useState(START);
  const [tracker] = React.useState(() => createTracker(setPosition));
  // Any render may have handed the ref to another element.
  useIsomorphicLayoutEffect(() => tracker.follow(ref));
  useIsomorphicLayoutEffect(() => tracker.stop, [tracker]);
  return position;
}

function createTracker(report: (position: ScrollPosition) => void) {
  let ref: RefObject<Element | null> | undefined;
  let position = START;
  let watched: Element | undefined;
  let unlisten: Undo | undefined;

  const scroller = (): Element | null => (ref ? ref.current : document.documentElement);

  const listen = (): void => {
    // While the ref is empty, the page hears the scrolls of whichever element gets it.
    const element = scroller() ?? document.documentElement;
    if (element === watched) return;
    unlisten?.();
    watched = element;
    unlisten = onScrollOrResize(element, updateBeforePaint);
  };

  const update = (commit: (change: () => void) => void): void => {
    listen();
    const element = scroller();
    const next = element ? positionOf(element) : START;
    if (next.x !== position.x || next.y !== position.y) commit(() => report((position = next)));
  };
  // Left to itself, React would render a scroll's update after the paint.
  const updateBeforePaint = (): void => watched && update(flushBeforePaint);
  const updateSoon = (): void => void Promise.resolve().then(updateBeforePaint);

  return {
    follow(next: typeof ref): void {
      ref = next;
      jumpListeners.add(updateSoon);
      if (scroller() !== watched) update((change) => change());
      // An ancestor gets its ref only after this effect.
      if (ref && canPaint()) {
        void Promise.resolve().then(() => scroller() !== watched && updateBeforePaint());
      }
    },
    stop(): void {
      jumpListeners.delete(updateSoon);
      unlisten?.();
      unlisten = watched = undefined;
    },
  };
}
