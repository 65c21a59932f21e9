import { animate, cancelling, detachEffects, hold, KIT, overshoots } from '../../animation';
import { persistAnimations, timingOf } from '../../animation';
import { asLatestJob, dropJob, enqueue, isMotionReduced, isSkipping, MEASURE } from '../../core';
import { RESIZE, unwatch, watch, WRITE } from '../../core';
import type { Job, Playback, TimingProps } from '../../core';
import { native, undoAll, type ReducedMotion, type Undo } from '../../utils';
import { clampedPositions, readPositions, restorePositions } from '../scrollport/keepScroll';
import type { ScrollPositions } from '../scrollport/keepScroll';
import { growing, guardAnimations, takeBackGutter } from '../scrollport/scrollbars';
import { scrollersFrom } from '../scrollport/scroller';
import type { GlideAxis } from './axes';
import { axesOf, fitTiming, growthOf, isAwayFromGoal, keyframesOf, measureBox } from './box';
import { sizeChangeOf } from './box';
import type { Box, RunningGlide, SizeChange } from './box';
import { layoutRectOf, previewEnds, resizingAnimationsIn, watchContent } from './followContent';
import { noteChildren, withoutEscapingMargin } from './hold';
import { keepBelowInView, startsAboveView } from './keepPlace';

export interface GlideOptions {
  /** The component's name, for warnings. */
  name: string;
  /** The entrance's timing is used. What is left out comes from the theme. */
  props: TimingProps;
  /** The setting from `ReducedMotionContext`. With reduced motion, nothing glides. */
  motionSetting: ReducedMotion;
  /** Which of its sizes glide, if not its height. A function is asked once the natural layout is there. */
  axis?: GlideAxis | (() => GlideAxis) | undefined;
  /** It holds boxes that glide side by side. The tallest of those may shrink first and grow later. */
  isShelf?: boolean;
  /** Hide what overflows on the way. */
  clip?: boolean | undefined;
  /** What moves its content on the way to the same goal, and is detached to find that goal. */
  along?: (() => Animation[]) | undefined;
  /** Where the scrollers around it were before the change. */
  scroll?: ScrollPositions | undefined;
  /** Called in the step `MEASURE`, when a glide has left the element at its natural size. */
  onRest?: (box: Box | undefined) => void;
}

interface Glide extends Playback, RunningGlide {
  /** Takes the top margin off the child that is first now. */
  marginHold?: [Animation, child: Element, margin: unknown];
  options: GlideOptions;
  lookAgain(): void;
}

const glides = /* @__PURE__ */ new WeakMap<Element, Glide>();

/** False once something else has cancelled the glide. */
export const isGliding = (element: Element): boolean =>
  (glides.get(element)?.clock.playState ?? 'idle') !== 'idle';

/**
 * The element's box as it is now, at rest or on its way; nothing if it is hidden or inline. Read it
 * before the content changes, as in `getSnapshotBeforeUpdate`, and give it to `glide`.
 */
export const readBox = (element: HTMLElement): Box | undefined =>
  measureBox(element, isGliding(element));

export const glideOf = (element: Element): (RunningGlide & Playback) | undefined =>
  isGliding(element) ? glides.get(element) : undefined;

/** Gives the element its natural size at once. Call it on unmount. */
export function stopGlide(element: Element): void {
  dropJob(element);
  release(element);
}

function release(element: Element): void {
  const playing = glides.get(element);
  glides.delete(element);
  unwatch(playing);
  playing?.stop();
}

/**
 * A job that takes the element from `seen` to its natural size, and leaves nothing on it. If it is
 * gliding already it sets off from where it is, or goes on if its goal is the same. On the way it
 * follows its content, which is neither stretched nor squeezed.
 */
export const glide = (element: HTMLElement, seen: Box | undefined, options: GlideOptions): Job =>
  asLatestJob(element, steps(element, seen, options));

/** Waits to measure until the panels of the batch have started: what holds one leaves the moving to it. */
export function* afterPanels(): Job {
  yield RESIZE;
  yield MEASURE;
}

function* steps(element: HTMLElement, seen: Box | undefined, options: GlideOptions): Job {
  if (isSkipping()) return release(element);
  const previous = isGliding(element) ? glides.get(element) : undefined;
  const from = previous ? readBox(element) : seen;
  const scroll = seen ? options.scroll : previous && readPositions(scrollersFrom(element));

  yield WRITE;
  const putBack = previous && detachEffects(previous.animations);
  const putBackAlong = detachEffects((!seen && options.along?.()) || []);

  yield* afterPanels();
  if (options.isShelf) yield* afterPanels();
  const now = measureBox(element, false);
  const mayGlide = from && now && !isMotionReduced(options.motionSetting);
  // A panel or a box inside may be on its own way. The goal is then where that ends.
  const inner =
    mayGlide && (options.isShelf || JSON.stringify(from) !== JSON.stringify(now))
      ? resizingAnimationsIn(element).filter(isKits)
      : [];
  let endPreview: Undo | undefined;
  if (inner[0]) {
    yield WRITE;
    endPreview = previewEnds(element.getAnimations({ subtree: true }).filter(isKits));
    yield MEASURE;
  }
  const to = inner[0] ? measureBox(element, false) : now;
  const { axis = 'height' } = options;
  const sizeChange =
    mayGlide &&
    sizeChangeOf(element, from, to!, typeof axis === 'string' ? axis : axis(), previous);
  const goesOn = sizeChange && previous && hasSameGoal(previous, sizeChange, !!inner[0]);
  const isNeeded =
    goesOn ||
    (options.isShelf && inner[0]) ||
    (sizeChange && isAwayFromGoal({ ...sizeChange, to: now }, from));
  if (!sizeChange || !isNeeded) {
    options.onRest?.(now);
    yield RESIZE;
    endPreview?.();
    putBackAlong();
    return release(element);
  }
  const start = goesOn ? undefined : planStart(element, sizeChange, options, previous, !!inner[0]);
  const firstChild = sizeChange.keys.includes('marginTop') && withoutEscapingMargin(element);
  const changedChildren = start && noteChildren(element, axesOf(sizeChange));
  const lostScroll = clampedPositions(scroll);

  yield RESIZE;
  endPreview?.();
  putBackAlong();
  if (goesOn) putBack?.();
  const playing = start?.() ?? (previous as Glide);
  playing.options = options;
  // The box holds its size for as long as the content is on its way.
  if (inner[0])
    void Promise.allSettled(inner.map(({ finished }) => finished)).then(
      () => isGliding(element) && playing.lookAgain(),
    );
  holdFirstMargin(playing, firstChild || undefined);

  yield MEASURE;
  scroll?.forEach((_, scroller) => takeBackGutter(scroller));
  restorePositions(lostScroll);
  const mayLosePlace = start && growthOf(sizeChange) < 0 && startsAboveView(element);
  const holds = changedChildren?.() ?? [];

  yield RESIZE;
  for (const [child, style] of holds) playing.animations.push(hold(child, style));
  if (start) guardScrollbarsAround(element, playing);
  if (mayLosePlace) keepBelowInView(element, -growthOf(sizeChange), () => isGliding(element));
}

/** One that is still right is left alone: a new one would win over the child's own glide. */
function holdFirstMargin(playing: Glide, [child, style]: [Element?, Keyframe?] = []): void {
  const [animation, lastChild, margin] = playing.marginHold ?? [];
  if (lastChild === child && margin === style?.marginTop) return;
  animation?.cancel();
  playing.marginHold = child && style && [hold(child, style), child, style.marginTop];
  if (playing.marginHold) playing.animations.push(playing.marginHold[0]);
}

function guardScrollbarsAround(element: Element, playing: Glide): void {
  const { clock, animations, keys, options } = playing;
  // A table glides by a margin, which WebKit lets out past a minimum height.
  const isPlain =
    !keys.includes('width') &&
    !native(element).matches('table') &&
    !overshoots(playing.timing.easing);
  guardAnimations(element, [clock], {
    rest: () => detachEffects([...animations, ...(options.along?.() ?? [])]),
    goesFurther: !isPlain,
    ...(isPlain && growing(Math.max(growthOf(playing), 0))),
  });
}

// Near its end a glide is all but there, and a spring passes through its goal.
const hasSameGoal = ({ clock, to }: Glide, sizeChange: SizeChange, waits: boolean): boolean =>
  sizeChange.keys.length > 0 &&
  !isAwayFromGoal(sizeChange, to) &&
  (waits || clock.playState !== 'finished');

const isKits = ({ id }: Animation): boolean => id === KIT;

/** Reads, at the natural size, what a new glide needs. Returns the write. */
function planStart(
  element: HTMLElement,
  sizeChange: SizeChange,
  options: GlideOptions,
  previous: Glide | undefined,
  takesWholeTime: boolean,
): () => Glide {
  if (!previous) persistAnimations(element);
  const keyframes = keyframesOf(element, sizeChange, options.clip);
  const timing = timingOf(element, options.name, options.props);
  const fitted = fitTiming(sizeChange, timing, previous, takesWholeTime);
  const followContent = options.along
    ? watchContent(element, axesOf(sizeChange), layoutRectOf, 1.5)
    : watchContent(element, axesOf(sizeChange));

  return () => {
    release(element);
    const lookAgain = (): void => enqueue(glide(element, undefined, playing.options));
    const clock = animate(element, keyframes, timing);
    const animations = [clock];
    const stop = undoAll([cancelling(animations), followContent(lookAgain)]);
    const playing: Glide = {
      ...sizeChange,
      ...fitted,
      clock,
      animations,
      options,
      stop,
      lookAgain,
    };
    glides.set(element, playing);
    watch(playing, () => {
      // The content may have changed unseen, so the last frame holds until that has been checked.
      if (element.ownerDocument.hidden) release(element);
      lookAgain();
    });
    return playing;
  };
}
