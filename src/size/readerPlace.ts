import { parentBox } from '../measure/parentBox';
import { inStep, joinBatch, type Job } from '../paint/batch';
import { READ, REVIEW, WRITE } from '../paint/steps';
import { hold } from '../playback/animate';
import { scrollersFrom } from '../scrollport/around';
import { keepPlace, scrollerLeftAt } from '../scrollport/keepPlace';
import { readPositions, type ScrollPositions } from '../scrollport/keepScroll';
import { isElement, neighbourOf } from './flow';

/** The first element below a box, which rises as that shrinks. */
export function elementBelow(box: Element): Element | undefined {
  const { bottom } = box.getBoundingClientRect();
  for (let inner: Element | undefined = box; inner; inner = parentBox(inner)) {
    const next = neighbourOf(inner, 'Bottom');
    if (!isElement(next) || next.matches('[inert]')) continue;
    if (next.getBoundingClientRect().bottom > bottom) return next;
  }
  return undefined;
}

/** Whether the reader has scrolled past the top of a box. If not, all below it stays in view. */
export const startsAboveView = (box: Element): boolean =>
  !!scrollerLeftAt(box, box.getBoundingClientRect().top);

/** For a read, before a box shrinks by so many pixels: keeps what is below it in view. */
export function keepBelowInView(box: Element, by: number, isOn: () => boolean): void {
  const marker = elementBelow(box);
  const scroller = marker && scrollerLeftAt(marker, box.getBoundingClientRect().bottom - by);
  if (scroller) keepPlace(marker, scroller, isOn);
}

/** The same for a glide, once the batch has set up its first frame. */
export function keepBelowInViewOnceStarted(...given: Parameters<typeof keepBelowInView>): void {
  joinBatch(inStep(REVIEW, () => keepBelowInView(...given)));
}

/**
 * Content has changed, and the page has not been laid out since. Call this at once, and run the
 * result in a job: it finds where the scrollers were, before a smaller box pulls them back.
 */
export function scrollBeforeChange(box: Element, height: number): Job<ScrollPositions> {
  const floor = hold(box, { minHeight: `${height}px` });
  function* read(): Job<ScrollPositions> {
    const positions = readPositions(scrollersFrom(box));
    yield WRITE;
    floor.cancel();
    yield READ;
    return positions;
  }
  return read();
}

/** Added nodes and text make nothing much smaller. */
export const mayShrink = (records: MutationRecord[]): boolean =>
  records.some(({ attributeName, removedNodes }) => attributeName || removedNodes.length);
