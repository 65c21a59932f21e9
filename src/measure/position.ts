import { windowOf } from '../shared/environment';
import { listen } from '../shared/listen';
import { undoAll } from '../shared/undo';

/** Where the element is seen in the viewport. */
export interface Position {
  x: number;
  y: number;
  top: number;
  right: number;
  bottom: number;
  left: number;
}

export function readPosition(element: Element): Position {
  const { x, y, top, right, bottom, left } = element.getBoundingClientRect();
  return { x, y, top, right, bottom, left };
}

/** Calls back when the element's window resizes or anything in it scrolls. Returns what stops it. */
export function onScrollOrResize(element: Element, callback: () => void): () => void {
  const view = windowOf(element);
  // A scroll event does not leave its shadow root.
  const root = element.getRootNode();
  return undoAll([
    listen(view, 'resize', callback),
    ...[view, root].map((target) => listen(target, 'scroll', callback, { capture: true })),
  ]);
}
