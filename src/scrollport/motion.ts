import { detachEffects } from '../playback/retarget';
import { undoAll, type Undo } from '../shared/undo';

/** Puts something as it is at one moment of its way, to be measured and then put back. */
export type Preview = () => Undo;

/** Something on the move, as the scrollers around it see it. */
export interface Motion {
  /** The innermost element that it could overflow. */
  within: Element | undefined;
  isOn(): boolean;
  /** As it will be at rest. */
  rest: Preview;
  /** Where it reaches furthest. */
  extremes: Preview[];
  /** Its first frame is the page as the reader last saw it. */
  startsAsSeen?: boolean;
  /** It may reach out sideways where no preview shows it, as when it turns or its layout narrows. */
  mayOverflowSideways?: boolean;
  /** For a box that stays between its two sizes: the sign of its change. */
  growth?: number;
}

export const AS_IT_IS: Preview = () => () => {};

/** An Animation keeps running after its target is disconnected. */
export const hasEffect = (animations: Animation[]): boolean =>
  animations.some(
    ({ effect }) =>
      effect?.getComputedTiming().progress != null &&
      (effect as KeyframeEffect).target?.isConnected !== false,
  );

export const detached =
  (animations: Animation[]): Preview =>
  () =>
    detachEffects({ animations });

/** An easing that stands still shows any progress, and leaves the clock alone. */
export const atProgress =
  (animations: Animation[], progress: number): Preview =>
  () =>
    undoAll(
      animations.map((animation) => withEasing(animation, `linear(${progress},${progress})`)),
    );

function withEasing(animation: Animation, easing: string): Undo {
  const { effect } = animation;
  const own = effect?.getTiming().easing;
  // WebKit reads a spring back rounded, so that is set aside whole.
  if (own?.startsWith('linear(') && !('transitionProperty' in animation)) {
    animation.effect = new KeyframeEffect(effect as KeyframeEffect);
    animation.effect.updateTiming({ easing });
    return () => (animation.effect = effect);
  }
  effect?.updateTiming({ easing });
  return () => effect?.updateTiming({ easing: own });
}

/** The least and the greatest progress on the way. A spring goes beyond 0 and 1. */
export function progressRangeOf(animation: Animation | undefined): number[] {
  const easing = animation?.effect?.getTiming().easing ?? '';
  const numbers = easing.replace(/^steps.*|[-\d.]+%/g, '').match(/-?[\d.]+/g) ?? [];
  return [Math.min(0, ...numbers.map(Number)), Math.max(1, ...numbers.map(Number))];
}

export function overshoots(animation: Animation | undefined): boolean {
  return progressRangeOf(animation).some((progress) => progress < -0.001 || progress > 1.001);
}

/** The two furthest points of the way that the first animation takes. */
export const bothEnds = (animations: Animation[]): Preview[] =>
  progressRangeOf(animations[0]).map((progress) => atProgress(animations, progress));
