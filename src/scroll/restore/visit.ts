import { isLaidOut, isPage, positionOf, rangeOf } from '../../scrollport/scroller';
import type { ScrollPosition } from '../../scrollport/scroller';
import { shared, undoAll, type Undo } from '../../shared/basics';
import { listen, windowOf } from '../../shared/dom';
import { returnTo } from './returnTo';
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
