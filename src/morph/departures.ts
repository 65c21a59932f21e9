import { enqueue, inEachFrame, inStep, onAfterPaint, READ } from '../core';
import { ancestorsFrom, hasArea, snapshotOf, type BoxSnapshot } from '../layout';
import { addTo, computedValues, native, parentOf, undoAll, windowOf, type Undo } from '../utils';

/** How an element looked just before the commit that removed it. */
export interface LastSeen extends BoxSnapshot {
  /** What glides to its successor's. */
  look: Record<string, string>;
}

interface Owner {
  element: HTMLElement | null;
}

/** What a `SharedElement` leaves for the next one with its name. */
export interface Departure {
  owner: Owner;
  element: HTMLElement;
  /** Innermost first. */
  ancestors: Element[];
  /** Nothing once that is out of date, for an element that is still on its way out. */
  seen?: LastSeen;
}

/** Those that are shown, by name. */
export const present = new Map<string, Owner>();

/** Those that were removed since the last paint, or are still leaving. */
export const departures = new Map<string, Departure[]>();

/** The elements whose successors have been rendered, each as it was last seen. */
export const expected = new Map<Element, { seen: LastSeen; stop: Undo }>();

/** How all were seen, from the first sign of a commit until its batch. */
let snapshots: Map<Element, LastSeen> | undefined;

export const textLookOf = (element: Element): LastSeen['look'] =>
  computedValues(element, ['fontSize', 'lineHeight', 'opacity']);

const lastSeenOf = (element: Element): LastSeen => ({
  ...snapshotOf(element),
  look: textLookOf(element),
});

/** A render may be abandoned, and nothing says so. */
const MOST_FRAMES_TO_COMMIT = 300;

/**
 * For the render of a successor. React tells a component of its removal only once the DOM has begun to
 * change, and by then a heading above it may be gone. So it is read now, and in each frame until the commit.
 */
export function expectDeparture(element: Element): void {
  let frames = 0;
  expected.get(element)?.stop();
  const entry = {
    seen: lastSeenOf(element),
    stop: undoAll([
      () => expected.delete(element),
      inEachFrame(windowOf(element), () => {
        if (frames++ > MOST_FRAMES_TO_COMMIT || !element.isConnected) entry.stop();
        else entry.seen = lastSeenOf(element);
      }),
    ]),
  };
  expected.set(element, entry);
}

/** Reads them all in one layout, before the commit under way has moved any more of them. */
function snapshotInCommit(element: Element): LastSeen {
  if (!snapshots) {
    snapshots = new Map();
    for (const owner of present.values())
      if (owner.element) snapshots.set(owner.element, lastSeenOf(owner.element));
    enqueue(inStep(READ, () => (snapshots = undefined)));
  }
  return snapshots.get(element) ?? lastSeenOf(element);
}

export function addDeparture(name: string, owner: Owner, element: HTMLElement): void {
  const seen = expected.get(element)?.seen ?? snapshotInCommit(element);
  if (!departures.size) onAfterPaint(sweep, windowOf(element));
  addTo(departures, name, { owner, element, seen, ancestors: ancestorsFrom(parentOf(element)) });
}

export function dropDepartures(name: string, isDropped: (departure: Departure) => boolean): void {
  const others = departures.get(name)?.filter((each) => !isDropped(each));
  if (others?.length) departures.set(name, others);
  else departures.delete(name);
}

function sweep(): void {
  for (const name of departures.keys()) {
    dropDepartures(name, (departure) => {
      const { element } = departure;
      departure.seen = undefined;
      return !element.isConnected || !native(element).closest('[data-phase=exiting]');
    });
  }
  if (departures.size) onAfterPaint(sweep);
}

/** For a job, in a read: the departure that an element which has just mounted sets off from, if any. */
export function takeDeparture(name: string, successor: Element): Departure | undefined {
  expected.forEach(({ stop }) => stop());
  // A place in another document says nothing of this one.
  const found = [...(departures.get(name) ?? [])].reverse().find((each) => {
    each.seen ??= lastSeenOf(each.element);
    return each.element.ownerDocument === successor.ownerDocument && hasArea(each.seen.box);
  });
  if (found) departures.delete(name);
  return found;
}
