import { withoutAnimations } from '../playback/skip';
import { windowOf } from '../shared/environment';
import { listen } from '../shared/listen';
import { undoAll, type Undo } from '../shared/undo';
import { quote, warn } from '../shared/warn';
import type { Commit } from './behaviour';
import { observe, STEP } from './intersection';
import type { InViewOptions } from './types';

/** Holds one entrance back until the element is in view. */
export class ViewGate {
  isOpen = false;

  /** Opens when the element's place is in view, or the page is printed. */
  whenEntered(element: Element, latest: Commit, onOpen: () => void): Undo {
    const { margin, amount } = optionsOf(latest);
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
    const { once, margin } = optionsOf(latest);
    // What the server rendered has had no entrance, and gets one if nobody has seen it yet.
    const isUnseen = !this.isOpen && latest.props.appear !== false;
    this.isOpen = true;
    if (once && !isUnseen) return undefined;
    // What a negative margin leaves out is still on screen, and must not vanish there.
    const stop = observe(element, margin.replace(/-[\d.]+/g, '0'), 0, (entry) => {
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

function optionsOf({ props, behaviour }: Commit): {
  once: boolean;
  margin: string;
  amount: number;
} {
  const { once = true, margin = 0, amount: given = 0, ...others } = props.inView as InViewOptions;
  const amount = { some: 0, all: 1 }[given as string] ?? (given as number);
  // An observer throws on other units, and in some browsers on a zero with none.
  const lengths = `${margin} `.replace(/(\d) /g, '$1px ');
  const isGoodMargin = /^ *(-?\d*\.?\d+(px|%) +){1,4}$/.test(lengths);
  const isGoodAmount = typeof amount === 'number' && amount >= 0 && amount <= 1;
  if (process.env.NODE_ENV !== 'production') {
    const complain = (option: string, value: unknown, fix: string): void =>
      warn(behaviour.name, `inView.${option} is ${quote(value)}, so 0 is used. Give it ${fix}.`);
    if (!isGoodMargin) complain('margin', margin, 'lengths in px or %, such as "0px 0px -20%"');
    if (!isGoodAmount) complain('amount', amount, 'a number from 0 to 1');
    for (const option in others) {
      warn(behaviour.name, `inView.${option} is ignored. Give it once, margin or amount.`);
    }
  }
  return { once, margin: isGoodMargin ? lengths : '0px ', amount: isGoodAmount ? amount : 0 };
}
