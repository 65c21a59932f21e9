import { inTurns } from '../paint/frameLoop';
import { MEASURE, RESIZE, WRITE } from '../paint/steps';
import { measureOpen, measureShut, panelKeyframes, type PanelStyle } from '../panel/geometry';
import { panels, staysBelowWindow } from '../panel/surroundings';
import { startAnimation } from '../playback/animate';
import { isOver, planSegment, type Playback, type Player } from '../playback/playback';
import { isMotionReduced } from '../playback/settings';
import { computedValues, px, windowOf } from '../shared/dom';
import { VERTICAL } from '../size/axes';
import { contentRectOf } from '../size/followContent';
import { stretchOf } from '../size/tween';

interface PanelPlayback extends Playback {
  shut: PanelStyle;
}

/** Opens and shuts a panel. An opening one follows its content if that changes size. */
export const panelPlayer = (fades: boolean | undefined): Player =>
  function* (options) {
    const { element, state } = options;
    panels.add(element);
    const isReduced = isMotionReduced(options.reducedMotion);
    const previous = options.previous as PanelPlayback | undefined;
    const current = previous && computedValues(element, Object.keys(previous.shut));
    if (previous) {
      yield WRITE;
      for (const { effect } of previous.animations) (effect as KeyframeEffect).target = null;
    } else if (
      state === 'entering' ||
      (isReduced && !fades) ||
      (yield* staysBelowWindow(element))
    ) {
      return undefined;
    }

    yield MEASURE;
    const open = measureOpen(element, VERTICAL);
    const geometry = measureShut(element, VERTICAL, open);
    const hasNewGoal = state === 'entering' && previous?.segment?.to;
    const [now, goal] = [px(current?.height), px(open.height)];
    const distance = hasNewGoal ? Math.abs(goal - now) : 0;
    if (hasNewGoal && distance < 0.5 && isOver(previous)) return undefined;
    // It takes the time that was left, or its share of the whole if the new size is further off.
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
    // Left to wait for their first frame, they would stand still while content grows in every one.
    if (hasNewGoal) for (const each of animations) each.startTime = each.timeline!.currentTime;
    const stopLooking = inTurns(windowOf(element), () => {
      const isOpening = element.dataset.phase === 'entering';
      if (isOpening && Math.abs(contentRectOf(element).height - height) > 0.5) options.replan();
    });
    return {
      animations,
      segment,
      shut: geometry.shut,
      recheck: !!to,
      stop() {
        animations.forEach((animation) => animation.cancel());
        stopLooking();
      },
    };
  };
