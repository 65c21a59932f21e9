import { enqueue, type Job } from '../paint/batch';
import { WRITE } from '../paint/steps';
import type { ReducedMotion } from '../playback/reducedMotion';
import { fromRootAnimations } from '../playback/rootAnimations';
import { isSkipping } from '../playback/skip';
import { givenTiming, type TimingProps } from '../playback/timing';
import { amountOf, toCssEasing } from '../playback/values';
import type { Props } from '../shared/props';

/** The entrance of server-rendered content, which `styles.css` plays before any script has run. */
export interface ServerEntrance {
  /** Tells the stylesheet what the props ask for. */
  attributes(reducedMotion: ReducedMotion, turn?: Props): Props;
  /** Left on, the attributes would play it again whenever the element is displayed anew. */
  whenOver(element: Element | null, callback: () => void): void;
}

/** CSS checks a string itself, but would accept an infinite number and never show the content. */
export const asAmount = (value: unknown): unknown =>
  typeof value === 'string' ? value : amountOf(value);

export const serverEntrance = (props: TimingProps): ServerEntrance => ({
  attributes(reducedMotion, turn) {
    const { from, fade = true, origin, distance, scale, delay } = props as Props;
    const { duration, easing } = givenTiming(props, false);
    const keywords = [reducedMotion, from, fade && 'fade', origin && 'origin'];
    const style = {
      '--_ap-duration': asAmount(duration),
      '--_ap-delay': asAmount(delay),
      '--_ap-scale': asAmount(scale),
      '--_ap-easing': easing && toCssEasing(`${easing}`),
      '--_ap-distance': distance,
      '--_ap-origin': origin,
      ...turn,
    };
    const attributes = { 'data-ap-appear': keywords.filter(Boolean).join(' '), style };
    // The browser may hydrate in another order than the server rendered in, whose turn then stands.
    return turn ? { ...attributes, suppressHydrationWarning: true } : attributes;
  },

  whenOver(element, callback) {
    if (!element || isSkipping()) callback();
    else enqueue(waitForAllBeside(element, callback));
  },
});

const endOfAllBeside = /* @__PURE__ */ fromRootAnimations((all) =>
  Promise.allSettled(
    (all as CSSAnimation[]).map((each) => /^ap-/.test(each.animationName) && each.finished),
  ),
);

function* waitForAllBeside(element: Element, callback: () => void): Job {
  const end = endOfAllBeside(element);
  yield WRITE;
  void end.then(callback);
}
