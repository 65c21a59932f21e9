import { MEASURE_PANELS, START_PANELS, WRITE } from '../../paint/steps';
import { animate } from '../../playback/animate';
import { ownPlayback, planLeg } from '../../playback/playback';
import type { Cue, Leg, Playback, Player } from '../../playback/playback';
import { lift, retarget, type Flight } from '../../playback/retarget';
import { readTiming, type Timing } from '../../playback/timing';
import { isOver } from '../../playback/watch';
import { VERTICAL, type Axis } from '../../size/axes';
import { px } from '../../size/flow';
import { watchContent } from '../../size/followContent';
import { beingRevealed } from './findInPage';
import { measureOpen, measureShut, type Geometry, type Style } from './geometry';
import { staysUnseen } from './staysUnseen';

interface CollapsePlayback extends Playback, Flight {
  /** The properties that it animates, as the open panel had them when it started. */
  open: Style;
}

/** Opens and shuts a panel. An opening one follows its content if that changes size. */
export const collapsePlayer = (axis: Axis, collapsedSize?: string): Player =>
  function* (cue) {
    const { element, state, theme, awaitsView } = cue;
    const last = cue.previous as CollapsePlayback | undefined;
    // Once something else has cancelled it, the panel has its own style again.
    const previous = last?.clock.playState === 'idle' ? undefined : last;
    const isStill = cue.reducedMotion || beingRevealed.has(element);
    if (isStill || (state === 'entering' && !previous)) return undefined;

    const current: Style = {};
    let putBack: (() => void) | undefined;
    if (previous) {
      for (const key in previous.open) current[key] = (theme.style as unknown as Style)[key] ?? '';
      yield WRITE;
      putBack = lift(previous);
      yield MEASURE_PANELS;
    } else if (axis !== VERTICAL || awaitsView) yield MEASURE_PANELS;
    else if (yield* staysUnseen(element)) return undefined;

    const open = measureOpen(element, axis, collapsedSize);
    const wasOpening = state !== 'exiting' && previous?.leg?.to;
    if (wasOpening && JSON.stringify(open) === JSON.stringify(previous.open)) {
      yield START_PANELS;
      putBack?.();
      return previous;
    }

    const leg = planLeg(cue);
    const geometry = measureShut(element, axis, open, collapsedSize);
    const followContent = leg.to && !awaitsView ? watchContent(element, [axis]) : undefined;
    const size = collapsedSize ? axis.maxSize : axis.size;
    const [now, natural] = [px(current[size]), px(open[size])];
    if (wasOpening && state === 'entering') {
      leg.timing = timingToNewSize(cue, leg, previous, now, natural);
    }

    yield START_PANELS;
    const playback = ownPlayback(start(element, open, geometry, current, leg), leg);
    const stopFollowing = followContent?.(cue.replan);
    return {
      ...playback,
      clock: playback.animations[0] as Animation,
      timing: leg.timing,
      path: [natural - now],
      open,
      recheck: !!leg.to,
      stop() {
        playback.stop();
        stopFollowing?.();
      },
    };
  };

/** It takes the time that was left, or its share of the whole if the new size is further off. */
function timingToNewSize(
  { theme, props }: Cue,
  leg: Leg,
  previous: CollapsePlayback,
  now: number,
  natural: number,
): Timing {
  const timing = readTiming(theme, props, false);
  const share = Math.abs(natural - now) / Math.max(natural, now, 1);
  if (!timing.resume) timing.duration *= Math.max(isOver(previous) ? 0 : 1 - leg.from, share);
  retarget(timing, previous, [natural - now]);
  return timing;
}

/** @param current Where an interrupted panel has got to. */
function start(
  panel: Element,
  open: Style,
  geometry: Geometry,
  current: Style,
  leg: Leg,
): Animation[] {
  const { shut, steady, nudges } = geometry;
  const { from, to, timing } = leg;
  const first = { ...(from ? open : shut), ...current, ...steady };
  const last = { ...(to ? open : shut), ...steady };
  // Every property in the keyframes is worked out again in every frame.
  for (const key in open) {
    if (!/^(padding|margin)/.test(key) || first[key] !== '0px' || last[key] !== '0px') continue;
    delete first[key];
    delete last[key];
  }
  return [
    animate(panel, [first, last], timing),
    ...nudges.map(({ element, margin, by }) => {
      const at = (presence: number): Keyframe => ({
        [margin]: `${by * (presence - 1)}px`,
        composite: 'add',
      });
      return animate(element, [at(from), at(to)], timing);
    }),
  ];
}
