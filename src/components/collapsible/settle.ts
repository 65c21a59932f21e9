import type { Component } from 'react';
import { zoomOf, type Point } from '../../move/geometry';
import { enqueue, inStep, joinBatch, oncePerStep, readBeforeCommit } from '../../paint/batch';
import { READ, REVIEW, WRITE, type Job } from '../../paint/steps';
import { isMoving, panels } from '../../panel/surroundings';
import { cancelling, playOnce } from '../../playback/animate';
import { startWithEntrances, type PlayOptions } from '../../playback/playback';
import { hasEffect } from '../../playback/retarget';
import { isSkipping } from '../../playback/settings';
import { readTiming, type Timing } from '../../playback/timing';
import { guardAnimations } from '../../scrollport/scrollbars';
import { ancestorsFrom } from '../../scrollport/scroller';
import { isElement, px, toPx, windowOf } from '../../shared/dom';
import { parentNodeOf } from '../../shared/internals';
import { elementBeyond, extraRoom, isInBlock, isInFlow, type Edge } from '../../size/flow';
import { tableAround } from '../../size/table';
import { addOffset } from '../../size/tween';

// `panel/geometry.ts` works out a panel's two ends by rule, which in a rare layout is a little off.
// So the page is compared with what was last seen of it, when a panel starts and when it ends, and
// the difference glides out.

/** How a container and its children were seen, measured from the container's corner. */
interface Places {
  /** Of the children that take room, as far as the window's bottom. Moving panels have none. */
  children: Map<Element, Point>;
  height: number;
  /** How far it is to the nearer edge of what is above it, and of what is below. */
  Top: number;
  Bottom: number;
  neighbours: (Element | undefined)[];
}

/** The corrections that each container was last given. */
const corrections = /* @__PURE__ */ new WeakMap<Element, Animation[]>();

/** The places from before the commit under way. */
const noted = /* @__PURE__ */ new Map<Element, Places | undefined>();

const EDGES: Edge[] = ['Top', 'Bottom'];

/** Less than this is rounding. */
const isOff = (length: number): boolean => Math.abs(length) > 0.5;

/** What a panel takes its room in. */
const containerAt = (parent: Element): Element => tableAround(parent) ?? parent;

/** A length that ends below the window is not a number, and so is never off. */
function readPlaces(container: Element, known?: Places): Places | undefined {
  const box = container.getBoundingClientRect();
  const { innerHeight } = windowOf(container);
  if (!box.width || box.top > innerHeight) return undefined;
  const zoom = zoomOf(container, box);
  const distanceTo = (y = NaN): number => (y < innerHeight ? Math.abs(y - box.y) / zoom : NaN);
  const children = new Map<Element, Point>();
  const items: HTMLCollection = (container as HTMLTableElement).rows ?? container.children;
  for (const item of items) {
    const style = getComputedStyle(item);
    if (isMoving(item as Node) || !isInFlow(style) || style.position === 'sticky') continue;
    // A border or a padding may come and go with the panel. It is what lies inside that must stay.
    const inner = item.firstElementChild;
    const content =
      inner && !isMoving(inner) && px(getComputedStyle(inner).marginTop) ? inner : item;
    const { x, y } = content.getBoundingClientRect();
    if (y > innerHeight) break;
    children.set(item, {
      x: (x - box.x) / zoom + container.scrollLeft,
      y: (y - box.y) / zoom + container.scrollTop + (tableAround(item) ? 0 : content.clientTop),
    });
  }
  const neighbours = known?.neighbours ?? EDGES.map((edge) => elementBeyond(container, edge));
  const [above, below] = neighbours.map((each) => each?.getBoundingClientRect());
  const [Top, Bottom, height] = [above?.bottom, below?.top, box.bottom].map(distanceTo);
  return { children, height, Top, Bottom, neighbours } as Places;
}

/** Call just before the commit that adds a panel, when the page without it costs nothing to see. */
export function notePlaces(component: Component): void {
  const parent = parentNodeOf(component);
  const container = isElement(parent) && parent.firstChild && !isSkipping() && containerAt(parent);
  if (!container || noted.has(container)) return;
  if (!noted.size) enqueue(inStep(REVIEW, () => noted.clear()));
  readBeforeCommit(() => noted.set(container, readPlaces(container)));
}

/** All the panels of a container share one reading, and the first to ask corrects it. */
const claimOn = /* @__PURE__ */ oncePerStep((_container: Element) => ({ isTaken: false }));

/**
 * For a panel's job, in the step `READ`: whatever its container looks like once the batch is over,
 * it is first shown as it was last seen.
 * @param moment `added` goes by `notePlaces`. At a `turn`, only what is being corrected needs it.
 */
export function settle({ element, theme, props }: PlayOptions, moment?: 'added' | 'turn'): void {
  const container = element.parentElement && containerAt(element.parentElement);
  if (!container || claimOn(container).isTaken || ancestorsFrom(container).some(isMoving)) return;
  const playing = corrections.get(container) ?? [];
  if (element.ownerDocument.hidden || (moment === 'turn' && !hasEffect(playing))) return;
  claimOn(container).isTaken = true;
  const seen =
    moment === 'added' || noted.has(container) ? noted.get(container) : readPlaces(container);
  if (seen)
    joinBatch(correct(container, seen, playing, { ...readTiming(theme, props, false), delay: 0 }));
}

function* correct(container: Element, seen: Places, animations: Animation[], timing: Timing): Job {
  yield WRITE;
  cancelling(animations)();
  yield REVIEW;
  let now = readPlaces(container);
  // What the app itself has added or removed is no fault of the panel's.
  const isKnown = (item: Element): boolean => seen.children.has(item) || panels.has(item);
  if (!now?.neighbours.every((each, index) => each === seen.neighbours[index])) return;
  if (seen.height && ![...now.children.keys()].every(isKnown)) return;

  const errorOf = (length: 'height' | Edge): number => seen[length] - (now?.[length] ?? NaN);
  /** Gives or takes room by the margins of some elements, if that is seen to help. */
  function* absorb(length: 'height' | Edge, edge: Edge, elements: Element[]): Job {
    const error = errorOf(length);
    if (!isOff(error)) return;
    const plans = elements.map((each) => [each, extraRoom(each, edge, error)] as const);
    const before = now;
    yield WRITE;
    const tried = plans.map((plan) => playOnce(...plan, timing));
    yield READ;
    now = readPlaces(container, seen);
    if (Math.abs(errorOf(length)) < Math.abs(error)) return void animations.push(...tried);
    now = before;
    yield WRITE;
    cancelling(tried)();
    yield READ;
  }

  // If all below it is in place, only a margin that collapses through its edge has changed sides.
  if (
    isOff(errorOf('height')) &&
    !(Math.abs(errorOf('Bottom')) < 0.5) &&
    !container.matches('table')
  ) {
    // A track of a grid stops when it is empty, and the one before gives the rest.
    for (const line of linesOf([...now.children.keys()]).slice(0, 2))
      yield* absorb('height', 'Top', line);
  }
  yield* absorb('Bottom', 'Bottom', [container]);
  // Last, because the container above may just have corrected the same gap.
  yield REVIEW;
  if (isOff(errorOf('Top'))) now = readPlaces(container, seen);
  yield* absorb('Top', 'Top', [container]);

  const offsets = [...(now?.children ?? [])].flatMap(([item, place]) => {
    const was = seen.children.get(item) ?? place;
    const [x, y] = [was.x - place.x, was.y - place.y];
    if (!isOff(Math.hypot(x, y))) return [];
    // A transform does nothing to an inline box.
    if (getComputedStyle(item).display !== 'inline')
      return addOffset(item, 'translate', `${x}px ${y}px`);
    const at = (share: number): Keyframe => ({
      position: 'relative',
      left: toPx(x * share),
      top: toPx(y * share),
    });
    return { element: item, ends: [at(1), at(0)] };
  });
  if (!offsets[0] && !animations[0]) return;
  yield WRITE;
  animations.push(...offsets.map(({ element, ends }) => playOnce(element, ends, timing)));
  corrections.set(container, animations);
  guardAnimations(container, animations);
  yield* startWithEntrances(container, animations);
}

/** The items of a container, row by row from the last. */
function linesOf(items: Element[]): Element[][] {
  const lines: Element[][] = [];
  let lineEnd = -Infinity;
  for (const item of items) {
    const { top, bottom } = item.getBoundingClientRect();
    if (top >= lineEnd - 0.5 || isInBlock(item)) lines.unshift([]);
    lines[0]?.push(item);
    lineEnd = Math.max(lineEnd, bottom);
  }
  return lines;
}
