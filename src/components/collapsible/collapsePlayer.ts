import { MEASURE_PANELS, PROBE_PANELS, PROBE_SIZES, START_PANELS, WRITE } from '../../paint/steps';
import { animate } from '../../playback/animate';
import { checkDisplay } from '../../playback/checkDisplay';
import { ownPlayback, planLeg } from '../../playback/playback';
import type { Cue, Leg, Playback, Player } from '../../playback/playback';
import { lift, type Flight, retarget } from '../../playback/retarget';
import { readTiming, type Timing } from '../../playback/timing';
import { isOver } from '../../playback/watch';
import { atProgress, bothEnds, hasEffect, overshoots, type Motion } from '../../scrollport/motion';
import { guardScrollbars, releaseScrollbars } from '../../scrollport/scrollbars';
import { undoAll } from '../../shared/undo';
import { VERTICAL, type Axis } from '../../size/axes';
import { px } from '../../size/flow';
import { watchContent } from '../../size/followContent';
import {
  keepBelowInView,
  keepBelowInViewOnceStarted,
  startsAboveView,
} from '../../size/readerPlace';
import { playTweens, type Tween } from '../../size/tween';
import { beingRevealed } from './findInPage';
import { measureOpen, measureShut, type Geometry, type Style } from './geometry';
import { probe, takeOut } from './probe';
import { staysUnseen } from './staysUnseen';
import { addSpacers } from './tableRow';

interface CollapsePlayback extends Playback, Flight {
  /** The properties that it animates, as the open panel had them when it started. */
  open: Style;
  corrections: Tween[];
}

/**
 * Opens and shuts a panel. An opening one follows its content if that changes size.
 * @param staysHidden When shut, it stays in the DOM.
 */
export const collapsePlayer = (
  axis: Axis,
  collapsedSize: string | undefined,
  staysHidden: boolean,
  fades: boolean,
): Player =>
  function* (cue) {
    const { element, state, awaitsView } = cue;
    const last = cue.previous as CollapsePlayback | undefined;
    // Once something else has cancelled it, the panel has its own style again.
    const previous = last?.clock && last.clock.playState !== 'idle' ? last : undefined;
    const shutsUpwards = state === 'exiting' && axis === VERTICAL;
    const fade: Tween[] = fades || cue.keepSpace ? [{ element, ends: [{ opacity: 0 }, {}] }] : [];
    if (cue.keepSpace) return yield* playAlone(cue, fade);
    if (cue.reducedMotion && shutsUpwards && startsAboveView(element)) {
      keepBelowInView(element, element.offsetHeight, () => false);
    } else if (cue.reducedMotion && fades && !beingRevealed.has(element))
      return yield* playAlone(cue, fade);
    const isStill = cue.reducedMotion || beingRevealed.has(element);
    if (isStill || (state === 'entering' && !previous)) return undefined;

    if (process.env.NODE_ENV !== 'production')
      checkDisplay(cue.element, cue.theme.name, [axis.size]);

    const current = previous ? currentStyle(previous, element) : {};
    const isTableRow = element.matches('tr');
    if (previous || isTableRow) yield WRITE;
    const putBack = previous && lift(previous);
    const removeSpacers = isTableRow ? addSpacers(element) : undefined;
    if (previous || axis !== VERTICAL || awaitsView) yield MEASURE_PANELS;
    else if (yield* staysUnseen(element)) {
      yield START_PANELS;
      return void removeSpacers?.();
    }

    const open = measureOpen(element, axis, collapsedSize);
    const wasOpening = state !== 'exiting' && previous?.leg?.to;
    if (wasOpening && JSON.stringify(open) === JSON.stringify(previous.open)) {
      yield START_PANELS;
      removeSpacers?.();
      putBack?.();
      return previous;
    }

    const leg = planLeg(cue);
    const geometry = measureShut(element, axis, open, collapsedSize);
    const followContent = leg.to && !awaitsView ? watchContent(element, [axis]) : undefined;
    const size = collapsedSize ? axis.maxSize : axis.size;
    // A table's row has grown with its content already.
    if (previous && isTableRow) current.height = `${px(previous.open.height) * leg.from}px`;
    const [now, natural] = [px(current[size]), px(open[size])];
    if (wasOpening && state === 'entering') {
      leg.timing = timingToNewSize(cue, leg, previous, now, natural);
      if (isTableRow) leg.from = now / natural;
    }
    const mayLosePlace = shutsUpwards && startsAboveView(element);

    const corrections = wasOpening ? previous.corrections : [];
    if (!wasOpening && !collapsedSize) {
      const { shut, steady, tweens } = geometry;
      const own: Tween = {
        element,
        ends: [
          { ...shut, ...steady },
          { ...open, ...steady },
        ],
      };
      const isOpening = !!leg.to;
      probe(
        { panel: element, isOpening, staysHidden, tweens: [own, ...tweens], corrections },
        PROBE_PANELS,
      );
    }

    yield START_PANELS;
    const clock = start(element, open, geometry, current, leg);
    const tweens = playTweens(
      [...geometry.tweens, ...corrections, ...fade],
      leg.timing,
      leg.from,
      leg.to,
    );
    const playback = ownPlayback([clock, ...tweens], leg);
    const stopFollowing = followContent?.(cue.replan);
    guardScrollbars(motionOf(element, axis, playback, corrections), PROBE_SIZES);
    if (mayLosePlace) keepBelowInViewOnceStarted(element, natural, () => hasEffect([clock]));
    return {
      ...playback,
      clock,
      timing: leg.timing,
      path: [natural - now],
      open,
      corrections,
      recheck: !!leg.to,
      stop() {
        playback.stop();
        stopFollowing?.();
        removeSpacers?.();
        releaseScrollbars();
      },
    };
  };

/** For a panel whose size does not glide. */
function* playAlone(cue: Cue, tweens: Tween[]): ReturnType<Player> {
  const leg = planLeg(cue);
  yield WRITE;
  return ownPlayback(playTweens(tweens, leg.timing, leg.from, leg.to), leg);
}

/** Where an interrupted panel has got to, less its corrections, which are added again. */
function currentStyle({ animations, open }: CollapsePlayback, panel: Element): Style {
  const added = animations
    .slice(1)
    .filter(({ effect }) => (effect as KeyframeEffect).target === panel);
  const putBack = lift({ animations: added });
  const style = getComputedStyle(panel) as unknown as Style;
  const current = Object.fromEntries(Object.keys(open).map((key) => [key, style[key] ?? '']));
  putBack();
  return current;
}

function motionOf(panel: Element, axis: Axis, playback: Playback, corrections: Tween[]): Motion {
  const { animations, leg } = playback;
  const staysBetweenItsEnds =
    axis === VERTICAL && !corrections.length && !overshoots(animations[0]);
  // A corrected page looks like the one without the panel, but may reach further.
  const isGone = !leg?.to && corrections.length;
  return {
    within: panel.parentElement ?? undefined,
    isOn: () => hasEffect(animations),
    rest: isGone ? () => undoAll([lift(playback), takeOut([panel])]) : atProgress(animations, 1),
    extremes: bothEnds(animations),
    maySway: corrections.some(({ ends }) => px(String(ends[0].translate))),
    growth: staysBetweenItsEnds ? (leg?.to ? 1 : -1) : undefined,
  };
}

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
  if (!timing.physics) timing.duration *= Math.max(isOver(previous) ? 0 : 1 - leg.from, share);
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
): Animation {
  const { shut, steady } = geometry;
  const { from, to, timing } = leg;
  const first = { ...(from ? open : shut), ...current, ...steady };
  const last = { ...(to ? open : shut), ...steady };
  // Every property in the keyframes is worked out again in every frame.
  for (const key in open) {
    if (!/^(padding|margin)/.test(key) || first[key] !== '0px' || last[key] !== '0px') continue;
    delete first[key];
    delete last[key];
  }
  return animate(panel, [first, last], timing);
}
