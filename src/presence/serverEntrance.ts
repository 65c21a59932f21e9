import { enqueue, type Job } from '../paint/batch';
import { WRITE } from '../paint/steps';
import type { ReducedMotion } from '../playback/reducedMotion';
import { fromRootAnimations } from '../playback/rootAnimations';
import { isSkipping } from '../playback/skip';
import { givenTiming, type TimingProps } from '../playback/timing';
import { parseNumber } from '../playback/values';
import type { Props } from '../shared/props';

/** The entrance of server-rendered content, which `styles.css` plays before any script has run. */
export interface ServerEntrance {
  /** Tells the stylesheet what the props ask for. */
  attributes(reducedMotion: ReducedMotion): Props;
  /** Left on, the attributes would play it again whenever the element is displayed anew. */
  whenOver(element: Element | null, callback: () => void): void;
}

export const serverEntrance = (props: TimingProps): ServerEntrance => ({
  attributes(reducedMotion) {
    const { from, fade = true, origin, distance, scale, delay } = props as Props;
    const { duration, easing } = givenTiming(props, false);
    const keywords = [reducedMotion, from, fade && 'fade', origin && 'origin'];
    // CSS would accept an infinite time, and never show the content.
    const style = {
      '--_ap-duration': parseNumber(duration, false),
      '--_ap-delay': parseNumber(delay, false),
      '--_ap-scale': parseNumber(scale, false),
      '--_ap-easing': easing,
      '--_ap-distance': distance,
      '--_ap-origin': origin,
    };
    return { 'data-ap-appear': keywords.filter(Boolean).join(' '), style };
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
