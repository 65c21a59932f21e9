import { MEASURE_PANELS, PROBE_PANELS, PROBE_SIZES, START_PANELS, WRITE } from '../../paint/steps';
import { measureCurrent, panelKeyframes, type PanelStyle } from '../../panel/geometry';
import { staysBelowWindow } from '../../panel/staysBelowWindow';
import { animate } from '../../playback/animate';
import { checkDisplay } from '../../playback/checkDisplay';
import {
  ownPlayback,
  planSegment,
  type Playback,
  type Player,
  type PlayOptions,
  type Segment,
} from '../../playback/playback';
import { isMotionReduced } from '../../playback/reducedMotion';
import { detachEffects, retarget, type RunningAnimation } from '../../playback/retarget';
import { readTiming, type Timing } from '../../playback/timing';
import { isOver } from '../../playback/watch';
import { atProgress, bothEnds, hasEffect, overshoots, type Motion } from '../../scrollport/motion';
import { guardScrollbars, releaseScrollbars } from '../../scrollport/scrollbars';
import { undoAll } from '../../shared/undo';
import { maxSizeOf, VERTICAL, type Axis } from '../../size/axes';
import { px } from '../../size/flow';
import { watchContent } from '../../size/followContent';
import {
  keepBelowInView,
  keepBelowInViewOnceStarted,
  startsAboveView,
} from '../../size/readerPlace';
import { playTweens, type Tween } from '../../size/tween';
import { openEndOf, shutEndOf, type PanelSettings } from './ends';
import { beingRevealed } from './findInPage';
import { probe, takeOut } from './probe';
import { addSpacers } from './tableRow';

interface CollapsePlayback extends Playback, RunningAnimation {
  /** The properties that it animates, as the open panel had them when it started. */
  open: PanelStyle;
  shut: PanelStyle;
  corrections: Tween[];
}

/** Opens and shuts a panel. An opening one follows its content if that changes size. */
export const collapsePlayer = (settings: PanelSettings): Player =>
  function* (options) {
    const { axis, collapsedSize, staysHidden, fades } = settings;
    const isReduced = isMotionReduced(options.reducedMotion);
    const { element, state, waitsForView } = options;
    const last = options.previous as CollapsePlayback | undefined;
    // Once something else has cancelled it, the panel has its own style again.
    const previous = last?.clock && last.clock.playState !== 'idle' ? last : undefined;
    const shutsUpwards = state === 'exiting' && axis === VERTICAL;
    const fade: Tween[] =
      fades || options.keepSpace ? [{ element, ends: [{ opacity: 0 }, {}] }] : [];
    if (options.keepSpace) return yield* playAlone(options, fade);
    if (isReduced && shutsUpwards && startsAboveView(element)) {
      keepBelowInView(element, element.offsetHeight, () => false);
    } else if (isReduced && fades && !beingRevealed.has(element))
      return yield* playAlone(options, fade);
    const isStill = isReduced || beingRevealed.has(element);
    if (isStill || (state === 'entering' && !previous)) return undefined;

    if (process.env.NODE_ENV !== 'production')
      checkDisplay(options.element, options.theme.name, [axis.size]);

    const current = previous && currentStyle(previous, element);
    const isTableRow = element.matches('tr');
    if (previous || isTableRow) yield WRITE;
    const putBack = previous && detachEffects(previous);
    const removeSpacers = isTableRow ? addSpacers(element) : undefined;
    if (previous || axis !== VERTICAL || waitsForView) yield MEASURE_PANELS;
    else if (yield* staysBelowWindow(element)) {
      yield START_PANELS;
      return void removeSpacers?.();
    }

    const open = openEndOf(element, settings);
    const wasOpening = state !== 'exiting' && previous?.segment?.to;
    if (wasOpening && JSON.stringify(open) === JSON.stringify(previous.open)) {
      yield START_PANELS;
      removeSpacers?.();
      putBack?.();
      return previous;
    }

    const segment = planSegment(options);
    const geometry = shutEndOf(element, open, settings);
    const followContent = segment.to && !waitsForView ? watchContent(element, [axis]) : undefined;
    const size = collapsedSize ? maxSizeOf(axis) : axis.size;
    // A table's row has grown with its content already.
    if (current && isTableRow) current.height = `${px(previous.open.height) * segment.from}px`;
    const [now, natural] = [px(current?.[size]), px(open[size])];
    if (wasOpening && state === 'entering') {
      segment.timing = timingToNewSize(options, segment, previous, now, natural);
      if (isTableRow) segment.from = now / natural;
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
      const isOpening = !!segment.to;
      probe(
        { panel: element, isOpening, staysHidden, tweens: [own, ...tweens], corrections },
        PROBE_PANELS,
      );
    }

    yield START_PANELS;
    const clock = animate(
      element,
      panelKeyframes(open, geometry, current, segment),
      segment.timing,
    );
    const tweens = playTweens(
      [...geometry.tweens, ...corrections, ...fade],
      segment.timing,
      segment.from,
      segment.to,
    );
    const playback = ownPlayback([clock, ...tweens], segment);
    const stopFollowing = followContent?.(options.replan);
    guardScrollbars(motionOf(element, axis, playback, corrections), PROBE_SIZES);
    if (mayLosePlace) keepBelowInViewOnceStarted(element, natural, () => hasEffect([clock]));
    return {
      ...playback,
      clock,
      timing: segment.timing,
      path: [natural - now],
      open,
      shut: geometry.shut,
      corrections,
      recheck: !!segment.to,
      stop() {
        playback.stop();
        stopFollowing?.();
        removeSpacers?.();
        releaseScrollbars();
      },
    };
  };

/** For a panel whose size does not glide. */
function* playAlone(options: PlayOptions, tweens: Tween[]): ReturnType<Player> {
  const segment = planSegment(options);
  yield WRITE;
  return ownPlayback(playTweens(tweens, segment.timing, segment.from, segment.to), segment);
}

/** Where an interrupted panel has got to, less its corrections, which are added again. */
function currentStyle({ animations, shut }: CollapsePlayback, panel: Element): PanelStyle {
  const added = animations
    .slice(1)
    .filter(({ effect }) => (effect as KeyframeEffect).target === panel);
  const putBack = detachEffects({ animations: added });
  const current = measureCurrent(panel, shut);
  putBack();
  return current;
}

function motionOf(panel: Element, axis: Axis, playback: Playback, corrections: Tween[]): Motion {
  const { animations, segment } = playback;
  const staysBetweenItsEnds =
    axis === VERTICAL && !corrections.length && !overshoots(animations[0]);
  // A corrected page looks like the one without the panel, but may reach further.
  const isGone = !segment?.to && corrections.length;
  return {
    within: panel.parentElement ?? undefined,
    isOn: () => hasEffect(animations),
    rest: isGone
      ? () => undoAll([detachEffects(playback), takeOut([panel])])
      : atProgress(animations, 1),
    extremes: bothEnds(animations),
    mayOverflowSideways: corrections.some(({ ends }) => px(String(ends[0].translate))),
    growth: staysBetweenItsEnds ? (segment?.to ? 1 : -1) : undefined,
  };
}

/** It takes the time that was left, or its share of the whole if the new size is further off. */
function timingToNewSize(
  { theme, props }: PlayOptions,
  segment: Segment,
  previous: CollapsePlayback,
  now: number,
  natural: number,
): Timing {
  const timing = readTiming(theme, props, false);
  const share = Math.abs(natural - now) / Math.max(natural, now, 1);
  if (!timing.physics) timing.duration *= Math.max(isOver(previous) ? 0 : 1 - segment.from, share);
  retarget(timing, previous, [natural - now]);
  return timing;
}
