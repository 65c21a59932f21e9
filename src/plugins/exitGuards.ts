import { inNextWrite, type Options, type Plugin } from '../core';
import { focusedBeside, isIn, muteFocusEvents, type Undo } from '../utils';
import { leaveForms } from './leaveForms';

/** Leaving content hears of no blur, and has no say in a form. React renders its `inert`. */
export const exitGuards: Plugin = (controller) => {
  let undo: Undo | undefined;

  function guard({ show, keepMounted, staysVisible }: Options): void {
    const { element } = controller;
    if (element && !staysVisible && controller.stateFor(show) === 'exiting')
      undo ??= guardExit(element, show || keepMounted);
  }

  function release(): void {
    undo?.();
    undo = undefined;
  }

  return {
    // Before the commit, in which a successor may take the focus or check a radio button of the same name.
    snapshot: guard,
    change: () => (controller.state === 'exiting' ? guard(controller.options) : release()),
    disconnect: release,
  };
};

/** @param isKept The element stays mounted, like a `<div hidden>`, and its fields stay in their form. */
export function guardExit(element: Element, isKept?: boolean): Undo {
  const focused = focusedBeside(element) as HTMLElement;
  if (isIn(element, focused)) {
    const event = window.event as KeyboardEvent | undefined;
    // The request that hides a dialog would go on to close it, and call handlers that `&&` never does.
    const isRequest = !isKept && /Escape|cancel/.test((event?.key ?? event?.type) as string);
    if (isRequest && isIn(element, focused.closest('dialog'))) event!.preventDefault();
    // React calls no handler when it removes the focus along with a node.
    const unmute = muteFocusEvents(element, focused);
    inNextWrite(() => {
      if (focused.closest('[inert]')) focused.blur();
      unmute();
    });
  }
  return isKept ? () => {} : leaveForms(element);
}
