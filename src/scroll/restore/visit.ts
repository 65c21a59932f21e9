import { onAfterPaint } from '../../core';
import { AXES, isPage, jump, observe, onResize, positionOf, queueCheck } from '../../layout';
import { rangeOf, ROUNDING, suspendAnchoring } from '../../layout';
import type { Reader, ScrollPosition } from '../../layout';
import { childrenOf, isLaidOut, listen, onMutation, shared, undoAll, windowOf } from '../../utils';
import type { Undo } from '../../utils';
import { remember, save } from './storage';

/** The time that one scroller spends under one name. */
export interface Visit {
  scroller: Element;
  name: string;
  /** Takes note of a scroll whose event has not come yet. */
  catchUp(): void;
  end(): void;
}

/** Goes to `goal`, if there is one, and from then on remembers where the reader goes. */
export function startVisit(scroller: Element, name: string, goal?: ScrollPosition): Visit {
  const view = windowOf(scroller);
  const playing = goal && returnTo(scroller, goal);
  let range = rangeOf(scroller);

  const note = (): void => {
    // A stop on the way must not replace the goal.
    if (!isLaidOut(scroller) || playing?.isUnderWay()) return;
    range = rangeOf(scroller);
    remember(name, positionOf(scroller));
  };
  const saveNow = (): void => {
    note();
    save();
  };
  const unlisten = undoAll([
    listen(isPage(scroller) ? scroller.ownerDocument : scroller, 'scroll', note),
    listen(view, 'pagehide', saveNow),
    // A phone may discard a hidden tab without `pagehide`.
    listen(view.document, 'visibilitychange', saveNow),
    ...(isPage(scroller) ? [takeOverFromBrowser(view)] : []),
  ]);

  return {
    scroller,
    name,
    catchUp() {
      // If the next content is already in place, the position is no longer this visit's.
      const { x, y } = rangeOf(scroller);
      if (x === range.x && y === range.y) note();
    },
    end() {
      playing?.stop();
      unlisten();
      save();
    },
  };
}

/** On Back, the browser would scroll the content that is leaving, and that would be remembered. */
const takeOverFromBrowser = /* @__PURE__ */ shared((view: Window): Undo => {
  const { history } = view;
  const before = history.scrollRestoration;
  const take = (): void => void (history.scrollRestoration = 'manual');
  const giveBack = (): void => void (history.scrollRestoration = before);
  take();
  // After a reload, only the browser can place server-rendered content before it hydrates.
  return undoAll([giveBack, listen(view, 'pagehide', giveBack), listen(view, 'pageshow', take)]);
});

interface Return {
  /** False once the goal has been reached, or someone else has scrolled. */
  isUnderWay(): boolean;
  stop: Undo;
}

/** Scrolls as near to `goal` as the content allows, and nearer each time that it grows. */
function returnTo(scroller: Element, goal: ScrollPosition): Return {
  let left: ScrollPosition | undefined;
  let leftRange: ScrollPosition | undefined;
  let isStopped = false;
  let cancelEnd: Undo | undefined;

  const hasArrived = (): boolean =>
    AXES.every((axis) => left && Math.abs(left[axis] - goal[axis]) < ROUNDING);

  const wasScrolled = (): boolean => {
    const [now, range] = [positionOf(scroller), rangeOf(scroller)];
    // Content that shrinks pulls the position back, and that is not the reader's doing.
    return AXES.some((axis) => {
      const expected = left && Math.min(Math.abs(left[axis]), range[axis]);
      return expected !== undefined && Math.abs(Math.abs(now[axis]) - expected) >= ROUNDING;
    });
  };

  const approach = (): void => {
    jump(scroller, goal);
    left = positionOf(scroller);
    leftRange = rangeOf(scroller);
    cancelEnd?.();
    // Until the paint, layout effects may still change the content.
    if (hasArrived()) cancelEnd = onAfterPaint(stop, windowOf(scroller));
  };

  const read: Reader = () => {
    if (!isLaidOut(scroller)) return undefined;
    if (wasScrolled()) return stop;
    const range = rangeOf(scroller);
    return AXES.some((axis) => range[axis] !== leftRange?.[axis]) ? approach : undefined;
  };

  const unwatch = undoAll([suspendAnchoring(scroller), watchContent(scroller, read)]);
  function stop(): void {
    if (isStopped) return;
    isStopped = true;
    cancelEnd?.();
    unwatch();
  }

  if (isLaidOut(scroller)) approach();
  return {
    isUnderWay() {
      if (!isStopped && wasScrolled()) stop();
      return !isStopped && !hasArrived();
    },
    stop,
  };
}

/** No observer reports `scrollHeight`, so this watches what can change it. */
function watchContent(scroller: Element, read: Reader): Undo {
  const recheck = (): void => queueCheck(scroller);
  const observeBoxes = (): Undo =>
    undoAll([scroller, ...childrenOf(scroller)].map((box) => onResize(box, recheck)));

  let unobserveBoxes = observeBoxes();
  // Content may overflow a child of fixed height, which then does not resize.
  const disconnect = onMutation(scroller, (records) => {
    recheck();
    if (!records.some(({ type, target }) => type === 'childList' && target === scroller)) return;
    unobserveBoxes();
    unobserveBoxes = observeBoxes();
  });
  return undoAll([
    observe(scroller, read),
    listen(scroller, 'load', recheck, { capture: true }),
    () => unobserveBoxes(),
    disconnect,
  ]);
}
