import type { FocusEvent } from 'react';
import { inNextWrite } from '../core/batch';
import type { Plugin } from '../core/types';
import { native } from '../utils/dom';
import { focusedBeside, isUntouched, moveFocus, returnFocus } from '../utils/focus';

export const DIALOG = 'dialog,[role$=dialog]';

/** Focus returns to where it came from when the element leaves, and comes back with the element. */
export const focusReturn: Plugin = (controller) => {
  /** The opener, or where focus last came in from. Weak, or a link would keep its whole page alive. */
  let origin: WeakRef<Element> | undefined;
  /** Where the focus last was inside the element, and where the kit has sent it. */
  let leftFrom: Element | null | undefined;
  let sentTo: Element | null | undefined;

  function onFocusCapture({ relatedTarget: from, currentTarget, target }: FocusEvent): void {
    // Some dialogs drop the focus themselves, just before they close.
    if (!sentTo) leftFrom = target;
    if (!from || native(currentTarget).contains(from)) return;
    // An opener that was hidden as this was shown has sent the focus on, and is still the origin.
    if (origin && controller.state !== 'entered') sentTo = from;
    // A control in another row belongs to another record.
    else if (native(from.closest('li,tr,[data-phase]'))?.contains(currentTarget) !== false)
      origin = new WeakRef(from);
  }

  return {
    render(attributes, _, state) {
      attributes.onFocusCapture = onFocusCapture;
      if (state !== 'beforeEnter' || controller.state === state || typeof document !== 'object')
        return;
      // Read before the commit, which may hide the opener or move the focus with `autoFocus`.
      const opener = document.activeElement;
      origin = opener && opener !== document.body ? new WeakRef(opener) : undefined;
    },
    change(before, event) {
      const { element, state, options } = controller;
      const target = origin?.deref();
      if (
        event === 'hide' &&
        element &&
        native(element).contains(focusedBeside(element)) &&
        !options.staysVisible
      ) {
        leftFrom = focusedBeside(element);
        // From the parent, Tab would start again at the first of several rows.
        const isRow = element.previousElementSibling?.hasAttribute('data-phase');
        returnFocus(
          [target, ...(options.focusFallbacks?.(element) ?? [])],
          isRow ? null : element.parentElement,
        );
        sentTo = focusedBeside(element);
      }
      // A dialog needs the focus wherever that is by now. Anything else, only if the user has not moved on.
      if (
        event === 'show' &&
        before === 'exiting' &&
        element &&
        native(element).contains(leftFrom!)
      ) {
        if (
          (sentTo && isUntouched(element, sentTo)) ||
          native(element).contains(leftFrom!.closest(DIALOG))
        )
          moveFocus(leftFrom);
      }
      if (state !== 'exited') return;
      // A modal dialog keeps the page inert until it is gone, and an element with no exit drops the focus.
      const last = sentTo;
      if (target && (last || !element))
        inNextWrite(() => isUntouched(target, last) && returnFocus([target]));
      leftFrom = sentTo = undefined;
    },
  };
};
