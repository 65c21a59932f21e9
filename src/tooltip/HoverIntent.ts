import type { FocusEvent, PointerEvent as ReactPointerEvent } from 'react';
import { canPaint, listen, startTimer, undoAll, windowOf, type Undo } from '../utils';

/** How long, in milliseconds, the pointer may stray on its way to the tooltip or the next anchor. */
const GRACE = 100;

/** For how many milliseconds after the pointer has left one tooltip the next opens at once. */
const WARM = 300;

const shown = new Set<HoverIntent>();
let lastLeft: { intent: HoverIntent; at: number } | undefined;

/** What the latest commit says. */
interface HoverOptions {
  open: boolean;
  delayAt(anchor: Element): number;
  setOpen(open: boolean): void;
}

/** Works out from pointer, focus and keys whether the user wants one tooltip open. */
export class HoverIntent {
  anchor: Element | null = null;
  tooltip: HTMLElement | null = null;
  /** It was asked to close because another has opened. */
  isReplaced = false;

  #latest?: HoverOptions;
  /** Ahead of `open` until React commits, and apart from it if the owner declines. */
  #wantsOpen = false;
  #isHovered = false;
  #isFocused = false;
  #wasPressed = false;
  #cancelTimer?: Undo;

  /** Call after every commit. */
  commit(latest: HoverOptions): void {
    if (latest.open !== this.#latest?.open) this.#wantsOpen = latest.open;
    this.#latest = latest;
  }

  /** Call when effects are cleaned up. */
  disconnect = (): void => {
    this.stopTimer();
    if (lastLeft?.intent === this) lastLeft = undefined;
  };

  stopTimer = (): void => {
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
  };

  /** While the tooltip is closed, these props are all that there is. */
  anchorHandlers = {
    onPointerEnter: (event: ReactPointerEvent): void => {
      // A finger never moves off again.
      if (event.pointerType === 'touch') return;
      const isWarm = lastLeft && Date.now() - lastLeft.at < WARM;
      const isBrowsing = isWarm || [...shown].some((other) => other.#isHovered);
      const delay = isBrowsing ? 0 : this.#latest?.delayAt(event.currentTarget);
      this.#hold();
      if (!delay) this.#ask(true);
      else if (!this.#wantsOpen) this.#after(delay, () => this.#ask(true));
    },
    onPointerLeave: (event: ReactPointerEvent): void => {
      this.#wasPressed = false;
      if (this.#wantsOpen) return this.#follow(event);
      this.stopTimer();
      this.#isHovered = false;
    },
    onPointerDown: (): void => {
      this.#wasPressed = true;
      this.#dismiss();
    },
    // In the capture phase the innermost of nested anchors comes last, and so wins.
    onFocusCapture: ({ target, currentTarget }: FocusEvent): void => {
      // A text field has a focus ring after a click too, and simulated DOMs know of no rings.
      const isByKeyboard = !this.#wasPressed && (!canPaint() || target.matches(':focus-visible'));
      if (!isByKeyboard || !currentTarget.contains(target)) return;
      this.#isFocused = true;
      this.#ask(true);
    },
    onBlurCapture: (): void => {
      this.#wasPressed = false;
      this.#loseFocus();
    },
  };

  tooltipHandlers = {
    onPointerEnter: (event: ReactPointerEvent): void => {
      if (event.pointerType !== 'touch') this.#hold();
    },
    onPointerLeave: this.anchorHandlers.onPointerLeave,
  };

  /** Call when the tooltip is shown. Returns what to call when it no longer is. */
  show(container: Element | ShadowRoot): () => void {
    this.isReplaced = false;
    for (const other of shown) {
      other.#dismiss();
      other.isReplaced = true;
    }
    shown.add(this);

    const view = windowOf(container as Element);
    // Captured at the window, so that Escape comes here before it comes to any dialog.
    const listening = Object.entries(this.#windowListeners).map(([type, listener]) =>
      listen(view, type, listener as EventListener, { capture: true }),
    );
    return undoAll([...listening, () => shown.delete(this)]);
  }

  #windowListeners = {
    keydown: (event: KeyboardEvent): void => {
      // A tooltip that its owner keeps open, or that is out of sight, must not use up the key.
      if (event.key !== 'Escape' || event.isComposing || !this.#wantsOpen) return;
      if (this.tooltip?.style.visibility !== 'hidden') {
        event.preventDefault();
        event.stopPropagation();
      }
      this.#dismiss();
    },
    pointerdown: (event: PointerEvent): void => {
      if (!this.#isAt(event, this.tooltip)) this.#dismiss();
    },
    pointermove: (event: PointerEvent): void => {
      if (!this.#isHovered) return;
      if (this.#isAt(event, this.anchor) || this.#isAt(event, this.tooltip)) this.#hold();
      else this.#follow(event);
    },
    // An anchor that is disabled while it has focus does not always get a blur.
    focusin: (event: Event): void => {
      if (this.#isFocused && !this.#isAt(event, this.anchor)) this.#loseFocus();
    },
  };

  #isAt(event: Event, element: Element | null): boolean {
    return !!element && event.composedPath().includes(element);
  }

  #hold(): void {
    this.stopTimer();
    this.#isHovered = true;
  }

  /** The pointer is off the anchor. */
  #follow(event: PointerEvent | ReactPointerEvent): void {
    const { anchor, tooltip } = this;
    if (!this.#isHovered) return;
    if (anchor && tooltip && isInHoverArea(event, anchor, tooltip)) return this.#hold();
    this.#after(GRACE, () => {
      this.#isHovered = false;
      lastLeft = { intent: this, at: Date.now() };
      if (!this.#isFocused) this.#ask(false);
    });
  }

  #loseFocus(): void {
    this.#isFocused = false;
    if (!this.#isHovered) this.#ask(false);
  }

  /** Closes it until the pointer or the focus arrives anew. */
  #dismiss(): void {
    this.stopTimer();
    this.#isHovered = this.#isFocused = false;
    this.#ask(false);
  }

  /** A timer that is already running keeps its turn. */
  #after(delay: number, action: () => void): void {
    const ring = (): void => {
      this.#cancelTimer = undefined;
      action();
    };
    this.#cancelTimer ??= startTimer(this.anchor ? windowOf(this.anchor) : window, ring, delay);
  }

  #ask(open: boolean): void {
    if (open === this.#wantsOpen) return;
    // A hover that is still waiting out its delay has nothing left to ask for.
    this.stopTimer();
    this.#wantsOpen = open;
    this.#latest?.setOpen(open);
  }
}

type PointerPosition = Pick<PointerEvent, 'clientX' | 'clientY'>;
type Edges = Pick<DOMRect, 'top' | 'right' | 'bottom' | 'left'>;

const contains = (box: Edges, { clientX: x, clientY: y }: PointerPosition): boolean =>
  x > box.left && x < box.right && y > box.top && y < box.bottom;

/**
 * Whether the pointer is on the tooltip or on its way there. An element that bridged the gap
 * would take clicks from whatever lies under it.
 */
function isInHoverArea(point: PointerPosition, anchor: Element, tooltip: Element): boolean {
  const from = anchor.getBoundingClientRect();
  const to = tooltip.getBoundingClientRect();
  const tooltipAndGap = {
    top: Math.min(to.top, from.bottom - 1),
    right: Math.max(to.right, from.left + 1),
    bottom: Math.max(to.bottom, from.top + 1),
    left: Math.min(to.left, from.right - 1),
  };
  // From the second line of a wrapped link, the way leads over other text.
  const isWrapped = anchor.getClientRects().length > 1;
  return !!to.width && (contains(tooltipAndGap, point) || (isWrapped && contains(from, point)));
}
