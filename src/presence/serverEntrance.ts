import { enqueue, type Job } from '../paint/batch';
import type { ReducedMotion } from '../playback/reducedMotion';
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
    else enqueue(waitForAllIn(element.getRootNode() as Document, callback));
  },
});

// `getAnimations()` on each element takes quadratic time, so a batch asks each root once.
const ends = new Map<Node, Promise<unknown>>();

function* waitForAllIn(root: Document, callback: () => void): Job {
  const end =
    ends.get(root) ??
    Promise.allSettled(
      (root.getAnimations() as CSSAnimation[]).map(
        (animation) => /^ap-/.test(animation.animationName) && animation.finished,
      ),
    );
  ends.set(root, end);
  yield;
  ends.clear();
  void end.then(callback);
}
