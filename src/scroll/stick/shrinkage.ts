/**
 * How much height the content is giving up by animation. A glide such as that of `AutoSize` measures
 * where it will end before it sets off, which pulls a scroller at its bottom up by as much.
 */
export function shrinkageOf(content: Element): number {
  let total = 0;
  for (const { effect, playState } of content.getAnimations({ subtree: true })) {
    if (playState === 'finished' || effect?.getComputedTiming().endTime === Infinity) continue;
    const keyframes = (effect as KeyframeEffect).getKeyframes();
    total += Math.max(0, extentOf(keyframes[0]) - extentOf(keyframes.at(-1)));
  }
  return total;
}

const extentOf = (keyframe?: ComputedKeyframe): number =>
  ['height', 'marginTop', 'marginBottom'].reduce(
    (sum, property) => sum + (parseFloat(String(keyframe?.[property])) || 0),
    0,
  );
