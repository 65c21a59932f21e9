import type { Timing } from '../core';
import { physicsOf } from './timing';

/** An animation on its way to a goal that may change: a move, a size or a panel. */
export interface RunningAnimation {
  clock: Animation;
  timing: Timing;
  /** How far it goes from end to end, along each of its dimensions. */
  path: number[];
}

/** A longer wait for a frame is a stall, which is not made up for. */
const LONGEST_FRAME_MS = 100;

/** For each animation that took over from another: the instant at which its start was read. */
const readAt = /* @__PURE__ */ new WeakMap<Timing, number>();

const progressOf = (running: RunningAnimation | undefined): number | null | undefined =>
  running?.clock.effect?.getComputedTiming().progress;

export const isUnderWay = <Kind extends RunningAnimation>(
  running: Kind | undefined,
): running is Kind => progressOf(running) != null;

/** The share of its path that an animation still has to go. */
export const shareLeft = (running: RunningAnimation | undefined): number =>
  1 - (progressOf(running) ?? 1);

/** How far an animation is from its goal, along each of its dimensions. */
export const pathLeft = (running: RunningAnimation | undefined): number[] =>
  running?.path.map((part) => part * shareLeft(running)) ?? [];

const dot = (a: number[], b: number[]): number =>
  a.reduce((sum, value, index) => sum + value * (b[index] ?? 0), 0);

/** Fits `timing` to take over from `previous`, and go along `path` from where that has got to. */
export function retarget(timing: Timing, previous: RunningAnimation, path: number[]): void {
  const { clock } = previous;
  const now = Number(clock.timeline?.currentTime);
  const played = Number(clock.currentTime);
  const elapsed = played - (clock.effect?.getTiming().delay ?? 0);

  // An animation stands still until its first frame, and with a new goal in every frame would never
  // get anywhere. So the time that one has lost is the head start of the next.
  const lost = now - (readAt.get(previous.timing) ?? now) - played;
  const isInAHurry = clock.playState === 'running' && played < LONGEST_FRAME_MS;
  const headStart = isInAHurry ? Math.min(Math.max(lost, 0), LONGEST_FRAME_MS) : 0;
  timing.delay = Math.max(0, -elapsed) - headStart;
  readAt.set(timing, now);

  // One easing can carry only the part of the velocity that lies along the new path.
  const ratio = dot(previous.path, path) / dot(path, path);
  const goesOn = ratio > 0 && elapsed + headStart > 0;
  if (!physicsOf(timing)?.resume(timing, clock, ratio) && goesOn && startsSlowly(timing.easing)) {
    timing.easing = 'ease-out';
  }
}

/** Such an easing would bring a moving thing to a halt at every change. */
function startsSlowly(easing: string): boolean {
  const [, x, y] = /bezier\((.+?),(.+?),/.exec(easing) ?? [];
  return x ? Number(y) < Number(x) : /^ease(-in|$)/.test(easing);
}

/**
 * Takes animations off the page, so that the natural layout can be measured. They are not
 * cancelled, and can go on if it turns out the same. Returns a function that puts them back.
 */
export function detachEffects(animations: Animation[]): () => void {
  // An effect that is detached already is put back by whoever detached it.
  const effects = animations
    .map(({ effect }) => effect as KeyframeEffect)
    .filter(({ target }) => target);
  const targets = effects.map((effect) => effect.target);
  for (const effect of effects) effect.target = null;
  return () => effects.forEach((effect, index) => (effect.target = targets[index] ?? null));
}

/** An Animation keeps running after its target is disconnected, but then moves nothing. */
export const hasEffect = (animations: Animation[]): boolean =>
  animations.some(
    ({ effect }) =>
      effect?.getComputedTiming().progress != null &&
      (effect as KeyframeEffect).target?.isConnected !== false,
  );

/** Whether an easing has a number below 0 or above 1, and so goes beyond its ends as a spring does. */
export const overshoots = (easing = ''): boolean =>
  /-[\d.]|[ ,(]([2-9]|1\.0{0,2}[1-9])[\d.]*[ ,)]/.test(easing);
