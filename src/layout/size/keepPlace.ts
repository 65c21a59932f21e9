import { enqueue, inEachFrame, inStep, joinBatch, REVIEW } from '../../core';
import { isLaidOut, listen, undoAll, windowOf, type Undo } from '../../utils';
import { anchorsItself, jump, portOf, positionOf, rangeOf, ROUNDING } from '../scrollport/scroller';
import { scrollersAround, suspendAnchoring } from '../scrollport/scroller';
import { elementBeyond } from './flow';

interface ScrollAnchor {
  /** Where its marker was on screen. */
  top: number;
  isOn: () => boolean;
  stop: Undo;
}

const anchors = /* @__PURE__ */ new WeakMap<Element, ScrollAnchor>();

/** The scroller, if any, out of whose top edge something would go if it rose to `top`. */
const scrollerLeftAt = (element: Element, top: number): Element | undefined =>
  scrollersAround(element).find(
    (scroller) => positionOf(scroller).y > 0 && top < portOf(scroller).top,
  );

/** Whether the reader has scrolled past the top of a box. If not, all below it stays in view. */
export const startsAboveView = (box: Element): boolean =>
  !!scrollerLeftAt(box, box.getBoundingClientRect().top);

/**
 * For a job that has a box shrink by so many pixels: keeps what is below it in view.
 * @param isOn Left out, the box goes at once, and this has to be called in a read before that.
 */
export function keepBelowInView(box: Element, by: number, isOn?: () => boolean): void {
  const keep = (): void => {
    const marker = elementBeyond(box, 'Bottom');
    if (marker) keepPlace(marker, box.getBoundingClientRect().bottom - by, isOn ?? Boolean);
  };
  if (isOn) joinBatch(inStep(REVIEW, keep));
  else keep();
}

/**
 * If `marker` would rise out of view on its way to `lastTop`, this scrolls along for as long as
 * `isOn`, so that it stays where it is seen now. It lets go if anything else scrolls. A browser's own
 * anchoring would hold on to the part that is going, and WebKit has none.
 */
export function keepPlace(marker: Element, lastTop: number, isOn: () => boolean): void {
  const scroller = scrollerLeftAt(marker, lastTop);
  if (!scroller || anchorsItself.has(scroller) || marker.ownerDocument.hidden) return;
  const topOf = (): number => marker.getBoundingClientRect().top - portOf(scroller).top;
  const top = topOf();
  const { height } = portOf(scroller);
  const other = anchors.get(scroller);
  // The lowest marker has all the others' shrinking above it.
  if (other && other.top > top) return;
  // All that shrinks is out of view, where the browser's anchoring copes, and ends no smooth scroll.
  if (top < 0 && getComputedStyle(scroller).overflowAnchor === 'auto') return;

  // One that starts below the view may come up as far as its middle.
  const isBelow = top >= height;
  const goal = isBelow ? height / 2 : top;
  const view = windowOf(marker);
  let last = positionOf(scroller).y;
  const follow = (): void => {
    if (anchors.get(scroller) !== anchor) return;
    const { y } = positionOf(scroller);
    const hasScrolled = y !== last && (y > last || rangeOf(scroller).y - y > ROUNDING);
    if (hasScrolled || !isLaidOut(marker)) return anchor.stop();
    const drift = goal - topOf();
    if ((isBelow ? drift : Math.abs(drift)) > 0.5) jump(scroller, { y: Math.round(y - drift) });
    last = positionOf(scroller).y;
  };
  // A browser animates these scrolls, and one from script would end them before they show.
  const letGo = (event: KeyboardEvent): unknown =>
    (event.type !== 'keydown' || /^(Arrow|Page|Home|End)/.test(event.key)) && anchor.stop();
  const undos = [
    suspendAnchoring(scroller),
    ...['wheel', 'touchmove', 'keydown', 'visibilitychange'].map((type) =>
      listen(view, type, letGo, { capture: true, passive: true }),
    ),
    inEachFrame(view, () => {
      follow();
      if (!anchor.isOn()) anchor.stop();
    }),
    () => anchors.delete(scroller),
  ];
  const anchor: ScrollAnchor = {
    top,
    isOn: other ? () => isOn() || other.isOn() : isOn,
    stop: () => undoAll(undos.splice(0))(),
  };
  other?.stop();
  anchors.set(scroller, anchor);
  // What does not glide has gone by the next batch, which may be too late for a frame callback.
  enqueue(inStep(REVIEW, follow));
}
