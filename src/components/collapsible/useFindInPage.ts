import { useRef, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import { onAfterPaint } from '../../paint/afterPaint';
import { useIsomorphicLayoutEffect } from '../../paint/useIsomorphicLayoutEffect';
import { windowOf } from '../../shared/environment';
import { listen } from '../../shared/listen';

/**
 * Lets the browser's search see into a hidden panel, and opens it on a match. The returned ref is
 * true while it does: the browser scrolls to the match at once, so there is no time to animate.
 */
export function useFindInPage(
  panelRef: RefObject<Element | null>,
  enabled: boolean,
  open: () => void,
): { current: boolean } {
  const isRevealing = useRef(false);

  useIsomorphicLayoutEffect(() => {
    const panel = panelRef.current;
    if (!enabled || !panel?.matches('[data-phase=exited]')) return undefined;

    // React writes `hidden` as a boolean.
    const hide = (): void => panel.setAttribute('hidden', 'until-found');
    const reveal = (): void => {
      isRevealing.current = true;
      flushSync(open);
      onAfterPaint(() => {
        isRevealing.current = false;
        // The browser has removed the attribute, even if the owner kept the panel shut.
        if (panel.matches('[data-phase=exited]')) hide();
      }, windowOf(panel));
    };
    hide();
    return listen(panel, 'beforematch', reveal);
  });

  return isRevealing;
}
