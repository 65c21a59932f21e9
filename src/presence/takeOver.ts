import { keyframesIn } from '../animation';
import { unwatch, type Controller } from '../core';

/**
 * A child that returns during its exit is mounted anew, and its transitions turn back from where the
 * old ones have got to. Call this before the old DOM is released.
 * @returns What to call with the new controller, once that and those inside it have committed.
 */
export function handOver(old: Controller): (heir: Controller) => void {
  const { element, playback, state, options } = old;
  const handOvers = [...(old.nested ?? [])].filter((child) => child.isRetained).map(handOver);
  const isOwn = ({ effect }: Animation): boolean => (effect as KeyframeEffect).target === element;
  // A browser cancels CSS animations when their element is removed, so those are copied first.
  const copies = playback?.segment ? [] : (playback?.animations.filter(isOwn).map(copyOf) ?? []);

  return (heir) => {
    if (heir.options.name !== options.name) return;
    // Both were mounted from the same tree, and so joined their parents in the same order.
    const heirs = [...(heir.nested ?? [])].filter((child) => !child.isRetained);
    heirs.forEach((child, index) => handOvers[index]?.(child));
    if (heir === old || !playback || state !== 'exiting' || !heir.element || !heir.isSeen()) return;

    for (const { effect } of [...playback.animations.filter(isOwn), ...copies])
      (effect as KeyframeEffect).target = heir.element;
    for (const copy of copies) copy.reverse();
    unwatch(playback);
    old.playback = undefined;
    heir.playback = playback;
    heir.state = 'exiting';
    heir.send('show');
  };
}

function copyOf(animation: Animation): Animation {
  const { effect, currentTime } = animation;
  // WebKit 2.50 loses the keyframes when it copies the effect of a CSS transition.
  const timing = { ...effect!.getTiming(), fill: 'none' } as const;
  const copy = new Animation(new KeyframeEffect(null, keyframesIn(animation), timing));
  copy.currentTime = currentTime;
  return copy;
}
