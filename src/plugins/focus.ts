import type { FocusEvent } from 'react';
import { inNextWrite, type Plugin } from '../core';
import { focusedBeside, hasFocusIn, isIn, isUntouched, native, returnFocus } from '../utils';

export const DIALOG = 'dialog,[role$=dialog]';

/** Focus returns to where it came from when the element leaves, and comes back with the element. */
export const focusReturn: Plugin = (controller) => {
  /** The opener, or where focus last came in from. Weak, or a link would keep its whole page alive. */
  let origin: WeakRef<Element> | undefined;
  let lastInside: Element | null | undefined;
  /** Where the focus was sent, if it was inside when the element started to leave. */
  let sentTo: Element | null | undefined;
  /** Where the focus came in from, if an opener that was hidden had sent it on. */
  let detour: Element | undefined;

  function onFocusCapture({ relatedTarget: from, currentTarget, target }: FocusEvent): void {
    if (!sentTo) lastInside = target;
    if (!from || isIn(currentTarget, from)) return;
    const row = from.closest('li,tr,[data-phase]');
    if (origin && controller.state !== 'entered') detour = from;
    // A control in another row belongs to another record.
    else if (!row || isIn(row, currentTarget)) origin = new WeakRef(from);
  }

  return {
    render(attributes, _, state) {
      attributes.onFocusCapture = onFocusCapture;
      if (state !== 'beforeEnter' || controller.state === state) return;
      // Read before the commit, which may hide the opener or move the focus with `autoFocus`.
      const opener = globalThis.document?.activeElement;
      origin = opener && opener !== document.body ? new WeakRef(opener) : undefined;
    },
    change(before, event) {
      const { element, state, options } = controller;
      const target = origin?.deref();
      if (element && event === 'hide' && hasFocusIn(element) && !options.staysVisible) {
        lastInside = focusedBeside(element);
        // From the parent, Tab would start again at the first of several rows.
        const isRow = element.previousElementSibling?.hasAttribute('data-phase');
        returnFocus(
          [target, ...(options.focusFallbacks?.(element) ?? [])],
          isRow ? null : element.parentElement,
        );
        sentTo = focusedBeside(element);
      } else if (element && event === 'show' && before === 'exiting') {
        // A dialog needs the focus wherever that is. Anything else, unless the user has moved on or may be typing.
        const isFree =
          sentTo && isUntouched(element, sentTo) && !native(sentTo).matches(':read-write');
        if (isFree || isIn(element, lastInside?.closest(DIALOG))) returnFocus([lastInside]);
        sentTo = undefined;
      } else if (state === 'exited') {
        // A modal dialog keeps the page inert until it is gone, and an element with no exit drops the focus.
        const last = sentTo ?? detour;
        if (target && (last || !element))
          inNextWrite(() => isUntouched(target, last) && returnFocus([target]));
        lastInside = sentTo = detour = undefined;
      }
    },
  };
};
