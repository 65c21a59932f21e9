import { animate, cancelling, checkDisplay, detachEffects, hasEffect } from '../animation';
import { persistAnimations, physicsOf, planSegment, presenceOf, retarget } from '../animation';
import { timingOf } from '../animation';
import type { RunningAnimation } from '../animation';
import { isMotionReduced, MEASURE, ownPlayback, RESIZE, WRITE } from '../core';
import type { Playback, Player, PlayOptions, Segment } from '../core';
import { ancestorsFrom, holdSpacing, keepBelowInView, maxSizeOf, playTweens } from '../layout';
import { settingOff, sizesItself, spacingTweens, spacingWithout, startsAboveView } from '../layout';
import { VERTICAL, watchContent } from '../layout';
import type { SpacingChange, Tween } from '../layout';
import { computedValues, native, phaseOf, px, toPx, undoAll } from '../utils';
import { addSpacers, glideColumns, openEndOf, shutEndOf, type PanelSettings } from './ends';
import { beingRevealed } from './findInPage';
import { panelKeyframes, type PanelStyle } from './geometry';
import { isMoving, panels, staysBelowWindow } from './surroundings';

interface CollapsePlayback extends Playback, RunningAnimation {
  segment: Segment;
  /** The properties that it animates, as the open panel had them when it started. */
  open: PanelStyle;
  shut: PanelStyle;
  spacing: SpacingChange[];
}

/** Opens and shuts a panel. An opening one follows its content if that changes size. */
export const collapsePlayer = (settings: PanelSettings): Player =>
  function* (options) {
    const { axis, collapsedSize, fades } = settings;
    const { element, state, name, waitsForView } = options;
    const isReduced = isMotionReduced(options.motionSetting);
    const isShutting = state === 'exiting';
    const last = options.previous as CollapsePlayback | undefined;
    // Once something else has cancelled it, the panel has its own style again.
    const previous = last?.clock && last.clock.playState !== 'idle' ? last : undefined;
    const fade: Tween[] =
      fades || options.keepSpace ? [{ element, ends: [{ opacity: 0 }, {}] }] : [];
    // A panel with a trigger is in the DOM at its shut end only once it has been open.
    const staysHidden =
      settings.staysHidden || (options.keepMounted && (isShutting || panels.has(element)));
    panels.add(element);
    sizesItself.add(element);

    if (last && isShutting && !last.segment.to && !previous) return last;
    if (options.keepSpace) return yield* playAlone(options, fade);
    if (isReduced && isShutting && axis === VERTICAL && startsAboveView(element)) {
      keepBelowInView(element, element.offsetHeight);
    } else if (isReduced && fades && !beingRevealed.has(element))
      return yield* playAlone(options, fade);
    if (isReduced || beingRevealed.has(element) || (state === 'entering' && !previous))
      return undefined;
    if (process.env.NODE_ENV !== 'production') checkDisplay(element, name, [axis.size]);

    const goesOn = previous?.segment.to === (isShutting ? 0 : 1);
    if (previous && goesOn && isShutting) {
      yield WRITE;
      return previous;
    }

    const current = previous && computedValues(element, Object.keys(previous.shut));
    const isAbsent = (child: Element): boolean => isMoving(child) && phaseOf(child) === state;
    const spacing =
      previous?.spacing ??
      (collapsedSize ? [] : yield* spacingWithout([element], isAbsent, staysHidden));

    yield WRITE;
    const isTableRow = native(element).matches('tr');
    const putBack = previous && detachEffects(previous.animations);
    const removeSpacers = isTableRow ? addSpacers(element) : undefined;
    // The rules for its shut end have to see its neighbours as they are without it.
    const releaseSpacing = cancelling(holdSpacing(spacing));

    const staysStill =
      !previous && axis === VERTICAL && !waitsForView && (yield* staysBelowWindow(element));
    yield MEASURE;
    const open = staysStill ? {} : openEndOf(element, settings);
    if (staysStill || (goesOn && JSON.stringify(open) === JSON.stringify(previous.open))) {
      yield RESIZE;
      undoAll([releaseSpacing, removeSpacers, putBack])();
      return previous;
    }
    const geometry = shutEndOf(element, open, settings);
    const size = collapsedSize ? maxSizeOf(axis) : axis.size;
    // A table's row has grown with its content already.
    if (current && isTableRow)
      current.height = toPx(px(previous.open.height) * presenceOf(previous));
    const [now, natural] = [px(current?.[size]), px(open[size])];
    const hasNewGoal = goesOn && state === 'entering';
    // The glide takes the time that was left, or its share of the whole if the new size is further off.
    const share = hasNewGoal ? Math.abs(natural - now) / Math.max(natural, now, 1) : 0;
    // A panel that turns back as its list rearranges ends with the rows, or those below it would swing.
    const isInMovingRow = previous && ancestorsFrom(element).some((box) => settingOff.has(box));
    const segment = planSegment(options, isInMovingRow ? 1 : share);
    if (hasNewGoal) {
      // `retarget` gives a spring its velocity in pixels, in place of that in presence.
      if (physicsOf(segment.timing)) segment.timing = timingOf(element, name, options.props);
      retarget(segment.timing, previous, [natural - now]);
    }
    if (hasNewGoal && isTableRow) segment.from = now / natural;
    const { timing, from, to } = segment;
    const followContent = to && !waitsForView ? watchContent(element, [axis]) : undefined;
    const mayLosePlace = isShutting && axis === VERTICAL && startsAboveView(element);
    const tweens = [...geometry.tweens, ...spacingTweens(spacing), ...fade];
    if (isTableRow && !collapsedSize) glideColumns({ row: element, tweens });
    for (const each of [{ element }, ...tweens]) persistAnimations(each.element);

    yield RESIZE;
    releaseSpacing();
    const clock = animate(element, panelKeyframes(open, geometry, current, segment), timing);
    const animations = [clock, ...playTweens(tweens, timing, from, to)];
    const stopFollowing = followContent?.(options.replan);
    if (mayLosePlace) keepBelowInView(element, natural, () => hasEffect([clock]));
    const stop = undoAll([cancelling([...animations]), stopFollowing, removeSpacers]);
    const running = { clock, timing, path: [natural - now], recheck: true };
    return { ...running, animations, segment, open, shut: geometry.shut, spacing, stop };
  };

/** For a panel whose size does not glide. */
function* playAlone(options: PlayOptions, tweens: Tween[]): ReturnType<Player> {
  const segment = planSegment(options);
  yield WRITE;
  return ownPlayback(playTweens(tweens, segment.timing, segment.from, segment.to), segment);
}
