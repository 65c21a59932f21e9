// Other kinds of popover are opened and closed by the browser.
const isOurs = (element: HTMLElement): boolean =>
  element.popover === 'manual' && element.isConnected;

/** Shows an element that has `popover="manual"`, and says so. Leaves any other alone. */
export function enterTopLayer(element: HTMLElement): boolean {
  const isShut = isOurs(element) && !element.matches(':popover-open');
  if (isShut) element.showPopover();
  return isShut;
}

/** Hides an element that has `popover="manual"`. Leaves any other alone. */
export function leaveTopLayer(element: HTMLElement): void {
  if (isOurs(element) && element.matches(':popover-open')) element.hidePopover();
}

/** The top layer is stacked in the order of arrival. */
export function bringToFront(element: HTMLElement): void {
  leaveTopLayer(element);
  enterTopLayer(element);
}
