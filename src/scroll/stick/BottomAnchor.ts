import { keyframesIn } from '../../animation';
import { inEachFrame } from '../../core';
import { anchorsItself, jump, observe, onResize, queueCheck, rangeOf } from '../../layout';
import { resizingAnimationsIn, ROUNDING, suspendAnchoring } from '../../layout';
import type { Reader } from '../../layout';
import { isLaidOut, listen, onMutation, px, undoAll, windowOf, type Undo } from '../../utils';
import { placeBookmark, type Bookmark } from './bookmark';
import { onScrollUpInput, watchClicks, type Clicks } from './input';

/** Less than this is a position snapping to device pixels, and not a scroll. */
const NOISE = 0.45;
const GLIDE_MS = 300;

interface Look {
  top: number;
  /** The greatest `top` that there is room for. */
  end: number;
  /** Where the held row still wants `top` after a scroll. Asking for that again is no use. */
  goal?: number;
}

/** The hook's side. */
export interface AnchorSettings {
  threshold: number;
  report(isFollowing: boolean): void;
}

/**
 * Keeps one scroller at its bottom or, once the reader has left that, on the row being read.
 * Whatever moves the scroller between two looks, other than a shrinking range, is the reader.
 */
export class BottomAnchor {
  isFollowing = true;
  #bookmark?: Bookmark;
  #clicks?: Clicks;
  /** Nothing while hidden. */
  #last?: Look;
  /** The range is rounded, and may not show a resize that moves the real end by a pixel. */
  #isResized = false;
  /** How far above the bottom a smooth `scrollToBottom` still is. */
  #gap = 0;
  #stopFrames?: Undo;
  #typingFrame = 0;
  readonly #view: Window & typeof globalThis;

  constructor(
    readonly scroller: Element,
    readonly content: Element,
    private owner: AnchorSettings,
  ) {
    this.#view = windowOf(scroller);
  }

  /** Starts from the present position, and not from the bottom, if someone has scrolled already. */
  respectPosition(): void {
    const { top, end } = this.#look();
    if (top > 0 && end - top > this.owner.threshold) this.isFollowing = false;
  }

  watch(): Undo {
    const { scroller, content } = this;
    const view = this.#view;
    const recheck = (): void => queueCheck(scroller);
    const noteResize = (): void => {
      this.#isResized = true;
      recheck();
    };
    this.#clicks = watchClicks(scroller, content);
    anchorsItself.add(scroller);

    return undoAll([
      this.#clicks.stop,
      suspendAnchoring(scroller),
      observe(scroller, this.#read),
      onResize(scroller, noteResize),
      onResize(content, noteResize),
      // Rows can come and go and leave the height as it was.
      onMutation(scroller, recheck, { childList: true }),
      listen(scroller, 'scroll', recheck),
      onScrollUpInput(scroller, () => this.isFollowing && this.#letGo()),
      listen(view, 'input', this.#onTyping, { capture: true }),
      () => {
        anchorsItself.delete(scroller);
        view.cancelAnimationFrame(this.#typingFrame);
        this.#typingFrame = 0;
        this.#stopGlide();
        this.#last = undefined;
      },
    ]);
  }

  scrollToBottom(isSmooth: boolean): void {
    this.#stopGlide();
    this.#clicks?.forget();
    this.#setFollowing(true);
    const { top, end } = (this.#last = this.#look());
    if (!isSmooth || end - top < ROUNDING) return this.#goToBottom();

    // The browser's own smooth scroll aims at a fixed place, and would miss a bottom that moves on.
    let start: number;
    this.#gap = end - top;
    this.#stopFrames = inEachFrame(this.#view, () => {
      const time = Number(this.#view.document.timeline.currentTime);
      const left = Math.max(0, 1 - (time - (start ??= time)) / GLIDE_MS);
      this.#gap = (end - top) * left ** 3;
      if (!left) this.#stopGlide();
      this.#goToBottom();
    });
  }

  readonly #read: Reader = () => {
    if (!isLaidOut(this.scroller)) return void (this.#last = undefined);
    const last = this.#last;
    const isResized = this.#isResized;
    this.#isResized = false;
    const now = (this.#last = this.#look());
    const moved = last ? now.top - Math.min(last.top, now.end) : 0;
    const isUp = moved < -NOISE && now.end - now.top > ROUNDING;
    const isPulledUp = isUp && this.#mayBePulledUp(now);

    if (!this.isFollowing) return this.#holdRow(now, last, isPulledUp ? 0 : moved);
    if (isUp && !isPulledUp) return () => this.#letGo();
    return isUp || isResized || now.end !== last?.end ? () => this.#follow(now) : undefined;
  };

  /** Lets go of the bottom where that would take what the reader has just clicked out of view. */
  #follow({ top, end }: Look): void {
    const room = this.#clicks?.roomLeft() ?? Infinity;
    if (end - top <= room + ROUNDING) return this.#goToBottom();
    jump(this.scroller, { y: top + room });
    this.#letGo();
  }

  /** A range that shrinks for a moment pulls the scroller up, and leaves no other trace. */
  #mayBePulledUp({ top, end }: Look): boolean {
    if (this.isFollowing && this.#typingFrame) return true;
    return end - top <= shrinkageOf(this.content) + ROUNDING;
  }

  /** @param moved How far the reader has scrolled since the last look. */
  #holdRow(now: Look, last: Look | undefined, moved: number): ReturnType<Reader> {
    const { top, end } = now;
    const held = this.#bookmark?.();
    const goal = held === undefined ? top : held + moved;
    const hasResized = end !== last?.end;

    // The reader was aiming at the bottom as it was painted, not as it is by now.
    const hasComeBack = last && moved > NOISE && last.end - top <= this.owner.threshold;
    const hasBottomComeUp = end < (last?.end ?? Infinity) && end - goal <= ROUNDING;
    if (hasComeBack || hasBottomComeUp) {
      return () => {
        this.#setFollowing(true);
        if (hasResized) this.#goToBottom();
      };
    }

    const renewBookmark = (): void => {
      if (moved || held === undefined) this.#bookmark = placeBookmark(this.scroller, this.content);
    };
    // A scroll from script ends the reader's momentum, so none is made that could not be seen.
    const isAskedAlready = top === last?.top && Math.abs(goal - (last.goal ?? top)) < 0.01;
    if (isAskedAlready) now.goal = goal;
    if (isAskedAlready || !this.#isVisible(goal - top)) return void renewBookmark();
    return () => {
      this.#goToRow(goal, moved);
      renewBookmark();
      this.#last = { ...this.#look(), goal: this.#bookmark?.() };
    };
  }

  /** WebKit cuts the fraction off a position, so a second try that allows for it may come nearer. */
  #goToRow(goal: number, moved: number): void {
    const missAt = (y: number): number => {
      jump(this.scroller, { y });
      return (this.#bookmark?.() ?? NaN) + moved - this.#look().top;
    };
    const miss = missAt(goal);
    if (this.#isVisible(miss) && Math.abs(missAt(goal + miss)) > Math.abs(miss)) missAt(goal);
  }

  #isVisible(distance: number): boolean {
    return Math.abs(distance) > 0.5 / this.#view.devicePixelRatio;
  }

  /** Many composers measure themselves by collapsing for a moment, which makes the scroller taller. */
  readonly #onTyping = (): void => {
    this.#typingFrame ||= this.#view.requestAnimationFrame(() => {
      // The scroll event for that may not come until the next frame.
      if (this.isFollowing) this.#read()?.();
      this.#typingFrame = 0;
    });
  };

  /** Safari reports positions beyond the ends while it bounces. */
  #look(): Look {
    const end = rangeOf(this.scroller).y;
    return { top: Math.max(0, Math.min(this.scroller.scrollTop, end)), end };
  }

  #goToBottom(): void {
    // The range is rounded, so only asking for more is sure to reach the real end.
    jump(this.scroller, { y: rangeOf(this.scroller).y + (this.#gap ? -this.#gap : ROUNDING) });
    this.#last = this.#look();
  }

  #letGo(): void {
    this.#stopGlide();
    this.#last = this.#look();
    this.#setFollowing(false);
    this.#bookmark = placeBookmark(this.scroller, this.content);
  }

  #setFollowing(isFollowing: boolean): void {
    this.#bookmark = undefined;
    this.isFollowing = isFollowing;
    this.owner.report(isFollowing);
  }

  #stopGlide(): void {
    this.#stopFrames?.();
    this.#gap = 0;
  }
}

/**
 * How much height the content is giving up by animation. A glide such as that of `AutoSize` measures
 * where it will end before it sets off, which pulls a scroller at its bottom up by as much.
 */
const shrinkageOf = (content: Element): number =>
  resizingAnimationsIn(content, 'height', true)
    .map(keyframesIn)
    .reduce((sum, each) => sum + Math.max(0, extentOf(each[0]) - extentOf(each.at(-1))), 0);

const extentOf = (keyframe?: ComputedKeyframe): number =>
  ['height', 'marginTop', 'marginBottom'].reduce((sum, name) => sum + px(`${keyframe?.[name]}`), 0);
