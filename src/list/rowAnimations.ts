import { cancelling, detachEffects, isUnderWay, pathLeft } from '../animation';
import type { RunningAnimation } from '../animation';
import type { Timing } from '../core';
import { clipOf, HORIZONTAL, isNegligible, planMove, planResize, VERTICAL } from '../layout';
import type { LayoutAnimations, Pair, Point } from '../layout';
import { undoAll, type Undo } from '../utils';

interface RowAnimations extends LayoutAnimations {
  /** Given while they are detached. */
  putBack?: { move?: Undo; resize?: Undo };
}

const playing = /* @__PURE__ */ new WeakMap<Element, RowAnimations>();

function recordOf(node: Element): RowAnimations {
  if (!playing.has(node)) playing.set(node, {});
  return playing.get(node)!;
}

/** The moves and the resizes of these rows. */
export const animationsOf = (nodes: Iterable<Element>): Animation[] =>
  [...nodes].flatMap((node) => {
    const { lastMove, lastResize } = playing.get(node) ?? {};
    return [lastMove?.clock ?? [], lastResize?.animations ?? []].flat();
  });

export const isResizing = (node: Element): boolean => isUnderWay(playing.get(node)?.lastResize);

/**
 * Takes a row's animations off the page until they are planned again, with their clocks running.
 * Added to a new place, its offset could overflow the page, and all would be measured beside a scrollbar.
 */
export function detachRow(node: Element): void {
  const row = playing.get(node);
  if (!row) return;
  row.putBack ??= {
    move: row.lastMove && detachEffects([row.lastMove.clock]),
    resize: row.lastResize && detachEffects(row.lastResize.animations),
  };
}

export function stopRow(node: Element): void {
  if (playing.has(node)) cancelling(animationsOf([node]))();
  playing.delete(node);
}

const staysOnCourse = (running: RunningAnimation | undefined, path: number[]): boolean =>
  isNegligible(path.map((length, index) => length - (pathLeft(running)[index] ?? 0)));

/** As `planMove`. A row whose place has not changed goes on with the move that it is on. */
export function planRowMove(node: Element, offset: Point, timing: Timing, mustAdd: boolean): Undo {
  const row = recordOf(node);
  const { lastMove, putBack } = row;
  const start =
    !staysOnCourse(lastMove, [offset.x, offset.y]) &&
    planMove(node, offset, timing, lastMove, mustAdd);
  return () => {
    row.putBack = undefined;
    if (!start) return putBack?.move?.();
    lastMove?.clock.cancel();
    row.lastMove = start();
  };
}

/**
 * As `planResize`, and likewise.
 * @param paddingTop The padding to start with, if that is another.
 */
export function planRowResize(
  node: HTMLElement,
  path: Pair,
  timing: Timing,
  paddingTop?: string,
): Undo {
  const row = recordOf(node);
  const { lastResize } = row;
  if (!paddingTop && staysOnCourse(lastResize, path)) return undoAll([row.putBack?.resize]);
  const axes = [HORIZONTAL, VERTICAL].filter((_, index) => path[index]);
  const look = clipOf(node, axes).map((clip, index) => ({
    ...clip,
    ...(paddingTop && { paddingTop: index ? getComputedStyle(node).paddingTop : paddingTop }),
  }));
  const start = planResize(node, path, timing, lastResize, look);
  return () => {
    cancelling(lastResize?.animations ?? [])();
    row.lastResize = start();
  };
}
