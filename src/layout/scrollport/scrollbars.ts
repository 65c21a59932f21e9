import { detachEffects, hasEffect, hold, overshoots } from '../../animation';
import { inEachFrame, measureSoon, together } from '../../core';
import { addTo, listen, undoAll, windowOf, type Undo } from '../../utils';
import { readStaged } from './keepScroll';
import { AXES, isPage, overflowOwnerOf, rangeOf, scrollersFrom } from './scroller';

// A scrollbar that only a move would bring out is hidden until that move is over. Nothing is cut
// that the scroller would not cut anyway, and the scrollbar comes back as soon as content needs it.
// The style is held by an animation, because a scroll lock would save an inline `overflow`, and
// bring it back for good.

/** Something on the move, as the scrollers around it see it. */
export interface Motion {
  /** The innermost element that it could overflow. */
  within: Element | undefined;
  isOn(): boolean;
  /** An animation that ends with it, if it has one. */
  clock?: Animation;
  /** Puts it as it is at rest, to be measured and then put back. */
  rest(): Undo;
  /** It may reach further later than it does in its first frame, as an exit or a spring does. */
  goesFurther?: boolean;
  /** For a box that stays between its two heights: how far its content can stick out. */
  growth?: number;
  /** Given by `growing`, so that only such boxes pay for it. */
  isHarmless?(bar: Scrollbar): boolean;
}

interface Scrollbar {
  scroller: Element;
  axis: 'x' | 'y';
  /** What could bring it out. */
  motions: Motion[];
  /** Given while it is hidden. */
  show?: Undo;
}

const OVERFLOW = { x: 'overflowX', y: 'overflowY' } as const;

/** Content may arrive that a move's own overflow covers, so the page at rest is looked at this often. */
const FRAMES_PER_CHECK = 6;

const hidden = /* @__PURE__ */ new Set<Scrollbar>();

const isOn = (motion: Motion): boolean => motion.isOn();
const overflowOf = ({ scroller, axis }: Scrollbar): number => rangeOf(scroller)[axis];

/** For a job that has just started a motion. All those of a step are looked at together. */
export const guardScrollbars = /* @__PURE__ */ together((all: Motion[]) => {
  const { within } = all[0] as Motion;
  if (!within || within.ownerDocument.hidden) return;
  measureSoon(all.length, within, () =>
    unneededAtRest(scrollbarsAround(all.filter(isOn)).filter(isAtRisk)).forEach(hide),
  );
});

/** Those that come and go with the content, each with the motions that could bring it out. */
function scrollbarsAround(all: Motion[]): Scrollbar[] {
  const byScroller = new Map<Element, Motion[]>();
  for (const motion of all) {
    for (const scroller of scrollersFrom(motion.within)) addTo(byScroller, scroller, motion);
  }
  return [...byScroller].flatMap(([scroller, motions]) =>
    AXES.flatMap((axis) => {
      const held = [...hidden].find((bar) => bar.scroller === scroller && bar.axis === axis);
      if (held) return Object.assign(held, { motions: [...held.motions, ...motions] });
      const bar = { scroller, axis, motions };
      if (motions[0]!.isHarmless?.(bar)) return [];
      const overflow = getComputedStyle(overflowOwnerOf(scroller))[OVERFLOW[axis]];
      return /auto|visible/.test(overflow) ? bar : [];
    }),
  );
}

/** For the motion of a box that only changes its height, and so keeps the page between its two ends. */
export const growing = (growth: number): Partial<Motion> => ({
  growth,
  isHarmless(bar) {
    const sum = bar.motions.reduce((total, each) => total + (each.growth ?? Infinity), 0);
    return sum < Infinity && (isPage(bar.scroller) || (bar.axis === 'y' && overflowOf(bar) > sum));
  },
});

const isAtRisk = (bar: Scrollbar): unknown =>
  bar.motions.some((each) => each.goesFurther) || overflowOf(bar);

/** Gives back those of the scrollbars that the page needs at rest, and returns the others. */
function unneededAtRest(bars: Scrollbar[]): Scrollbar[] {
  const motions = [...new Set(bars.flatMap((bar) => bar.motions))];
  const needed = readStaged(
    bars.map(({ scroller }) => scroller),
    () => undoAll(motions.map((motion) => motion.rest())),
    () => bars.filter(overflowOf),
  );
  for (const bar of needed) bar.show?.();
  return bars.filter((bar) => !needed.includes(bar));
}

function hide(bar: Scrollbar): void {
  if (bar.show) return;
  const { scroller, axis } = bar;
  const style = { [OVERFLOW[axis]]: 'hidden' };
  const hiding = hold(overflowOwnerOf(scroller), style);
  // No transition of the page: with no end, whatever counts those passes it over. Backwards, it is
  // finished all the same.
  hiding.effect?.updateTiming({ duration: 1, iterations: Infinity });
  hiding.playbackRate = -1;
  let [frames, last] = [0, overflowOf(bar)];
  const check = (): void => {
    bar.motions = bar.motions.filter(isOn);
    if (!bar.motions.length) return bar.show?.();
    const overflow = overflowOf(bar);
    if (overflow > last || (overflow && ++frames % FRAMES_PER_CHECK === 0)) unneededAtRest([bar]);
    last = overflow;
  };
  bar.motions.at(-1)?.clock?.finished.then(check, check);
  hidden.add(bar);
  bar.show = undoAll([
    () => hidden.delete(bar),
    () => hiding.cancel(),
    inEachFrame(windowOf(scroller), check),
    listen(scroller.ownerDocument, 'visibilitychange', () => bar.show?.()),
  ]);
}

/**
 * Undoes what a scrollbar that came while measuring has left. WebKit keeps its room in a box of
 * automatic height, and two scrollbars may each be the only reason for the other.
 */
export function takeBackGutter(scroller: Element): void {
  if (isPage(scroller)) return;
  const { y } = rangeOf(scroller);
  if (!y || y > (scroller as HTMLElement).offsetHeight - scroller.clientHeight) return;
  const withNone = hold(scroller, { overflow: 'hidden' });
  rangeOf(scroller);
  withNone.cancel();
}

/** For a job that has just started animations which stay in `within` when they are at rest. */
export const guardAnimations = (
  within: Element | undefined,
  animations: Animation[],
  more?: Partial<Motion>,
): void =>
  guardScrollbars({
    within,
    isOn: () => hasEffect(animations),
    clock: animations[0],
    rest: () => detachEffects(animations),
    goesFurther: overshoots(animations[0]?.effect?.getTiming().easing),
    ...more,
  });
