import { persistAnimations, planSegment, startAnimation } from '../animation';
import { inTurns, isMotionReduced, isOver, MEASURE, RESIZE, WRITE } from '../core';
import type { Playback, Player } from '../core';
import { contentRectOf, stretchOf, VERTICAL } from '../layout';
import { computedValues, phaseOf, px, undoAll, windowOf } from '../utils';
import { measureOpen, measureShut, panelKeyframes, type PanelStyle } from './geometry';
import { panels, staysBelowWindow } from './surroundings';

interface PanelPlayback extends Playback {
  shut: PanelStyle;
}

/** Opens and shuts a panel. An opening one follows its content if that changes size. */
export const litePlayer = (fades: boolean | undefined): Player =>
  function* (options) {
    const { element, state } = options;
    panels.add(element);
    const isReduced = isMotionReduced(options.motionSetting);
    const previous = options.previous as PanelPlayback | undefined;
    const current = previous && computedValues(element, Object.keys(previous.shut));
    if (previous) {
      yield WRITE;
      for (const { effect } of previous.animations) (effect as KeyframeEffect).target = null;
    } else if (
      state === 'entering' ||
      options.keepSpace ||
      (isReduced && !fades) ||
      (yield* staysBelowWindow(element))
    ) {
      return undefined;
    } else persistAnimations(element);

    yield MEASURE;
    const open = measureOpen(element, VERTICAL);
    const geometry = measureShut(element, VERTICAL, open);
    const hasNewGoal = state === 'entering' && previous?.segment?.to;
    const now = px(current?.height);
    const goal = px(open.height);
    const distance = hasNewGoal ? Math.abs(goal - now) : 0;
    if (hasNewGoal && distance < 0.5 && isOver(previous)) return undefined;
    // The glide takes the time that was left, or its share of the whole if the new size is further off.
    const segment = planSegment(options, distance / Math.max(goal, now, 1));
    const { from, to, timing } = segment;
    const { height } = contentRectOf(element);
    if (fades) geometry.tweens.push({ element, ends: [{ opacity: 0 }, {}] });

    yield RESIZE;
    const animations = geometry.tweens.map((tween) =>
      startAnimation(tween.element, stretchOf(tween.ends, from, to), timing),
    );
    if (!isReduced)
      animations.unshift(
        startAnimation(element, panelKeyframes(open, geometry, current, segment), timing),
      );
    // An animation waits for its first frame, and would stand still while content grows in every frame.
    if (hasNewGoal) for (const each of animations) each.startTime = each.timeline!.currentTime;
    const stopLooking = inTurns(windowOf(element), () => {
      const isOpening = phaseOf(element) === 'entering';
      if (isOpening && Math.abs(contentRectOf(element).height - height) > 0.5) options.replan();
    });
    const stop = undoAll([stopLooking, () => animations.forEach((each) => each.cancel())]);
    return { animations, segment, shut: geometry.shut, recheck: !!to, stop };
  };
