import { carryOn } from '../../playback/clock';
import { animate, ownPlayback, planLeg, type Playback, type Player } from '../../playback/playback';
import { isOver } from '../../playback/watch';
import type { Axis } from '../../size/axes';
import { px } from '../../size/flow';
import { followContent, sizeOfContent } from '../../size/followContent';
import { measurePanel, type Style } from './geometry';
import { lift, retimeInFlight } from '../../size/retarget';

interface CollapsePlayback extends Playback {
  /** The properties that it animates, as the open panel had them when it started. */
  open: Style;
}

/** Opens and shuts a panel. An opening one follows its content if that changes size. */
export const collapsePlayer = (axis: Axis, peek?: string): Player =>
  function* (move) {
    const { element, state, theme, replan } = move;
    // Once something else has cancelled it, the panel has its own style again.
    const wasCancelled = move.previous?.animations[0]?.playState === 'idle';
    const previous = wasCancelled ? undefined : (move.previous as CollapsePlayback | undefined);
    if (move.reducedMotion || (state === 'entering' && !previous)) return undefined;

    const leg = planLeg(move);
    const { from, to, timing } = leg;
    const style = theme.style as unknown as Style;
    const size = peek ? axis.maxSize : axis.size;
    const current = Object.fromEntries(
      Object.keys(previous?.open ?? {}).map((key) => [key, style[key]]),
    );
    let putBack: (() => void) | undefined;
    if (previous) {
      yield;
      putBack = lift(previous);
      yield;
    }

    const { open, shut, steady, zeros, nudges } = measurePanel(element, axis, peek);
    const contentSize = to && sizeOfContent(element, axis);
    yield;

    if (previous && to && previous.leg?.to) {
      if (JSON.stringify(open) === JSON.stringify(previous.open)) {
        putBack?.();
        return previous;
      }
      retimeInFlight(timing, previous.animations[0] as Animation);
      if (from) {
        const [now, natural] = [px(current[size]), px(open[size])];
        const distance = Math.abs(natural - now) / Math.max(natural, now, 1);
        const whole = planLeg({ ...move, state: 'beforeEnter' }).timing.duration;
        timing.duration = Math.max(isOver(previous) ? 0 : timing.duration, whole * distance);
      }
    }

    const first = { ...(from ? open : shut), ...current, ...steady };
    const last = { ...(to ? open : shut), ...steady };
    // Every property in the keyframes is worked out again in every frame.
    for (const key of zeros) {
      if (first[key] !== '0px' || last[key] !== '0px') continue;
      delete first[key];
      delete last[key];
    }
    const playback = ownPlayback(
      [
        animate(element, [first, last], timing),
        ...nudges.map(({ element: neighbour, margin, by }) => {
          const at = (presence: number): Keyframe => ({
            [margin]: `${by * (presence - 1)}px`,
            composite: 'add',
          });
          return animate(neighbour, [at(from), at(to)], timing);
        }),
      ],
      leg,
    );
    if (state === 'entering' && previous?.leg?.to) playback.animations.forEach(carryOn);
    const stopFollowing =
      to && !move.awaitsView ? followContent(element, axis, contentSize, replan) : undefined;
    return {
      ...playback,
      open,
      recheck: !!to,
      stop() {
        playback.stop();
        stopFollowing?.();
      },
    };
  };
