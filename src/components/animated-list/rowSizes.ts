import type { Point } from '../../move/geometry';
import type { Job } from '../../paint/batch';
import { FAR, reachOf } from '../../size/clip';
import { escapingMargin, px } from '../../size/flow';
import { glide, glideOf, readBox, type GlideOptions } from '../../size/glide';
import { growthOf } from '../../size/planGlide';
import { playTweens, type Tween } from '../../size/tween';
import { clocksOf } from './rowMoves';
import { insetOf } from './snapshot';

export const sizesItself = (node: Element): boolean =>
  node.matches('.ap-animated-list,.ap-auto-size,.ap-swap,.ap-collapsible');

/** A row's width glides within the room that it will have, so that nothing wraps anew on the way. */
export const forRows = ({ name, props, reducedMotion }: GlideOptions): GlideOptions => ({
  name,
  props,
  reducedMotion,
  axis: 'both',
  clip: true,
  keepsItsRoom: true,
});

/** Takes a row from the size at which it was seen, which was more by `excess`, to the one it has. */
export function glideRow(node: Element, excess: Point, options: GlideOptions): Job | undefined {
  const now = readBox(node as HTMLElement);
  const seen = now && { ...now, width: now.width + excess.x, height: now.height + excess.y };
  return seen && glide(node as HTMLElement, seen, forRows(options));
}

/**
 * A row that becomes the first, or stops being so, may get another padding or border on top.
 * @param seen Is moved by what the padding cannot make up for.
 * @param inset How far below its top its content started.
 */
export function keepContentInPlace(node: Element, seen: DOMRect, inset?: number): Tween[] {
  const change = inset === undefined ? 0 : inset - insetOf(node);
  if (!change) return [];
  const { paddingTop } = getComputedStyle(node);
  // Whether a margin reaches out of the row must not change on the way, and any padding keeps it in.
  const least = px(paddingTop) && 0.05;
  const first = escapingMargin(node as HTMLElement, 'Top')
    ? 0
    : Math.max(px(paddingTop) + change, least);
  const rest = px(paddingTop) + change - first;
  seen.y += rest;
  seen.height -= rest;
  return [{ element: node, ends: [{ paddingTop: `${first}px` }, { paddingTop }] }];
}

/** The moves and glides of a list's rows, and those of its `extras` that are not steady. */
export const playingIn = (list: Element, extras: Animation[]): Animation[] => [
  ...extras.filter(({ playState }) => playState !== 'finished'),
  ...[...list.children].flatMap((row) => [
    ...((!sizesItself(row) && glideOf(row)?.animations) || []),
    ...clocksOf([row]),
  ]),
];

/** Hides so many pixels at the bottom of a row, at the start and at the end. */
export function clipBottom(node: Element, from: number, to: number): Tween[] {
  if (Math.max(from, to) < 0.5 || getComputedStyle(node).clipPath !== 'none') return [];
  const shadow = reachOf(node);
  const hiding = (length: number): Keyframe => ({
    clipPath: `inset(${FAR} ${FAR} ${length - shadow}px)`,
  });
  return [{ element: node, ends: [hiding(from), hiding(to)] }];
}

/**
 * Cuts off the rows that come and go at the list's bottom edge, where they would lie over what
 * glides below it. The list itself clips nothing, so menus and the other rows' shadows stay whole.
 * @param rows Each with how far below its place it starts, if it is leaving.
 * @returns The write.
 */
export function clipAtEdge(
  sized: HTMLElement,
  rows: [Element, number | undefined][],
  scale: Point,
): () => Animation[] {
  const sizeChange = glideOf(sized);
  const style = getComputedStyle(sized);
  if (!sizeChange || style.overflowY !== 'visible') return () => [];
  const edgeAtEnd =
    sized.getBoundingClientRect().bottom / scale.y + sizeChange.to.height - px(style.height);
  const clips = rows.map(([node, offset]) => {
    const over = node.getBoundingClientRect().bottom / scale.y - edgeAtEnd;
    const isLeaving = offset !== undefined;
    const from = over + growthOf(sizeChange) + (offset ?? 0);
    return { isLeaving, tweens: clipBottom(node, from, isLeaving ? over : Math.min(over, 0)) };
  });
  return () =>
    clips.flatMap(({ tweens, isLeaving }) =>
      playTweens(tweens, sizeChange.timing).map((clip) => {
        if (!isLeaving) clip.effect?.updateTiming({ fill: 'backwards' });
        if (sizeChange.clock.currentTime) clip.currentTime = sizeChange.clock.currentTime;
        return clip;
      }),
    );
}
