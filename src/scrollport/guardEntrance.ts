import { onAfterPaint } from '../paint/afterPaint';
import { REVIEW } from '../paint/steps';
import { measureSoon, together } from '../paint/together';
import { windowOf } from '../shared/environment';
import { listen } from '../shared/listen';
import { undoAll, type Undo } from '../shared/undo';
import { portOf, scrollersAround } from './around';
import { readPositions, restorePositions, type ScrollPositions } from './keepScroll';
import type { Motion } from './motion';
import { jump } from './scroller';

interface GuardedEntrance {
  element: Element;
  motion: Motion;
  undos: Undo[];
}

/**
 * A browser scrolls to where a field is seen, which for a drawer on its way in undoes the slide.
 * For a job that has just started an entrance: takes back such a scroll, until the result is called.
 */
export function guardEntrance(element: Element, motion: Motion): Undo {
  const undos: Undo[] = [];
  review({ element, motion, undos }, REVIEW);
  return () => undoAll(undos)();
}

const review = /* @__PURE__ */ together((all: GuardedEntrance[]) =>
  measureSoon(all.length, (all[0] as GuardedEntrance).element, () => all.forEach(watchFocus)),
);

function watchFocus({ element, motion, undos }: GuardedEntrance): void {
  const scrollers = scrollersAround(element);
  if (!motion.isOn() || isShown(element, scrollers)) return;
  const start = readPositions(scrollers);
  const view = windowOf(element);

  const check = (): void => {
    const focused = element.matches(':focus') ? element : element.querySelector(':focus');
    // Focus that comes by the pointer scrolls nothing.
    if (focused && motion.isOn() && !focused.matches(':active'))
      undoFocusScroll(focused, motion, start);
  };
  // WebKit scrolls in a task of its own, before the next frame or just after it.
  const checkAgain = (): void => {
    const inTheFrame = (): number => view.requestAnimationFrame(check);
    const frames = [inTheFrame()];
    undos.push(
      onAfterPaint(() => frames.push(inTheFrame()), view),
      () => frames.forEach((frame) => view.cancelAnimationFrame(frame)),
    );
  };
  undos.push(listen(element, 'focusin', () => (check(), checkAgain())));
  if (element.matches(':focus-within')) checkAgain();
}

function undoFocusScroll(focused: Element, motion: Motion, start: ScrollPositions): void {
  const scrollers = [...start.keys()];
  const now = readPositions(scrollers);
  restorePositions(start);
  const wasOutOfView = !isShown(focused, scrollers);
  const undo = motion.rest();
  // This also ends a smooth scroll that has yet to show.
  if (wasOutOfView && isShown(focused, scrollers)) start.forEach((at, each) => jump(each, at));
  // Otherwise the scroll was called for, but only as far as there is room at rest.
  else restorePositions(now);
  undo();
}

function isShown(element: Element, scrollers: Element[]): boolean {
  const { left, top, right, bottom } = element.getBoundingClientRect();
  return scrollers
    .map(portOf)
    .every(
      (port) =>
        Math.max(port.left - left, port.top - top, right - port.right, bottom - port.bottom) < 1,
    );
}
