import { withoutAnimations } from '../playback/skip';
import { windowOf } from '../shared/environment';
import { listen } from '../shared/listen';
import { undoAll, type Undo } from '../shared/undo';
import type { Commit } from './behaviour';
import { observe, STEP } from './intersection';
import { optionsOf, withoutNegatives } from './inViewOptions';

/** Holds one entrance back until the element is in view. */
export class ViewGate {
  isOpen = false;

  /** Opens when the element's place is in view, or the page is printed. */
  whenEntered(element: Element, latest: Commit, onOpen: () => void): Undo {
    const { margin, amount } = optionsOf(latest.behaviour.name, latest.props.inView);
    const view = windowOf(element);
    const open = (): void => {
      this.isOpen = true;
      onOpen();
    };
    const onPrint = (): void => withoutAnimations(open);
    return undoAll([
      listen(view, 'beforeprint', onPrint),
      listen(view.matchMedia('print'), 'change', onPrint),
      observe(element, margin, amount, (entry) => {
        if (entry.isIntersecting && (!amount || showsEnough(entry, amount))) open();
      }),
    ]);
  }

  /** Calls back when a shown element should be hidden again, for another entrance. */
  whenLeft(element: Element, latest: Commit, onGone: () => void): Undo | undefined {
    const { once, margin } = optionsOf(latest.behaviour.name, latest.props.inView);
    // What the server rendered has had no entrance, and gets one if nobody has seen it yet.
    const isUnseen = !this.isOpen && latest.props.appear !== false;
    this.isOpen = true;
    if (once && !isUnseen) return undefined;
    const stop = observe(element, withoutNegatives(margin), 0, (entry) => {
      if (!entry.isIntersecting) onGone();
      else if (once) stop();
    });
    return stop;
  }
}

/** `amount` counts against what can be seen at once: the viewport, or a smaller scroller. */
function showsEnough(entry: IntersectionObserverEntry, amount: number): boolean {
  const { boundingClientRect: box, intersectionRect: seen, rootBounds, target } = entry;
  let width = Math.min(box.width, rootBounds?.width ?? Infinity);
  let height = Math.min(box.height, rootBounds?.height ?? Infinity);
  for (let outer = target.parentElement; outer; outer = outer.parentElement) {
    if (getComputedStyle(outer).overflow === 'visible') continue;
    width = Math.min(width, outer.clientWidth);
    height = Math.min(height, outer.clientHeight);
  }
  const tolerance = width < box.width || height < box.height ? STEP : 1;
  return seen.width * seen.height >= width * height * amount * 0.98 * tolerance;
}
