import { onAfterPaint } from '../core/afterPaint';
import { enqueue, inStep } from '../core/batch';
import { READ } from '../core/steps';
import { hasArea, snapshotOf, type BoxSnapshot } from '../layout/move/geometry';
import { ancestorsFrom } from '../layout/scrollport/scroller';
import { addTo, undoAll, type Undo } from '../utils/basics';
import { allIn, computedValues, hasEffects, parentOf, twinOf, windowOf } from '../utils/dom';
import type { Props } from '../utils/props';

/** How an element looked just before the commit that removed it. */
export interface LastSeen extends BoxSnapshot {
  /** What glides to its successor's. */
  look: Record<string, string>;
  isOpaque: boolean;
  /** A node loses its scroll offsets when it is disconnected. */
  scrolls: [Element, number, number][];
}

interface Owner {
  element: HTMLElement | null;
}

/** What a `SharedElement` leaves for the next one with its name. */
export interface Departure {
  owner: Owner;
  element: HTMLElement;
  /** Innermost first, as far as the body or its shadow root. */
  ancestors: Element[];
  root: Node;
  /** Nothing once that is out of date, for an element that is still on its way out. */
  seen?: LastSeen;
}

/** Those that are shown, by name. */
export const present = new Map<string, Owner>();

/** Those that were removed since the last paint, or are still leaving. */
export const departures = new Map<string, Departure[]>();

/** The elements whose successors have been rendered, each with what stops waiting for that commit. */
const expected = new Map<Element, Undo>();

/** How all were seen, from the first sign of a commit until its batch. */
let snapshots: Map<Element, LastSeen> | undefined;

export const lookOf = (element: Element): LastSeen['look'] =>
  computedValues(element, ['fontSize', 'lineHeight', 'opacity']);

function lastSeenOf(element: Element): LastSeen {
  const inside = expected.has(element) ? allIn(element) : [];
  return {
    ...snapshotOf(element),
    look: lookOf(element),
    isOpaque: !/^rgba|\//.test(getComputedStyle(element).backgroundColor),
    scrolls: inside.map((each) => [each, each.scrollLeft, each.scrollTop]),
  };
}

/** Reads them all in one layout, before the commit under way has moved any more of them. */
export function takeSnapshots(): void {
  if (snapshots) return;
  snapshots = new Map();
  for (const { element } of present.values())
    if (element) snapshots.set(element, lastSeenOf(element));
  enqueue(inStep(READ, () => (snapshots = undefined)));
}

const ancestorsOf = (element: Element): Element[] =>
  ancestorsFrom(parentOf(element)).filter(
    (each) => each.getRootNode() === element.getRootNode() && !each.matches('html,body'),
  );

/**
 * For the render of a successor. React tells a component that it removes nothing until the DOM has
 * begun to change, and by then a heading above it may be gone. So its ancestors report the first change.
 */
export function expectDeparture(element: Element): void {
  if (expected.has(element)) return;
  const undos = ancestorsOf(element).flatMap((parent) =>
    (['removeChild', 'insertBefore'] as const).map((method): Undo => {
      const own = parent as unknown as Props;
      own[method] = (...nodes: [Node, Node]) => (
        takeSnapshots(),
        Node.prototype[method].apply(parent, nodes)
      );
      return () => delete own[method];
    }),
  );
  // The render may be abandoned.
  const stop: Undo = undoAll([
    ...undos,
    onAfterPaint(() => stop(), windowOf(element)),
    () => expected.delete(element),
  ]);
  expected.set(element, stop);
}

export function addDeparture(name: string, owner: Owner, element: HTMLElement): void {
  takeSnapshots();
  const seen = snapshots?.get(element) ?? lastSeenOf(element);
  if (!departures.size) onAfterPaint(sweep, windowOf(element));
  addTo(departures, name, {
    owner,
    element,
    seen,
    ancestors: ancestorsOf(element),
    root: element.getRootNode(),
  });
}

export function dropDepartures(name: string, isDropped: (departure: Departure) => boolean): void {
  const others = departures.get(name)?.filter((each) => !isDropped(each));
  if (others?.length) departures.set(name, others);
  else departures.delete(name);
}

function sweep(): void {
  for (const name of departures.keys()) {
    dropDepartures(name, (departure) => {
      departure.seen = undefined;
      return !departure.element.isConnected || !departure.element.closest('[data-phase=exiting]');
    });
  }
  if (departures.size) onAfterPaint(sweep);
}

/** For a job, in a read: the departure that an element which has just mounted sets off from, if any. */
export function takeDeparture(name: string, successor: Element): Departure | undefined {
  expected.forEach((stop) => stop());
  // A place in another document says nothing of this one.
  const found = departures.get(name)?.findLast((each) => {
    each.seen ??= lastSeenOf(each.element);
    return each.element.ownerDocument === successor.ownerDocument && hasArea(each.seen.box);
  });
  if (found) departures.delete(name);
  return found;
}

/**
 * Puts a removed node back on the page, to fade out as itself. Empty twins of its ancestors keep it
 * under the same selectors and variables, and under any marker that masks its text.
 * @returns What removes it again. Nothing if connecting it would load, play or construct something.
 */
export function reconnect(
  { element, ancestors, root }: Departure,
  zIndex: string,
): Undo | undefined {
  const all = allIn(element);
  if (all.some(hasEffects) || !root.isConnected) return undefined;
  for (const each of all) {
    if (each.id && (root as Document).getElementById(each.id)) each.removeAttribute('id');
    // A radio button would uncheck its successor.
    for (const name of ['name', 'form']) each.removeAttribute(name);
  }
  const holder = element.ownerDocument.createElement('div');
  holder.dataset.apMorph = '';
  holder.inert = true;
  holder.style.cssText = `position:fixed;z-index:${zIndex}`;
  const innermost = ancestors.reduceRight((parent: Element, ancestor) => {
    const twin = twinOf(ancestor, 'contents');
    twin.style.cssText = (ancestor as HTMLElement).style.cssText + twin.style.cssText;
    return parent.appendChild(twin);
  }, holder);
  innermost.append(element);
  ((root as Document).body ?? root).append(holder);
  return () => holder.remove();
}
