'use client';
import { flushBeforePaint } from '../core';
import { useReducedMotion } from '../transition/useReducedMotion';
import { canPaint, checkPixels, React, useIsomorphicLayoutEffect, type Undo } from '../utils';
import { BottomAnchor } from './stick/BottomAnchor';

export interface StickToBottomOptions {
  /**
   * A reader who scrolls down to within this many pixels of the bottom is followed again.
   * @default 32
   */
  threshold?: number | undefined;
}

export interface ScrollToBottomOptions {
  /**
   * With reduced motion, `smooth` is instant too.
   * @default 'instant'
   */
  behavior?: 'instant' | 'smooth' | undefined;
}

export interface StickToBottom {
  /** For the element that scrolls. */
  scrollRef: (element: Element | null) => void;
  /** For the element inside it that holds the rows and grows with them. */
  contentRef: (element: Element | null) => void;
  /** True while the bottom is followed, and on the server. False once the reader has scrolled up. */
  isAtBottom: boolean;
  /** Goes to the bottom and follows it again. It can be an event handler as it is. */
  scrollToBottom: (options?: ScrollToBottomOptions | React.SyntheticEvent) => void;
}

/**
 * Starts a scroller at its bottom and keeps it there as content grows. Once the reader scrolls up,
 * it holds the row that they are reading instead, whatever is added above or below.
 */
export function useStickToBottom({ threshold }: StickToBottomOptions = {}): StickToBottom {
  const [isAtBottom, setIsAtBottom] = React.useState(true);
  const [link] = React.useState(() => createLink(setIsAtBottom));
  const isReduced = useReducedMotion();

  useIsomorphicLayoutEffect(() => {
    link.threshold = Math.max(1, checkPixels('useStickToBottom', ['threshold', threshold], 32));
    link.isReduced = isReduced;
  }, [link, threshold, isReduced]);

  const scrollToBottom = React.useCallback<StickToBottom['scrollToBottom']>(
    (options) => {
      const isSmooth = (options as ScrollToBottomOptions | undefined)?.behavior === 'smooth';
      link.bottomAnchor?.scrollToBottom(isSmooth && !link.isReduced);
    },
    [link],
  );

  return { scrollRef: link.scrollRef, contentRef: link.contentRef, isAtBottom, scrollToBottom };
}

/** Keeps a `BottomAnchor` on whichever pair of elements has the refs. */
function createLink(report: (isAtBottom: boolean) => void) {
  const elements: { scroll?: Element | null; content?: Element | null } = {};
  let unwatch: Undo | undefined;

  // Not done in the refs themselves: one that is merged inline is emptied and set on each render.
  function connect(): void {
    const { scroll: scroller, content } = elements;
    const old = link.bottomAnchor;
    const isSamePair = old && old.scroller === scroller && old.content === content;
    if (isSamePair && unwatch) return;
    unwatch?.();
    unwatch = undefined;
    if (!scroller || !content) return;

    // The same pair comes back when Suspense or Activity reveals it, and goes on where it was.
    const bottomAnchor = (link.bottomAnchor = isSamePair
      ? old
      : new BottomAnchor(scroller, content, link));
    if (old?.scroller !== scroller) bottomAnchor.respectPosition();
    unwatch = bottomAnchor.watch();
    flushBeforePaint(() => report(bottomAnchor.isFollowing));
  }

  const refFor = (role: keyof typeof elements) => (element: Element | null) => {
    elements[role] = element;
    if (canPaint()) void Promise.resolve().then(connect);
  };

  const link = {
    threshold: 0,
    isReduced: false,
    bottomAnchor: undefined as BottomAnchor | undefined,
    report,
    scrollRef: refFor('scroll'),
    contentRef: refFor('content'),
  };
  return link;
}
