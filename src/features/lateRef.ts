import type { Feature } from '../core/useController';
import { onAfterPaint } from '../paint/afterPaint';
import { flushBeforePaint } from '../paint/batch';

/** For an element that the user's component renders, and may attach to the ref late or never. */
export const lateRef: Feature = {
  extend: (Base) =>
    class extends Base {
      override waitForPaint(element?: Element): void {
        if (element || !this.isSeen()) return super.waitForPaint(element);
        // A component that renders into a portal often attaches its ref a render or two later.
        // If React has not got round to that render, it makes it along with this one.
        this.stopWaiting = onAfterPaint(() => {
          flushBeforePaint(this.options.rerender);
          if (!this.element) this.finish();
        });
      }

      override cleanUp(): void {
        super.cleanUp();
        // One that drops its ref may still pass `data-phase` on, and only React can change that.
        if (this.state === 'entered' && !this.element) this.options.rerender();
      }
    },
};
