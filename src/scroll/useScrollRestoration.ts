'use client';
import { isPage, jump, positionOf } from '../layout';
import { canPaint, React, useIsHydrating, useIsomorphicLayoutEffect } from '../utils';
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
    const target = linkTargetIn(scroller);
    let goal = hasReaderScrolled ? undefined : recall(name);
    if (goal && target && cameBackTo !== location.href && previous?.name !== name) {
      goal = undefined;
      target.scrollIntoView({ behavior: 'instant' });
    }
    if (!goal && isNewContent && !target) jump(scroller, { x: 0, y: 0 });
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

/** What the `#id` at the end of the address names, if that is in the scroller. */
function linkTargetIn(scroller: Element): Element | undefined {
  const page = scroller.ownerDocument;
  const id = page.location.hash.slice(1);
  // Unlike `decodeURIComponent`, this does not throw on a stray `%`.
  const target =
    page.getElementById(id) ?? page.getElementById(new URLSearchParams(`id=${id}`).get('id')!);
  return target && scroller.contains(target) ? target : undefined;
}

/** The address that the reader has last reached by Back, Forward or a reload, until they next click. */
let cameBackTo: string | undefined;

// For good, since the page that they come back from may not use the hook.
if (canPaint()) {
  const [arrival] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (/reload|back/.test(`${arrival?.type}`)) cameBackTo = location.href;
  addEventListener('popstate', () => (cameBackTo = location.href), true);
  addEventListener('click', () => (cameBackTo = undefined), true);
}
