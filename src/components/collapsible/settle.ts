import { Component } from 'react';
import { zoomOf, type Point } from '../../move/geometry';
import {
  enqueue,
  inStep,
  joinBatch,
  oncePerStep,
  READ,
  readBeforeCommit,
  REVIEW,
  WRITE,
  type Job,
} from '../../paint/batch';
import { isMoving, panels } from '../../panel/surroundings';
import { cancelling, playOnce } from '../../playback/animate';
import { startWithEntrances } from '../../playback/playback';
import { hasEffect } from '../../playback/retarget';
import { isSkipping } from '../../playback/settings';
import type { Timing } from '../../playback/timing';
import { guardAnimations } from '../../scrollport/scrollbars';
import { parentBox, toPx, windowOf } from '../../shared/dom';
import { parentNodeOf } from '../../shared/internals';
import { elementOrNull } from '../../shared/refs';
import { elementBeyond, extraRoom, isContainer, isInFlow, px, type Edge } from '../../size/flow';
import { tableAround } from '../../size/table';
import { addOffset, type Tween } from '../../size/tween';

// `panel/geometry.ts` works out a panel's two ends by rule, which in a rare layout is a little off.
// So the page is compared with what was last seen of it, when a panel starts and when it ends, and
// the difference glides out.

/** How a container and its children were seen, measured from the container's corner. */
export interface Places {
  /** Of the children that take room, as far as the window's bottom. Moving panels have none. */
  children: Map<Element, Point>;
  height: number;
  /** The elements above and below it, and how far their nearer edges are. */
  Top?: [Element, number];
  Bottom?: [Element, number];
}

/** The corrections that each container was last given. */
const corrections = /* @__PURE__ */ new WeakMap<Element, Animation[]>();

/** The places from before the commit under way. */
const noted = /* @__PURE__ */ new Map<Element, Places | undefined>();

/** Less than this is rounding. */
const isOff = (length: number): boolean => Math.abs(length) > 0.5;

const containerAt = (parent: Element): Element =>
  tableAround(parent) ??
  (getComputedStyle(parent).display === 'contents' ? parentBox(parent)! : parent);

const itemsOf = (container: Element): Iterable<Element> =>
  (container.matches('table') && (container as HTMLTableElement).rows) || container.children;

function readPlaces(container: Element): Places | undefined {
  const box = container.getBoundingClientRect();
  const { innerHeight } = windowOf(container);
  if (!box.width || box.top > innerHeight) return undefined;
  const zoom = zoomOf(container, box);
  const places: Places = {
    children: new Map(),
    height: box.bottom > innerHeight ? NaN : box.height / zoom,
  };
  for (const item of itemsOf(container)) {
    const style = !isMoving(item) && getComputedStyle(item);
    if (!style || !isInFlow(style) || style.position === 'sticky') continue;
    // A border or a padding may come and go with the panel. It is what lies inside that must stay.
    const inner = item.firstElementChild;
    const content =
      inner && !isMoving(inner) && px(getComputedStyle(inner).marginTop) ? inner : item;
    const { x, y } = content.getBoundingClientRect();
    if (y > innerHeight) break;
    places.children.set(item, {
      x: (x - box.x) / zoom + container.scrollLeft,
      y: (y - box.y) / zoom + container.scrollTop + (item.matches('tr') ? 0 : content.clientTop),
    });
  }
  for (const edge of ['Top', 'Bottom'] as const) {
    const other = elementBeyond(container, edge);
    const y = other?.getBoundingClientRect()[edge === 'Top' ? 'bottom' : 'top'] ?? Infinity;
    if (other && y < innerHeight) places[edge] = [other, Math.abs(y - box.y) / zoom];
  }
  return places;
}

/** Call just before the commit that adds a panel, when the page without it costs nothing to see. */
export function notePlaces(component: Component): void {
  const parent = elementOrNull(parentNodeOf(component) ?? null) as Element | null;
  const container = parent?.firstElementChild && !isSkipping() && containerAt(parent);
  if (!container || noted.has(container)) return;
  if (!noted.size) enqueue(inStep(REVIEW, () => noted.clear()));
  noted.set(
    container,
    readBeforeCommit(() => readPlaces(container)),
  );
}

const isInMovingPanel = /* @__PURE__ */ oncePerStep(
  (box: Element | undefined): boolean =>
    !!box && (isMoving(box) || isInMovingPanel(parentBox(box))),
);

/** All the panels of a container share one reading, and the first to ask corrects it. */
const claimOn = /* @__PURE__ */ oncePerStep((_container: Element) => ({ isTaken: false }));

/**
 * For a panel's job, in the step `READ`: whatever its container looks like once the batch is over,
 * it is first shown as it was last seen.
 * @param moment `added` goes by `notePlaces`. At a `turn`, only what is being corrected needs it.
 */
export function settle(
  panel: Element,
  moment: 'added' | 'turn' | 'other',
  timing: () => Timing,
): void {
  const container = panel.parentElement && containerAt(panel.parentElement);
  if (!container || claimOn(container).isTaken || isInMovingPanel(container)) return;
  const playing = corrections.get(container) ?? [];
  if (panel.ownerDocument.hidden || (moment === 'turn' && !hasEffect(playing))) return;
  claimOn(container).isTaken = true;
  const seen =
    moment === 'added' || noted.has(container) ? noted.get(container) : readPlaces(container);
  if (seen) joinBatch(correct(container, seen, playing, timing()));
}

function* correct(container: Element, seen: Places, last: Animation[], timing: Timing): Job {
  yield WRITE;
  cancelling(last)();
  yield REVIEW;
  let now = readPlaces(container);
  // What the app itself has added is no fault of the panel's.
  const isKnown = (item: Element): boolean => seen.children.has(item) || panels.has(item);
  if (!now || (seen.height && ![...now.children.keys()].every(isKnown))) return;

  const animations: Animation[] = [];
  const play = (element: Element, keyframes: Keyframe[]): Animation =>
    playOnce(element, keyframes, timing);
  const errorAt = (edge: Edge) => (): number =>
    seen[edge] && seen[edge][0] === now?.[edge]?.[0] ? seen[edge][1] - now[edge][1] : 0;

  /** Gives or takes room by the margins of some elements, if that is seen to help. */
  function* absorb(errorOf: () => number, edge: Edge, elements: Element[]): Job {
    const error = errorOf();
    if (!isOff(error)) return;
    const plans = elements.map((each) => [each, extraRoom(each, edge, error)] as const);
    yield WRITE;
    const tried = plans.map((plan) => play(...plan));
    yield READ;
    now = readPlaces(container);
    if (Math.abs(errorOf()) < Math.abs(error)) return void animations.push(...tried);
    yield WRITE;
    cancelling(tried)();
    yield READ;
    now = readPlaces(container);
  }

  // If all below it is in place, only a margin that collapses through its edge has changed sides.
  const heightError = (): number =>
    seen.Bottom && !isOff(errorAt('Bottom')()) ? 0 : seen.height - (now?.height ?? NaN);
  const lines =
    isOff(heightError()) && !container.matches('table') ? linesOf([...now.children.keys()]) : [];
  // A track of a grid stops when it is empty, and the one before gives the rest.
  for (const line of lines.slice(-2).reverse()) yield* absorb(heightError, 'Top', line);
  yield* absorb(errorAt('Bottom'), 'Bottom', [container]);
  // Last, because the container above may just have corrected the same gap.
  yield REVIEW;
  if (isOff(errorAt('Top')())) now = readPlaces(container);
  yield* absorb(errorAt('Top'), 'Top', [container]);

  const offsets = [...(now?.children ?? [])].flatMap(([item, place]) => {
    const { x, y } = seen.children.get(item) ?? place;
    return isOff(Math.hypot(x - place.x, y - place.y))
      ? offset(item, x - place.x, y - place.y)
      : [];
  });
  if (offsets.length + animations.length === 0) return;
  yield WRITE;
  animations.push(...offsets.map(({ element, ends }) => play(element, ends)));
  corrections.set(container, animations);
  guardAnimations(container, animations);
  yield* startWithEntrances(container, { animations });
}

/** The items of a container, row by row. */
function linesOf(items: Element[]): Element[][] {
  const lines: Element[][] = [];
  let lineEnd = -Infinity;
  for (const item of items) {
    const { top, bottom } = item.getBoundingClientRect();
    if (top >= lineEnd - 0.5 || !isContainer(getComputedStyle(parentBox(item)!))) lines.push([]);
    lines.at(-1)?.push(item);
    lineEnd = Math.max(lineEnd, bottom);
  }
  return lines;
}

/** A transform does nothing to an inline box. */
function offset(element: Element, x: number, y: number): Tween {
  if (getComputedStyle(element).display !== 'inline')
    return addOffset(element, 'translate', `${x}px ${y}px`);
  const at = (share: number): Keyframe => ({
    position: 'relative',
    left: toPx(x * share),
    top: toPx(y * share),
  });
  return { element, ends: [at(1), at(0)] };
}
