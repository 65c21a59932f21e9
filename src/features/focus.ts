import type { FocusEvent } from 'react';
import type { TransitionOptions } from '../core/options';
import type { Feature } from '../core/useController';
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
    /** Where focus came in from, until it has been sent back. */
    focusOrigins?: FocusOrigins;
    /** Gives an element that is back the focus that it had when it started to leave. */
    refocus?(): void;
  }
}

/** Focus returns to where it came from when the element leaves, and comes back with the element. */
export const focusReturn: Feature = {
  extend: (Base) =>
    class extends Base {
      override focusOrigins: FocusOrigins = [];
      #lastInside?: Element;
      /** The same, when it last started to leave. A dialog that opens again moves the focus itself. */
      #leftFrom?: Element | null;
      /** Where the focus was sent, if it was inside when the element started to leave. */
      #sentTo?: Element | null;

      #onFocus = ({ relatedTarget: from, currentTarget, target }: FocusEvent): void => {
        this.#lastInside = target;
        if (!from || currentTarget.contains(from)) return;
        this.focusOrigins[0] = from;
        this.focusOrigins[1] ??= from;
      };

      override attributesFor(options: TransitionOptions, state: State): Props {
        return { ...super.attributesFor(options, state), onFocusCapture: this.#onFocus };
      }

      override change(before: State, event: PhaseEvent): void {
        if (event === 'hide') this.#giveBack();
        super.change(before, event);
        if (before === 'exiting' && event === 'show') this.refocus();
      }

      #giveBack(): void {
        const { element, options } = this;
        const fallbacks = (element && options.focusFallbacks?.(element)) ?? [];
        const focused = element && focusedBeside(element);
        const hadFocus = !options.staysVisible && element?.contains(focused);
        this.#leftFrom = hadFocus ? focused : this.#lastInside;
        if (options.staysVisible || returnFocus(element, [...this.focusOrigins, ...fallbacks]))
          this.focusOrigins = [];
        this.#sentTo = element && hadFocus ? focusedBeside(element) : undefined;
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
