import { MEASURE, RESIZE, WRITE } from '../../paint/steps';
import { panelKeyframes, type PanelStyle } from '../../panel/geometry';
import { isMoving, panels, staysBelowWindow } from '../../panel/surroundings';
import { animate, cancelling, persistAnimations } from '../../playback/animate';
import { checkDisplay } from '../../playback/checks';
import { isOver, ownPlayback, planSegment, presenceOf } from '../../playback/playback';
import type { Playback, Player, PlayOptions, Segment } from '../../playback/playback';
import { detachEffects, hasEffect, overshoots, retarget } from '../../playback/retarget';
import type { RunningAnimation } from '../../playback/retarget';
import { isMotionReduced } from '../../playback/settings';
import { physicsOf } from '../../playback/timing';
import { guardAnimations } from '../../scrollport/scrollbars';
import { undoAll } from '../../shared/basics';
import { computedValues, parentOf, px, toPx } from '../../shared/dom';
import { maxSizeOf, VERTICAL } from '../../size/axes';
import { sizesItself, watchContent } from '../../size/followContent';
import { keepBelowInView, startsAboveView } from '../../size/keepPlace';
import { holdSpacing, spacingTweens, spacingWithout, type SpacingChange } from '../../size/spacing';
import { playTweens, type Tween } from '../../size/tween';
import { addSpacers, glideColumns, openEndOf, shutEndOf, type PanelSettings } from './ends';
import { beingRevealed } from './findInPage';
import { settle } from './settle';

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
    const { axis, collapsedSize, staysHidden, fades } = settings;
    const { element, state, theme, waitsForView } = options;
    const isReduced = isMotionReduced(options.reducedMotion);
    const isShutting = state === 'exiting';
    const last = options.previous as CollapsePlayback | undefined;
    // Once something else has cancelled it, the panel has its own style again.
    const previous = last?.clock && last.clock.playState !== 'idle' ? last : undefined;
    const fade: Tween[] =
      fades || options.keepSpace ? [{ element, ends: [{ opacity: 0 }, {}] }] : [];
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
    if (process.env.NODE_ENV !== 'production') checkDisplay(element, theme.name, [axis.size]);

    const goesOn = previous?.segment.to === (isShutting ? 0 : 1);
    if (!previous) settle(options, isShutting ? undefined : 'added');
    else if (!goesOn || isOver(previous)) settle(options, goesOn ? undefined : 'turn');
    if (previous && goesOn && isShutting) {
      yield WRITE;
      return previous;
    }

    const current = previous && computedValues(element, Object.keys(previous.shut));
    const isAbsent = (child: Element): boolean => isMoving(child) && child.dataset.phase === state;
    const spacing =
      previous?.spacing ??
      (collapsedSize ? [] : yield* spacingWithout([element], isAbsent, staysHidden));

    yield WRITE;
    const isTableRow = element.matches('tr');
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
    // It takes the time that was left, or its share of the whole if the new size is further off.
    const segment = hasNewGoal
      ? planSegment(
          { ...options, carryVelocity: ({ timing }) => !!physicsOf(timing) },
          Math.abs(natural - now) / Math.max(natural, now, 1),
        )
      : planSegment(options);
    if (hasNewGoal) retarget(segment.timing, previous, [natural - now]);
    if (hasNewGoal && isTableRow) segment.from = now / natural;
    const { timing, from, to } = segment;
    const followContent = to && !waitsForView ? watchContent(element, [axis]) : undefined;
    const mayLosePlace = isShutting && axis === VERTICAL && startsAboveView(element);
    const tweens = [...geometry.tweens, ...spacingTweens(spacing), ...fade];
    if (isTableRow && !collapsedSize) glideColumns({ row: element, tweens });
    for (const tween of tweens) persistAnimations(tween.element);

    yield RESIZE;
    releaseSpacing();
    const clock = animate(element, panelKeyframes(open, geometry, current, segment), timing);
    const animations = [clock, ...playTweens(tweens, timing, from, to)];
    const stopFollowing = followContent?.(options.replan);
    // Otherwise it keeps the page between its two ends.
    if (overshoots(timing.easing) || isTableRow)
      guardAnimations(parentOf(element), animations, { goesFurther: true });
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
