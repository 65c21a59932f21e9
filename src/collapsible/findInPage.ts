import { flushBeforePaint, onAfterPaint } from '../core';
import { listen, native, overrideStyle, undoAll, windowOf } from '../utils';
import type { CSSProperties, Undo } from '../utils';

/** The browser scrolls to a match at once, so these panels have no time to animate. */
export const beingRevealed = /* @__PURE__ */ new WeakSet<Element>();

// `hidden="until-found"` keeps the box, and with it padding, margins and the parent's gap.
export const SEARCHABLE: CSSProperties = { position: 'absolute', transform: 'scale(0)' };

/** Lets the browser's search see into a panel, if it is hidden, and opens it on a match. */
export function openWhenFound(panel: HTMLElement, open: (event: Event) => void): Undo | undefined {
  const hide = (): boolean => {
    const isShut = native(panel).matches('[data-phase=exited]');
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
  if (!hide()) return undefined;

  const view = windowOf(panel);
  // Inline styles would win over the app's own rule that shows shut panels on paper.
  const onPrint = ({ type, matches }: MediaQueryListEvent): unknown =>
    Object.assign(
      native(panel).style,
      matches || type === 'beforeprint' ? { position: '', transform: '' } : SEARCHABLE,
    );
  return undoAll([
    // A reset that gives `[hidden]` no box would keep the search out.
    'onbeforematch' in panel ? overrideStyle(panel, { display: 'block' }) : undefined,
    listen(panel, 'beforematch', reveal),
    listen(view, 'beforeprint', onPrint),
    listen(view, 'afterprint', onPrint),
    listen(view.matchMedia?.('print'), 'change', onPrint),
  ]);
}
