import { flushBeforePaint, onAfterPaint, type Plugin } from '../core';

/** For an element that the user's component renders, and may attach to the ref late or never. */
export const lateRef: Plugin = (controller) => {
  let hasWaited: boolean;
  return {
    // A component that renders into a portal often attaches its ref a render or two later.
    holds() {
      const { element, state } = controller;
      if (hasWaited || element || state !== 'beforeEnter' || !controller.isSeen()) return false;
      controller.stopWaiting?.();
      return (controller.stopWaiting = onAfterPaint(() => {
        hasWaited = true;
        // If React has not got round to that render, it makes it along with this one.
        flushBeforePaint(controller.options.rerender);
        controller.advance();
      }));
    },
    change: () => (hasWaited = false),
  };
};
