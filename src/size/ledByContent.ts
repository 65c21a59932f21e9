import type { GlideAxis } from './planGlide';

/**
 * Content that animates its own size is smooth already, and a glide would trail behind it. The
 * result tells whether it is doing so now.
 * @param onEnd Called when an animation that was found has taken its last step.
 */
export function watchForLead(
  element: Element,
  onEnd?: () => void,
): (axis: GlideAxis | undefined, isOwn?: (animation: Animation) => boolean) => boolean {
  let lead: Animation | undefined;
  return (axis, isOwn) => {
    const found = element
      .getAnimations({ subtree: true })
      .find((animation) => !isOwn?.(animation) && resizesContent(animation, element, axis));
    if (found !== lead && onEnd) found?.finished.then(onEnd, () => {});
    lead = found;
    return !!found;
  };
}

function resizesContent(
  { effect, playState }: Animation,
  element: Element,
  axis: GlideAxis | undefined,
): boolean {
  const sizes = { height: /height|rows/i, width: /width|columns/i, both: /height|width|grid/i };
  return (
    playState !== 'finished' &&
    (effect as KeyframeEffect).target !== element &&
    Number.isFinite(effect?.getComputedTiming().endTime) &&
    sizes[axis ?? 'height'].test(
      (effect as KeyframeEffect).getKeyframes().flatMap(Object.keys).join(),
    )
  );
}
