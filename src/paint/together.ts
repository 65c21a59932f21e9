import { addTo } from '../shared/addTo';
import { windowOf } from '../shared/environment';
import { joinBatch, type Job } from './batch';
import type { Step } from './steps';

/** For jobs: collects what they hand in, and calls `run` once with all of it, in the step named. */
export function together<Item>(run: (items: Item[]) => void): (item: Item, step: Step) => void {
  const collected = new Map<Step, Item[]>();
  function* runIn(step: Step): Job {
    yield step;
    const items = collected.get(step) ?? [];
    collected.delete(step);
    run(items);
  }
  return (item, step) => {
    addTo(collected, step, item);
    if (collected.get(step)?.length === 1) joinBatch(runIn(step));
  };
}

/** So many elements at once are not worth a layout of their own. */
export const isLargeBatch = (count: number): boolean => count > 32;

/** Measures at once or, for a large batch, in the frame, which has to lay it out anyway. */
export function measureSoon(
  count: number,
  element: Element | undefined,
  measure: () => void,
): void {
  if (element && isLargeBatch(count)) windowOf(element).requestAnimationFrame(measure);
  else measure();
}
