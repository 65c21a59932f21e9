import { undoAll, type Undo } from './basics';
import { isIn, listen, native } from './dom';

/** Where focus may go back to, best first. */
export type FocusOrigins = (Element | null | undefined)[];

/** What has the focus in the node's document or shadow root. */
export const focusedBeside = (node: Node): Element | null =>
  (node.getRootNode() as Document).activeElement;

export const hasFocusIn = (node: Node): boolean => isIn(node, focusedBeside(node));

/** Whether the focus beside `node` is still where it was sent, or nowhere: the user has not moved on. */
export const isUntouched = (node: Node, sentTo: Element | null | undefined): boolean =>
  [sentTo, null, node.ownerDocument!.body].includes(focusedBeside(node));

/** Keeps the events that come with a move of focus from all listeners, or only those at one element. */
export function muteFocusEvents(node: Node, only?: Element): Undo {
  // A window hears first, but a move within a shadow root never reaches it.
  const root = node.getRootNode() as Document;
  const mute = (event: Event): unknown =>
    event.target === (only ?? event.target) && event.stopImmediatePropagation();
  return undoAll(
    // A browser also fires `change` when an edited field loses the focus.
    ['blur', 'focusout', 'change', 'focus', 'focusin'].map((type) =>
      listen(root.defaultView ?? root, type, mute, { capture: true }),
    ),
  );
}

/** The kit's own move of focus, which calls none of the app's handlers. Says whether it arrived. */
export function moveFocus(target: Element | null | undefined): boolean {
  if (!target) return false;
  const unmute = muteFocusEvents(target);
  native(target as HTMLElement).focus({ preventScroll: true });
  unmute();
  return focusedBeside(target) === target;
}

/** Moves the focus to the first candidate that takes it, or else to `parent`. */
export function returnFocus(candidates: FocusOrigins, parent?: HTMLElement | null): void {
  const target = [...candidates, parent].find(moveFocus);
  if (target) return ignoreHeldKey(target);
  if (!parent || parent.localName === 'body') return;
  const restore = (): void => parent.removeAttribute('tabindex');
  parent.tabIndex = -1;
  if (moveFocus(parent)) listen(parent, 'blur', restore, { once: true });
  else restore();
}

/** The key that has hidden something may still be down, and would press what gets the focus next. */
function ignoreHeldKey(target: Element): void {
  const onEvent = (event: KeyboardEvent): void => {
    if (event.type !== 'keypress' && !event.repeat) return stop();
    event.preventDefault();
    event.stopPropagation();
  };
  const stop = undoAll(
    ['keydown', 'keypress', 'keyup', 'blur'].map((type) => listen(target, type, onEvent)),
  );
}
