/** The animations that are changing the height of something in the content. */
export const resizingAnimationsIn = (content: Element): Animation[] =>
  content
    .getAnimations({ subtree: true })
    .filter(
      (each) =>
        each.playState !== 'finished' &&
        each.effect?.getComputedTiming().endTime !== Infinity &&
        /height|rows|margin/i.test(keyframesOf(each).flatMap(Object.keys).join()),
    );

/**
 * How much height the content is giving up by animation. A glide such as that of `AutoSize` measures
 * where it will end before it sets off, which pulls a scroller at its bottom up by as much.
 */
export const shrinkageOf = (content: Element): number =>
  resizingAnimationsIn(content)
    .map(keyframesOf)
    .reduce((sum, each) => sum + Math.max(0, extentOf(each[0]) - extentOf(each.at(-1))), 0);

const keyframesOf = ({ effect }: Animation): ComputedKeyframe[] =>
  (effect as KeyframeEffect).getKeyframes();

const extentOf = (keyframe?: ComputedKeyframe): number =>
  ['height', 'marginTop', 'marginBottom'].reduce(
    (sum, property) => sum + (parseFloat(String(keyframe?.[property])) || 0),
    0,
  );
