import { enqueue, inStep, joinBatch, onAfterPaint, READ, REVIEW } from '../../core';
import { useRetainedEffect, WRITE } from '../../core';
import type { Job } from '../../core';
import { canPaint, onMutation, parentBox, React, ReducedMotionContext } from '../../utils';
import { useIsomorphicLayoutEffect, windowOf } from '../../utils';
import type { ElementRef, Undo } from '../../utils';
import { observe } from '../observe';
import { readSize } from '../readSize';
import { scrollBeforeChange, type ScrollPositions } from '../scrollport/keepScroll';
import type { GlideAxis } from './axes';
import { differs, type Box } from './box';
import { resizingAnimationsIn, sizesItself } from './followContent';
import { glide, isGliding, readBox, stopGlide, type GlideOptions } from './glide';

/**
 * Makes an element glide whenever its natural size changes.
 * @returns The ref for that element.
 */
export function useAutoSize(options: Omit<FollowOptions, 'motionSetting'>): ElementRef {
  const motionSetting = React.useContext(ReducedMotionContext);
  const [own] = React.useState(createFollower);
  useIsomorphicLayoutEffect(() => own.follow({ ...options, motionSetting }));
  useRetainedEffect(own.connect);
  return own.ref;
}

// Effects start and stop it, and not the ref: React sets an inline ref anew on every render.
function createFollower() {
  let element: Element | null | undefined;
  let followed: typeof element;
  let latest: FollowOptions;
  let stop: Undo | undefined;
  function follow(options: FollowOptions, next = element): void {
    latest = options;
    if (next === followed) return;
    stop?.();
    followed = next;
    stop = next && canPaint() ? followSize(next as HTMLElement, () => latest) : undefined;
  }
  const ref: ElementRef = (next) => void (element = next);
  return { ref, follow, connect: (): Undo => () => follow(latest, null) };
}

/** Whether `as` names a tag that sits in a line of text, where it can have no size of its own. */
export const isInlineTag = (as: unknown): boolean =>
  typeof as === 'string' && /^(a|b|code|em|i|label|output|small|span|strong|time)$/.test(as);

interface FollowOptions extends Omit<GlideOptions, 'clip' | 'onRest' | 'scroll'> {
  axis?: GlideAxis | undefined;
  /** Its width is its content's. Otherwise a new width with the same DOM comes from outside. */
  hugsContent?: boolean | undefined;
}

/** Makes the element glide whenever its natural size changes. Returns a function that stops. */
function followSize(element: HTMLElement, latest: () => FollowOptions): () => void {
  sizesItself.add(element);
  /** Its box when it was last at rest. Nothing while it glides or is hidden. */
  let seen: Box | undefined;
  let seenParentWidth: number | undefined;
  let isPainted = false;
  let isQueued = false;
  let isStopped = false;
  let hasNewContent = false;
  let findScroll: Job<ScrollPositions> | undefined;

  const parentWidth = (): number | undefined => parentBox(element)?.clientWidth;
  const onRest = (box: Box | undefined): void => {
    seen = box;
    seenParentWidth = parentWidth();
  };

  const takeLastStep = (): unknown => isGliding(element) || onRest(readBox(element));
  let lead: Animation | undefined;
  function isLedByContent(): boolean {
    const [found] = resizingAnimationsIn(element, latest().axis);
    if (found !== lead) found?.finished.then(takeLastStep, () => {});
    return !!(lead = found);
  }

  function* check(): Job {
    const scroll = findScroll && (yield* findScroll);
    const isFromDom = hasNewContent;
    isQueued = hasNewContent = false;
    findScroll = undefined;
    if (isStopped) return;
    // On a slow page, a glide inside may be over before any frame has shown it.
    if (isFromDom) joinBatch(inStep(REVIEW, isLedByContent));
    const options = { ...latest(), clip: true, onRest, scroll };
    if (isGliding(element)) return yield* glide(element, undefined, options);

    const from = seen;
    const now = readBox(element);
    if (!from || !now || !isPainted || JSON.stringify(from) === JSON.stringify(now)) {
      return onRest(now);
    }
    const mayBeFromOutside = !isFromDom && differs(from.width, now.width);
    if ((mayBeFromOutside && !options.hugsContent) || (!isFromDom && isLedByContent())) {
      return onRest(now);
    }

    seen = undefined;
    yield* glide(element, from, options);
    yield READ;
    if (!isGliding(element)) return;
    if (mayBeFromOutside && parentWidth() !== seenParentWidth) {
      // A parent that only wraps it would have gone back to its old width by now.
      yield WRITE;
      stopGlide(element);
      yield READ;
      onRest(readBox(element));
    } else if (isLedByContent()) {
      // A glide inside began along with this one, which may leave nothing to do here.
      yield* glide(element, undefined, options);
    }
  }

  function queueCheck(): void {
    if (!isQueued) enqueue(check());
    isQueued = true;
  }

  // A change to the DOM is taken up before any resize observer on the page hears of it. It is also
  // the only sign of a change while the size is held.
  const disconnect = onMutation(element, (records) => {
    hasNewContent ||= records.some((each) => each.target !== element || !each.attributeName);
    // Only removals and attribute changes can shrink the box.
    const mayShrink = records.some((each) => each.attributeName || each.removedNodes.length);
    if (seen && !isQueued && mayShrink) findScroll = scrollBeforeChange(element, seen.height);
    queueCheck();
  });

  let lastRead: string | undefined;
  const unobserve = observe(element, () => {
    const read = isGliding(element) ? 'gliding' : JSON.stringify(readSize(element));
    if (read === lastRead) return undefined;
    lastRead = read;
    // Reporting the start of a glide as a change keeps "ResizeObserver loop" from being raised.
    return () => isGliding(element) || queueCheck();
  });
  const stopWaiting = onAfterPaint(() => (isPainted = true), windowOf(element));

  return () => {
    isStopped = true;
    stopWaiting();
    unobserve();
    disconnect();
    stopGlide(element);
  };
}
