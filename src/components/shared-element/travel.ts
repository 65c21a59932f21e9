import { readSize } from '../../measure/readSize';
import type { Job } from '../../paint/batch';
import { toKeyframe } from '../../playback/keyframePlayer';
import { comingFrame, headStart, type Frame } from '../../playback/headStart';
import { animate, ownPlayback, type Playback } from '../../playback/playback';
import { themeOf } from '../../playback/theme';
import { carryVelocity, readTiming, type TimingProps } from '../../playback/timing';
import { watch } from '../../playback/watch';

export interface Trip extends Playback {
  /** How far each edge moves, in viewport pixels. */
  path: number[];
  firstFrame: Frame;
}

/** Where an element was last seen, and the trip that it was on. */
export interface Origin {
  rect: DOMRect;
  trip?: Trip;
}

const EDGES = ['left', 'top', 'right', 'bottom'] as const;

const dot = (a: number[], b: number[]): number =>
  a.reduce((sum, value, index) => sum + value * (b[index] ?? 0), 0);

/** Plays a transform that starts the element on `origin` and ends as none. */
export function* travel(
  element: HTMLElement,
  { rect: from, trip: previous }: Origin,
  props: TimingProps,
): Job<Trip | undefined> {
  const to = element.getBoundingClientRect();
  const size = readSize(element);
  const path = EDGES.map((edge) => to[edge] - from[edge]);
  if (!size || !to.width || !to.height || dot(path, path) < 0.01) return undefined;

  const theme = themeOf(element, 'SharedElement');
  const [originX = 0, originY = 0] = theme.style.transformOrigin.split(' ').map(parseFloat);
  const scaleX = from.width / to.width;
  const scaleY = from.height / to.height;
  // The element's own pixels differ from the viewport's inside a scaled ancestor.
  const x = ((from.left - to.left) * size.width) / to.width - originX * (1 - scaleX);
  const y = ((from.top - to.top) * size.height) / to.height - originY * (1 - scaleY);
  const transform = `translate(${x}px,${y}px) scale(${scaleX},${scaleY})`;
  const start = { ...toKeyframe(element, 'transform', transform), offset: 0 };

  const timing = readTiming(theme, props, false);
  const clock = previous?.animations[0];
  if (previous && clock?.currentTime != null) {
    timing.delay = -headStart(clock, previous.firstFrame);
    // One easing can carry only the part of the velocity that lies along the new path.
    carryVelocity(timing, clock, dot(previous.path, path) / dot(path, path));
  }
  yield;

  const trip = {
    ...ownPlayback([animate(element, [start], timing)]),
    path,
    firstFrame: comingFrame(),
  };
  watch(trip, trip.stop);
  return trip;
}
