import { enqueue, type Job } from '../paint/batch';
import { WRITE } from '../paint/steps';
import { measureSoon, together } from '../paint/together';
import { hold } from '../playback/animate';
import { addTo } from '../shared/addTo';
import { undoAll } from '../shared/undo';
import { overflowOwnerOf, scrollersFrom } from './around';
import { readPositions, restorePositions } from './keepScroll';
import type { Motion, Preview } from './motion';
import { isPage, rangeOf } from './scroller';

// A scrollbar that only a move would bring out is hidden until that move is over. Nothing is cut
// that the scroller would not cut anyway. The style is held by an animation, because a scroll lock
// would save an inline `overflow`, and bring it back for good.

interface Scrollbar {
  scroller: Element;
  axis: 'x' | 'y';
  /** What it is hidden for. */
  motions: Motion[];
  hiding?: Animation;
}

const OVERFLOW = { x: 'overflowX', y: 'overflowY' } as const;

let hidden: Scrollbar[] = [];

const isOn = (motion: Motion): boolean => motion.isOn();

/**
 * For a job that has just started a motion. All of a batch are looked at together, in the step named.
 * Call `releaseScrollbars` when it is over.
 */
export const guardScrollbars = /* @__PURE__ */ together((motions: Motion[]) =>
  measureSoon(motions.length, motions[0]?.within, () => guard(scrollbarsAround(motions))),
);

/** Gives back, before the next paint, the scrollbars that no motion needs hidden any more. */
export function releaseScrollbars(): void {
  if (hidden.length) enqueue(release());
}

function* release(): Job {
  yield WRITE;
  for (const bar of hidden) bar.motions = bar.motions.filter(isOn);
  dropUnneeded();
}

function dropUnneeded(): void {
  for (const bar of hidden) if (!bar.motions.length) bar.hiding?.cancel();
  hidden = hidden.filter((bar) => bar.motions.length);
}

/** Those that come and go with the content, each with the motions that could bring it out. */
function scrollbarsAround(all: Motion[]): Scrollbar[] {
  const motions = all.filter(isOn);
  // Boxes that all go one way keep the page between its two ends. A scroller may be gliding along.
  const sparesThePage = [1, -1].some((sign) =>
    motions.every(({ growth = NaN }) => growth * sign >= 0),
  );
  const byScroller = new Map<Element, Motion[]>();
  for (const motion of motions) {
    for (const scroller of scrollersFrom(motion.within)) {
      if (!sparesThePage || !isPage(scroller)) addTo(byScroller, scroller, motion);
    }
  }
  return [...byScroller].flatMap(([scroller, motions]) =>
    (['x', 'y'] as const).flatMap((axis) => {
      const held = hidden.find((bar) => bar.scroller === scroller && bar.axis === axis);
      const overflow = getComputedStyle(overflowOwnerOf(scroller))[OVERFLOW[axis]];
      if (!held) return /auto|visible/.test(overflow) ? { scroller, axis, motions } : [];
      held.motions = [...new Set([...held.motions.filter(isOn), ...motions])];
      return held;
    }),
  );
}

const overflows = ({ scroller, axis }: Scrollbar): boolean => rangeOf(scroller)[axis] > 0;

function guard(around: Scrollbar[]): void {
  const positions = readPositions(around.map(({ scroller }) => scroller));
  const isSeenAlready = (bar: Scrollbar): boolean =>
    !bar.hiding && bar.motions.every((motion) => motion.startsAsSeen) && overflows(bar);
  let bars = around.filter((bar) => !isSeenAlready(bar));

  for (const bar of overflowingIn(bars, (motion) => motion.rest)) bar.motions = [];
  dropUnneeded();
  bars = bars.filter((bar) => bar.motions.length && !bar.hiding);

  const hide = (found: Scrollbar[]): void => {
    for (const bar of found) {
      bar.hiding = hold(overflowOwnerOf(bar.scroller), { [OVERFLOW[bar.axis]]: 'hidden' });
      hidden.push(bar);
    }
    bars = bars.filter((bar) => !bar.hiding);
  };
  const hasPreview = (index: number): boolean =>
    bars.some((bar) => bar.motions.some(({ extremes }) => extremes[index]));
  hide(
    bars.filter(
      (bar) => bar.axis === 'x' && bar.motions.some((motion) => motion.mayOverflowSideways),
    ),
  );
  for (let index = 0; hasPreview(index); index++) {
    hide(overflowingIn(bars, ({ extremes }) => extremes[index]));
  }
  positions.forEach((_, scroller) => takeBackGutter(scroller));
  restorePositions(positions);
}

/**
 * Undoes what a scrollbar that came while measuring has left. WebKit keeps its room in a box of
 * automatic height, and two scrollbars may each be the only reason for the other.
 */
export function takeBackGutter(scroller: Element): void {
  const { y } = rangeOf(scroller);
  const gutter = (scroller as HTMLElement).offsetHeight - scroller.clientHeight;
  if (isPage(scroller) || !y || y > gutter) return;
  const withNone = hold(scroller, { overflow: 'hidden' });
  rangeOf(scroller);
  withNone.cancel();
}

function overflowingIn(
  bars: Scrollbar[],
  previewOf: (motion: Motion) => Preview | undefined,
): Scrollbar[] {
  const motions = new Set(bars.flatMap((bar) => bar.motions));
  const undo = undoAll([...motions].flatMap((motion) => previewOf(motion)?.() ?? []));
  const found = bars.filter(overflows);
  undo();
  return found;
}
