/** Where focus came from: the latest place, and the first in case the latest is gone. */
export type FocusOrigins = (Element | null | undefined)[];

/** What has the focus in the node's document or shadow root. */
export const focusedBeside = (node: Node): Element | null =>
  (node.getRootNode() as Document).activeElement;

/** Whether the focus beside `node` is still where it was sent, or nowhere: the user has not moved on. */
export function isUntouched(node: Node, ...sentTo: FocusOrigins): boolean {
  return [...sentTo, null, node.ownerDocument?.body].includes(focusedBeside(node));
}

export const focus = (element?: Element | null): void =>
  (element as HTMLElement | null)?.focus({ preventScroll: true });

/** If focus is in `leaving`, moves it to the first candidate that takes it, or else the parent. */
export function returnFocus(
  leaving: Element | null,
  candidates: FocusOrigins,
  parent = leaving?.parentElement,
): void {
  const anyNode = leaving ?? candidates[0];
  const active = anyNode && focusedBeside(anyNode);
  // An element that was removed at once has already dropped the focus on the body.
  if (!active || !(leaving ? leaving.contains(active) : active.matches('body'))) return;

  const takesFocus = (candidate?: Element | null): boolean => {
    focus(candidate);
    return focusedBeside(anyNode) !== active;
  };
  if ([...candidates, parent].some(takesFocus) || !parent) return;

  const restore = (): void => parent.removeAttribute('tabindex');
  parent.tabIndex = -1;
  if (takesFocus(parent)) parent.addEventListener('blur', restore, { once: true });
  else restore();
}
