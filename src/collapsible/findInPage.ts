import { onAfterPaint } from '../core/afterPaint';
import { flushBeforePaint } from '../core/batch';
import { undoAll, type Undo } from '../utils/basics';
import { listen, overrideStyle, windowOf } from '../utils/dom';

/** The browser scrolls to a match at once, so these panels have no time to animate. */
export const beingRevealed = /* @__PURE__ */ new WeakSet<Element>();

/** Lets the browser's search see into a panel, if it is hidden, and opens it on a match. */
export function openWhenFound(panel: Element, open: (event: Event) => void): Undo | undefined {
  const hide = (): boolean => {
    const isShut = panel.matches('[data-phase=exited]');
    // React writes `hidden` as a boolean.
    if (isShut) panel.setAttribute('hidden', 'until-found');
    return isShut;
  };
  const reveal = (event: Event): void => {
    beingRevealed.add(panel);
    flushBeforePaint(() => open(event));
    onAfterPaint(() => {
      beingRevealed.delete(panel);
      // The browser has removed the attribute, even if the owner kept the panel shut.
      hide();
    }, windowOf(panel));
  };
  if (!hide() || !('onbeforematch' in panel)) return undefined;
  // A reset that gives `[hidden]` no box would keep the search out.
  return undoAll([
    overrideStyle(panel, { display: 'block' }),
    listen(panel, 'beforematch', reveal),
  ]);
}
