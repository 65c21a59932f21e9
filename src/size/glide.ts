import { enqueue, type Job } from '../paint/batch';
import { carryOn } from '../playback/clock';
import { animate, ownPlayback, type Playback } from '../playback/playback';
import { isMotionReduced, type ReducedMotion } from '../playback/reducedMotion';
import { isSkipping } from '../playback/skip';
import { themeOf } from '../playback/theme';
import { carryVelocity, readTiming, type Timing, type TimingProps } from '../playback/timing';
import { unwatch, watch } from '../playback/watch';
import { windowOf } from '../shared/environment';
import { HORIZONTAL, VERTICAL } from './axes';
import { followContent, sizeOfContent } from './followContent';
import { lift, retimeInFlight } from './retarget';
import { differs, isPlainBlock, measureBox, type Box } from './box';
import { keepScroll, readScrollTops, type ScrollTops } from './keepScroll';
import { noteChildren, steadyStyle, withoutEscapingMargin } from './hold';

export type { Box };

export type GlideAxis = 'height' | 'width' | 'both';

export interface GlideOptions {
  /** The component's name, for warnings. */
  name: string;
  /** The entrance's timing is used. What is left out comes from the theme. */
  props: TimingProps;
  /** The setting from `ReducedMotionContext`. With reduced motion, nothing glides. */
  reducedMotion: ReducedMotion;
  /**
   * Which of its sizes glide.
   * @default 'height'
   */
  axis?: GlideAxis;
  /**
   * Hide what overflows on the way.
   * @default false
   */
  clip?: boolean;
  /** Where the scrollers around it were before the change. */
  scrollTops?: ScrollTops;
  /** Called in a batch's reads, when a glide has left the element at rest, at its natural size. */
  onRest?: (box: Box | undefined) => void;
}

interface Glide extends Playback {
  from: Box;
  to: Box;
  /** The longest distance since it was last at rest, which is what takes the whole duration. */
  span: number;
  /** Takes the top margin off the child that is first now. */
  marginHold?: Animation;
  options: GlideOptions;
}

const glides = /* @__PURE__ */ new WeakMap<Element, Glide>();
/** The job that speaks for each element: the last to have started. */
const planners = /* @__PURE__ */ new WeakMap<Element, object>();

/** False once something else has cancelled the glide. */
export const isGliding = (element: Element): boolean =>
  (glides.get(element)?.animations[0]?.playState ?? 'idle') !== 'idle';

/**
 * The element's box as it is now, at rest or on its way; nothing if it is hidden or inline. Read it
 * before the content changes, as in `getSnapshotBeforeUpdate`, and give it to `glide`.
 */
export const readBox = (element: HTMLElement): Box | undefined =>
  measureBox(element, isGliding(element));

/** Gives the element its natural size at once. Call it on unmount. */
export function stopGlide(element: Element): void {
  planners.delete(element);
  release(element);
}

function release(element: Element): void {
  const playing = glides.get(element);
  glides.delete(element);
  unwatch(playing);
  playing?.stop();
}

/**
 * A job for `enqueue` that takes the element from `seen` to its natural size, and leaves nothing on
 * it. If it is gliding already it sets off from where it is, or goes on if its goal is the same. On
 * the way it follows its content, which is neither stretched nor squeezed.
 *
 * Its steps are always: 1 read; 2 write, which lifts the glide under way; 3 read the natural
 * layout; 4 write, which starts the glide; 5 read and 6 write, which hold flex items at their size.
 * So make your own changes to the layout by step 2, and expect the starting size after step 4.
 *
 * A `table` keeps its natural size and its bottom margin glides. Parts of a table do not glide.
 */
export function* glide(element: HTMLElement, seen: Box | undefined, options: GlideOptions): Job {
  if (isSkipping()) return stopGlide(element);
  const { name, props, reducedMotion, axis = 'height', clip, onRest } = options;
  const token = {};
  const isStale = (): boolean => planners.get(element) !== token;
  planners.set(element, token);
  const previous = isGliding(element) ? glides.get(element) : undefined;
  const from = previous ? readBox(element) : seen;
  const scrollTops = seen ? options.scrollTops : previous && readScrollTops(element);
  yield;
  if (isStale()) return;
  const putBack = previous && lift(previous);
  yield;

  const theme = themeOf(element, name);
  const { display } = theme.style;
  const to = measureBox(element, false);
  const keys: (keyof Box)[] = [];
  if (from && to && !/table-/.test(display) && !isMotionReduced(reducedMotion, windowOf(element))) {
    const hasMargins = display === 'table' || isPlainBlock(element, theme.style);
    if (axis !== 'width') keys.push('height');
    if (axis !== 'width' && hasMargins) keys.push('marginTop', 'marginBottom');
    const widths = [from, previous?.from ?? to].map(({ width }) => width);
    if (axis !== 'height' && widths.some((width) => differs(width, to.width))) keys.push('width');
  }
  const isAway = (box: Box): boolean => keys.some((key) => to && differs(box[key], to[key]));
  const marginHold = keys.includes('marginTop') ? withoutEscapingMargin(element) : undefined;
  // Near its end a glide is all but there, and a spring passes through its goal.
  const goesOn = previous && keys.length && !isAway(previous.to) && !hasEnded(previous);
  if (!from || !to || (!goesOn && !isAway(from))) {
    if (!isStale()) onRest?.(to);
    yield;
    if (!isStale()) release(element);
    return;
  }

  const axes = [VERTICAL, HORIZONTAL].filter(({ size }) => keys.includes(size));
  const first = { ...from };
  if (display === 'table') {
    first.marginBottom += from.height - to.height;
    first.height = to.height;
  }
  const steady = steadyStyle(element, axes, clip);
  // Content that wraps on the way must not push the page about.
  if (axis === 'width') steady.height = `${to.height}px`;
  const changedChildren = noteChildren(element, axes);
  const contentSizes = axes.map((along) => sizeOfContent(element, along));
  const restoreScroll = keepScroll(scrollTops);
  const timing = readTiming(theme, props, false);
  const span = goesOn ? previous.span : retime(timing, keys, from, to, previous);
  yield;
  if (isStale()) return;

  const at = (box: Box): Keyframe => ({
    ...steady,
    ...Object.fromEntries(keys.map((key) => [key, `${box[key]}px`])),
  });
  if (goesOn) {
    previous.options = options;
    putBack?.();
    holdFirstChild(previous, marginHold);
    yield;
    return restoreScroll();
  }
  release(element);
  const clock = animate(element, [at(first), at(to)], timing);
  if (previous) carryOn(clock);
  const playback = ownPlayback([clock]);
  const lookAgain = (): void => enqueue(glide(element, undefined, playing.options));
  const followers = axes.map((along, index) =>
    followContent(element, along, contentSizes[index] as number, lookAgain),
  );
  const playing: Glide = {
    ...playback,
    from,
    to,
    span,
    options,
    stop() {
      playback.stop();
      for (const stopFollowing of followers) stopFollowing();
    },
  };
  glides.set(element, playing);
  holdFirstChild(playing, marginHold);
  watch(playing, () => {
    // The content may have changed unseen, so the last frame holds until that has been checked.
    if (element.ownerDocument.hidden) release(element);
    lookAgain();
  });
  yield;

  restoreScroll();
  const holds = changedChildren();
  yield;
  if (glides.get(element) !== playing) return;
  for (const [child, held] of holds) playing.animations.push(animate(child, [held, held], HELD));
}

/** Over at once, so that it never delays the end, and filled until it is cancelled. */
const HELD: Timing = { duration: 0, delay: 0, easing: 'linear' };

function holdFirstChild(playing: Glide, hold: [Element, Keyframe] | undefined): void {
  playing.marginHold?.cancel();
  playing.marginHold = hold && animate(hold[0], [hold[1], hold[1]], HELD);
  if (playing.marginHold) playing.animations.push(playing.marginHold);
}

const hasEnded = ({ animations: [clock] }: Glide): boolean => clock?.playState === 'finished';

/** Fits `timing` to a glide that takes over from another. Returns the span. */
function retime(timing: Timing, keys: (keyof Box)[], from: Box, to: Box, previous?: Glide): number {
  const change = (key: keyof Box): number => Math.abs(to[key] - from[key]);
  const key = keys.reduce((a, b) => (change(a) < change(b) ? b : a));
  const span = Math.max(change(key), previous?.span ?? 0);
  if (!previous) return span;

  const clock = previous.animations[0] as Animation;
  const ratio = (previous.to[key] - previous.from[key]) / (to[key] - from[key]);
  const { easing } = timing;
  retimeInFlight(timing, clock);
  // A reversal starts from a standstill, so it keeps the theme's easing.
  if (ratio < 0) timing.easing = easing;
  if (!carryVelocity(timing, clock, ratio)) timing.duration *= change(key) / span;
  return span;
}
