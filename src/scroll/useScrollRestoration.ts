'use client';
import { isPage, jump, positionOf } from '../layout/scrollport/scroller';
import { canPaint } from '../utils/dom';
import { useIsHydrating } from '../utils/hooks';
import { React, useIsomorphicLayoutEffect } from '../utils/react';
import { nameOf, recall } from './restore/storage';
import { startVisit, type Visit } from './restore/visit';

/**
 * Puts a scroller back where it last was under this key: in the first painted frame, or as soon as
 * late content allows, unless the reader has scrolled by then. Positions last as long as the tab.
 * @param key Names the content, such as a route or a folder. On a change to a key that has no
 * position yet, the scroller goes to its start.
 * @returns A ref for the scroller. Leave it unattached to restore the page.
 */
export function useScrollRestoration(key: string | number): (element: Element | null) => void {
  const isHydrating = useIsHydrating();
  const [restorer] = React.useState(() => createRestorer(isHydrating));
  useIsomorphicLayoutEffect(() => restorer.open(key), [restorer, key]);
  return restorer.ref;
}

function createRestorer(isOnScreenAlready: boolean) {
  let key: string | number | undefined;
  /** Undefined until the ref is first attached. */
  let element: Element | null | undefined;
  let visit: Visit | undefined;
  let previous: Visit | undefined;

  const end = (): void => {
    visit?.end();
    visit = undefined;
  };

  const update = (): void => {
    const scroller = element === undefined ? document.documentElement : element;
    if (scroller === visit?.scroller) return;
    end();
    if (!scroller || key === undefined) return;

    const name = nameOf(isPage(scroller) ? 'page' : 'element', key);
    const isNewContent = previous?.scroller === scroller && previous.name !== name;
    // Server-rendered content can be scrolled before it hydrates.
    const hasReaderScrolled =
      isOnScreenAlready && Object.values(positionOf(scroller)).some(Boolean);
    const goal = hasReaderScrolled ? undefined : recall(name);
    if (!goal && isNewContent && !hasLinkTarget(scroller)) jump(scroller, { x: 0, y: 0 });
    isOnScreenAlready = false;
    previous = visit = startVisit(scroller, name, goal);
    if (hasReaderScrolled) visit.catchUp();
  };

  return {
    open(next: string | number): (() => void) | undefined {
      if (!canPaint()) return undefined;
      key = next;
      update();
      return () => {
        visit?.catchUp();
        key = undefined;
        end();
      };
    },
    ref(next: Element | null): void {
      if (!canPaint()) return;
      if (!next) visit?.catchUp();
      element = next;
      // A ref that is merged inline is emptied and set again on each render.
      void Promise.resolve().then(update);
    },
  };
}

/** Whether the address ends in the `#id` of something in the scroller, which is then the place to be. */
function hasLinkTarget(scroller: Element): boolean {
  const { location } = scroller.ownerDocument;
  return scroller.contains(scroller.ownerDocument.getElementById(location.hash.slice(1)));
}
