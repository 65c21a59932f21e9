import { autoUpdate } from '@floating-ui/dom';
import { flushSync } from 'react-dom';
import { retentionOf, whenReactCanFlush, type Controller } from '../core';
import { jump, readPositions, scrollersFrom, type ScrollPositions } from '../layout';
import { canPaint, isElement, native, phaseOf, type Undo } from '../utils';
import { place, type Outcome, type Preference } from './place';

interface Tracking {
  anchor: Element;
  floating: HTMLElement;
  /** Whether it has been placed beside an anchor that is in sight. */
  isSeen: boolean;
  stop(): void;
}

/** Keeps one element beside another. Both live outside React state, so a ref costs no render. */
export class Positioner {
  #anchor: Element | null = null;
  #floating: HTMLElement | null = null;
  /** Only while open. */
  #preference?: Preference;
  #tracking?: Tracking;
  #reported?: Outcome;
  /** From before the commit that opens it, until the element is there. */
  #scroll?: ScrollPositions;
  #runs = 0;
  #isQueued = false;
  #isReporting = false;

  /** @param outer The enclosing transition. In its retained DOM, the refs keep their elements. */
  constructor(
    private report: (outcome: Outcome) => void,
    private outer?: Controller,
  ) {}

  anchorRef = (element: Element | null): void => {
    if (element || !retentionOf(this.outer)) this.#anchor = isElement(element) ? element : null;
    this.#queueUpdate();
  };

  floatingRef = (element: HTMLElement | null): void => {
    if (element || !retentionOf(this.outer)) this.#floating = isElement(element) ? element : null;
    this.#queueUpdate();
  };

  /** For `useRetainedEffect`. */
  connect = (): Undo => () => this.commit();

  /** Call as it opens, before any layout effect. */
  noteScroll(): void {
    if (canPaint()) this.#scroll = readScroll(this.#anchor);
  }

  /** Call after every commit, which may have moved the anchor. Without a preference it is closed. */
  commit(preference?: Preference): void {
    this.#preference = preference;
    this.#queueUpdate();
  }

  // A ref that is merged inline is unset and set again in each commit, so only the result counts.
  #queueUpdate = (): void => {
    if (!canPaint() || !(this.#preference || this.#tracking)) return;
    if (this.#preference && this.#floating) this.#receive(this.#floating);
    // Content that depends on the placement could otherwise flip it back and forth for ever.
    const isEcho = this.#isReporting && this.#isTrackingLatest();
    if (this.#isQueued || isEcho) return;
    this.#isQueued = true;
    void Promise.resolve().then(() => this.#update());
  };

  /** At once, so that its content can take focus, and the page does not scroll to it. */
  #receive(floating: HTMLElement): void {
    if (this.#scroll) takeOutOfPage(floating, this.#scroll);
    this.#scroll = undefined;
    setOnTop(floating, true);
  }

  #isTrackingLatest(): boolean {
    const { anchor, floating } = this.#tracking ?? {};
    const isSame = (this.#anchor ?? anchor) === anchor && (this.#floating ?? floating) === floating;
    return isSame && !!this.#preference;
  }

  async #update(): Promise<void> {
    const tracking = this.#track();
    this.#isQueued = false;
    const preference = this.#preference;
    if (!preference) return;
    if (!tracking) {
      const { placement } = this.#reported ?? preference;
      if (this.#floating) this.#publish({ placement, isAnchorHidden: true });
      return;
    }

    // A run that had to flip takes more steps, and may end after a later one that did not.
    const run = ++this.#runs;
    const isCurrent = (): boolean => run === this.#runs;
    const outcome = await place(tracking.anchor, tracking.floating, preference, isCurrent);
    if (!outcome || tracking !== this.#tracking) return;
    // An anchor often comes into sight because its dialog has opened, on top of all else.
    if (!tracking.isSeen && !outcome.isAnchorHidden) bringToFront(tracking.floating);
    tracking.isSeen = !outcome.isAnchorHidden;
    this.#publish(outcome);
  }

  /** Starts, keeps or stops the tracking, to match the latest elements. */
  #track(): Tracking | undefined {
    const anchor = this.#preference && this.#anchor;
    const floating = this.#floating;
    const former = this.#tracking;
    if (former && former.anchor === anchor && former.floating === floating) return former;

    if (former) {
      former.stop();
      // A transition plays its exit first, and then hides or removes the element itself.
      const staysOn = former.floating === floating && (this.#preference || phaseOf(floating));
      if (!staysOn) setOnTop(former.floating, false);
    }
    return (this.#tracking =
      anchor && floating
        ? { anchor, floating, isSeen: false, stop: autoUpdate(anchor, floating, this.#queueUpdate) }
        : undefined);
  }

  #publish(outcome: Outcome): void {
    const { placement, isAnchorHidden } = this.#reported ?? {};
    if (placement === outcome.placement && isAnchorHidden === outcome.isAnchorHidden) return;
    this.#reported = outcome;
    whenReactCanFlush(() => {
      this.#isReporting = true;
      try {
        flushSync(() => this.report(outcome));
      } finally {
        this.#isReporting = false;
      }
    });
  }
}

/** Shows or hides an element that has `popover="manual"`. The browser opens and closes the other kinds. */
function setOnTop(element: HTMLElement, isOnTop: boolean): void {
  const isOurs = native(element).popover === 'manual' && element.isConnected;
  if (isOurs && native(element).matches(':popover-open') !== isOnTop)
    element.togglePopover(isOnTop);
}

/** The top layer is stacked in the order of arrival. */
function bringToFront(element: HTMLElement): void {
  setOnTop(element, false);
  setOnTop(element, true);
}

// React focuses an `autoFocus` field before it attaches the ref of the element around it, which has
// not been placed or shown by then.

/** Where the scrollers around the anchor are or, with none yet, the page. */
const readScroll = (anchor: Element | null): ScrollPositions =>
  readPositions(scrollersFrom(anchor ?? document.documentElement));

/** Fixes an element that is still in the flow, and takes back any scroll to a field in it. */
function takeOutOfPage(floating: HTMLElement, before: ScrollPositions): void {
  if (getComputedStyle(floating).position === 'fixed') return;
  native(floating).style.position = 'fixed';
  if (!native(floating).matches(':focus-within')) return;
  // A smooth scroll has not shown yet, and is ended by this too.
  before.forEach((position, scroller) => jump(scroller, position));
}
