import { enqueue, inStep } from '../paint/batch';
import { REVIEW } from '../paint/steps';
import { windowOf } from '../shared/environment';
import { listen } from '../shared/listen';
import { undoAll, type Undo } from '../shared/undo';
import { portOf, scrollersAround } from './around';
import { jump, positionOf, rangeOf, ROUNDING } from './scroller';
import { anchorsItself, suspendAnchoring } from './suspendAnchoring';

interface ScrollAnchor {
  /** Where its marker was on screen. */
  top: number;
  isOn: () => boolean;
  stop: Undo;
}

const anchors = /* @__PURE__ */ new WeakMap<Element, ScrollAnchor>();

/** The scroller, if any, out of whose top edge something would go if it rose to `top`. */
export const scrollerLeftAt = (element: Element, top: number): Element | undefined =>
  scrollersAround(element).find(
    (scroller) => top < portOf(scroller).top && positionOf(scroller).y > 0,
  );

/**
 * What lies above `marker` is shrinking, and would take it out of view. This scrolls along for as
 * long as `isOn`, so that it stays where it is seen now, and lets go if anything else scrolls.
 * A browser's own anchoring would hold on to the part that is going, and WebKit has none.
 */
export function keepPlace(marker: Element, scroller: Element, isOn: () => boolean): void {
  const topOf = (): number => marker.getBoundingClientRect().top - portOf(scroller).top;
  const top = topOf();
  const { height } = portOf(scroller);
  const other = anchors.get(scroller);
  // The lowest marker has all the others' shrinking above it.
  if (anchorsItself.has(scroller) || (other && other.top > top)) return;
  // One that starts below the view may come up as far as its middle.
  const isBelow = top >= height;
  const goal = isBelow ? height / 2 : top;

  const view = windowOf(marker);
  let last = positionOf(scroller).y;
  const follow = (): void => {
    if (anchors.get(scroller) !== anchor) return;
    const { y } = positionOf(scroller);
    const hasScrolled = Math.abs(y - Math.min(last, rangeOf(scroller).y)) > ROUNDING;
    if (hasScrolled || !marker.getClientRects().length) return anchor.stop();
    const drift = goal - topOf();
    if ((isBelow ? drift : Math.abs(drift)) > 0.5) jump(scroller, { y: Math.round(y - drift) });
    last = positionOf(scroller).y;
  };
  const inEachFrame = (): void => {
    frame = view.requestAnimationFrame(inEachFrame);
    follow();
    if (!anchor.isOn()) anchor.stop();
  };
  let frame = view.requestAnimationFrame(inEachFrame);

  // A browser animates these scrolls, and one from script would end them before they show.
  const letGo = (event: KeyboardEvent): unknown =>
    (event.type !== 'keydown' || /^(Arrow|Page|Home|End)/.test(event.key)) && anchor.stop();
  const undos = [
    suspendAnchoring(scroller),
    ...['wheel', 'touchmove', 'keydown'].map((type) =>
      listen(view, type, letGo, { capture: true, passive: true }),
    ),
    () => view.cancelAnimationFrame(frame),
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
