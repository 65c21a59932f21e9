import type { FocusEvent } from 'react';
import type { TransitionOptions } from '../core/options';
import type { Feature } from '../core/useController';
import { enqueue, inStep } from '../paint/batch';
import { WRITE } from '../paint/steps';
import type { PhaseEvent, State } from '../phase/table';
import { focus, focusedBeside, isUntouched, returnFocus, type FocusOrigins } from '../shared/focus';
import type { Props } from '../shared/props';

declare module '../core/options' {
  interface GivenOptions {
    /** Where focus goes when the place that it came from is gone. */
    focusFallbacks?: ((element: Element) => FocusOrigins) | undefined;
    /** The hidden state still shows content, which stays interactive. */
    staysVisible?: boolean;
  }
}

declare module '../core/Controller' {
  interface Controller {
    /** Gives an element that is back the focus that it had when it started to leave. */
    refocus?(): void;
  }
}

/** For an element that was sent the focus: the one that had it, and has been hidden since. */
const displaced = /* @__PURE__ */ new WeakMap<Element, WeakRef<Element>>();

/** Focus returns to where it came from when the element leaves, and comes back with the element. */
export const focusReturn: Feature = {
  extend: (Base) =>
    class extends Base {
      /** Where focus came in from, best first: an opener that has been hidden, the latest place, the first. */
      #origins: FocusOrigins = [];
      #lastInside?: Element;
      /** The same, when it last started to leave. A dialog that opens again moves the focus itself. */
      #leftFrom?: Element | null;
      /** Where the focus was sent, if it was inside when the element started to leave. */
      #sentTo?: Element | null;

      #onFocus = ({ relatedTarget: from, currentTarget, target }: FocusEvent): void => {
        this.#lastInside = target;
        if (!from || currentTarget.contains(from)) return;
        this.#origins = [displaced.get(from)?.deref() ?? from, from, this.#origins[2] ?? from];
      };

      override attributesFor(options: TransitionOptions, state: State): Props {
        return { ...super.attributesFor(options, state), onFocusCapture: this.#onFocus };
      }

      override change(before: State, event: PhaseEvent): void {
        if (event === 'hide') this.#giveBack();
        super.change(before, event);
        if (event === 'show') displaced.delete(this.#sentTo as Element);
        if (event === 'show' && before === 'exiting') this.refocus();
        if (this.state === 'exited') this.#tryAgain(this.#origins.splice(0));
      }

      #giveBack(): void {
        const { element, options } = this;
        const fallbacks = (element && options.focusFallbacks?.(element)) ?? [];
        const focused = element && focusedBeside(element);
        const hadFocus = !options.staysVisible && element?.contains(focused);
        this.#leftFrom = hadFocus ? focused : this.#lastInside;
        if (!options.staysVisible) returnFocus(element, [...this.#origins, ...fallbacks]);
        this.#sentTo = hadFocus ? focusedBeside(element!) : undefined;
        if (this.#sentTo) displaced.set(this.#sentTo, new WeakRef(focused!));
      }

      /** A modal dialog keeps the page inert until it is gone, and its opener may be shown after it shuts. */
      #tryAgain(origins: FocusOrigins): void {
        const [best, latest] = origins;
        const sentTo = this.#sentTo;
        if (!latest || (!sentTo && best === latest)) return;
        const retry = (): unknown =>
          isUntouched(latest, sentTo, latest) &&
          origins.some((each) => (focus(each), focusedBeside(latest) === each));
        enqueue(inStep(WRITE, retry));
      }

      // A dialog needs the focus wherever that is by now. Anything else, only if the user has not moved on.
      override refocus(): void {
        const { element } = this;
        const inside = this.#leftFrom;
        if (!element || !inside) return;
        const isFree = this.#sentTo && isUntouched(element, this.#sentTo);
        if (isFree || element.contains(inside.closest('dialog,[role$=dialog]'))) focus(inside);
      }
    },
};
