import { recordFrames } from 'afterpaint/testing';
import { DURATION } from './entrances';

export interface Frame {
  /** Milliseconds since the first frame that had the element. */
  time: number;
  opacity: number;
  /** Pixels below its resting place. */
  offset: number;
}

/** The shortest recording, so that an entrance which never played still fills its plot. */
export const MIN_LENGTH = DURATION + 50;

/** Rounded, since the kit starts a fade at 1e-7, for Largest Contentful Paint. */
export const opacityOf = (element: Element): number =>
  Number(Number(getComputedStyle(element).opacity).toFixed(6));

function read(slot: Element, time: number): Frame | undefined {
  const element = slot.firstElementChild;
  if (!element) return;
  return {
    time,
    opacity: opacityOf(element),
    offset: element.getBoundingClientRect().top - slot.getBoundingClientRect().top,
  };
}

/** Records the element that appears in `slot`, from its first paint until it is at rest. */
export async function recordEntrance(slot: Element, signal: AbortSignal): Promise<Frame[]> {
  let start: number | undefined;
  const frames = await recordFrames(
    (now) => {
      if (slot.firstElementChild) start ??= now;
      return read(slot, now - (start ?? now));
    },
    { signal, until: (frame) => frame?.opacity === 1 && frame.time >= MIN_LENGTH },
  );
  return frames.filter((frame) => frame !== undefined);
}
