import { dashed, hold } from '../../animation';
import { READ, together, type Job } from '../../core';
import { addTo, computedValue, computedValues, native } from '../../utils';
import { addOffset, type Tween } from './tween';

// A rule such as `:not(:last-child)` counts an element for as long as it is in the DOM. What the
// child beside it would get as the first or the last is read from an empty twin, which is put at that
// end for an instant and takes no part in the layout.

const INWARDS = ['nextElementSibling', 'previousElementSibling'] as const;

const SPACING = ['Top', 'Right', 'Bottom', 'Left'].flatMap((side) => [
  `margin${side}`,
  `padding${side}`,
  `border${side}Width`,
]);

/** A child's margin, padding or border, as it is and as it would be. */
export interface SpacingChange {
  element: Element;
  property: string;
  now: string;
  then: string;
}

/**
 * A job that finds how spacing changes without these siblings, if they are at an end of their parent.
 * @param isAbsent Whether a sibling goes as well.
 * @param staysHidden They stay in the DOM, with the attribute `hidden`.
 */
export function* spacingWithout(
  absentees: Element[],
  isAbsent: (child: Element) => boolean,
  staysHidden?: boolean,
): Job<SpacingChange[]> {
  const changes: SpacingChange[] = [];
  for (const absentee of absentees) {
    INWARDS.forEach((inwards, isLast) => {
      let element = absentee[INWARDS[1 - isLast]!] ? null : absentee[inwards];
      while (element && isAbsent(element)) element = element[inwards];
      if (element) probe({ element, isLast, staysHidden, changes });
    });
  }
  yield READ;
  return changes;
}

interface Probe {
  element: Element;
  isLast: number;
  staysHidden?: boolean;
  changes: SpacingChange[];
}

/** Neighbours of one kind, as in the sections of an accordion, fall under the same rules. */
function kindOf({ element, isLast, staysHidden }: Probe): string {
  const names = [element, element.parentElement].map((each) => [
    each?.localName,
    each?.className,
    each?.getAttribute('id'),
  ]);
  return [names, isLast, staysHidden].join();
}

const probe = /* @__PURE__ */ together((all: Probe[]) => {
  const kinds = new Map<string, Probe[]>();
  for (const each of all) addTo(kinds, kindOf(each), each);
  const probes = [...kinds.values()].map((kind) => {
    const { element, isLast, staysHidden } = kind[0]!;
    // Compare two twins, to isolate the `:last-child` styles. An even number leaves `:nth-child(even)` as it is.
    const twins = (staysHidden ? [true, true, false, false] : [false, false]).map((hidden) =>
      Object.assign(twinOf(element), { hidden }),
    );
    if (isLast) native(element.parentNode)?.append(...[...twins].reverse());
    else native(element.parentNode)?.prepend(...twins);
    return [kind, twins] as const;
  });
  for (const [kind, twins] of probes) {
    const [future, control] = twins.slice(-2).map((twin) => computedValues(twin, SPACING));
    for (const property of SPACING) {
      const [now, then] = [control![property]!, future![property]!];
      if (now === then || [now, then].includes('auto')) continue;
      for (const { element, changes } of kind)
        if (now === computedValue(element, dashed(property)))
          changes.push({ element, property, now, then });
    }
  }
  for (const [, twins] of probes) for (const twin of twins) native(twin).remove();
});

/** An empty element with no box, that the same selectors match, other than by id. */
function twinOf(element: Element): HTMLElement {
  // Making or connecting one of these would run the app's code, or load or play something.
  const hasEffects = /-|^(iframe|object|embed|video|audio|link)$/.test(element.localName);
  const twin = element.ownerDocument.createElement(hasEffects ? 'div' : element.localName);
  for (const { name, value } of native(element).attributes)
    if (/^(class$|role$|dir$|open$|data-|aria-)/.test(name)) twin.setAttribute(name, value);
  twin.style.setProperty('display', 'none', 'important');
  return twin;
}

/** Gives the children the spacing that they would have, until the animations are cancelled. */
export const holdSpacing = (changes: SpacingChange[]): Animation[] =>
  changes.map(({ element, property, then }) => hold(element, { [property]: then }));

/** From that spacing to their own. A border snaps to whole pixels, so a margin gives back its room. */
export const spacingTweens = (changes: SpacingChange[]): Tween[] =>
  changes.map(({ element, property, now, then }) =>
    /padding/.test(property)
      ? { element, ends: [{ [property]: then }, { [property]: now }] }
      : addOffset(
          element,
          property.replace(/border(.+)Width/, 'margin$1'),
          `calc(${then} - ${now})`,
        ),
  );
