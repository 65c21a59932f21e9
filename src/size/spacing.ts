import { isElement } from './flow';
import { steady, type Tween } from './tween';

// A rule such as `:not(:last-child)` counts an element for as long as it is in the DOM. What its
// siblings would be given without it is read from empty copies, which no layout takes part in.

/** For each property that would change: its value now, and its value then. */
export type SpacingChange = Record<string, [now: string, then: string]>;

const SPACING = ['Top', 'Right', 'Bottom', 'Left'].flatMap((side) => [
  `margin${side}`,
  `padding${side}`,
  `border${side}Width`,
  `border${side}Style`,
]);

/** Making one of these would run the app's code, or open a document. */
const HAS_EFFECTS = /-|^(iframe|object|embed)$/;
const IS_SELECTED_BY = /^(class$|id$|hidden$|role$|dir$|data-|aria-)/;

/**
 * How the margins, paddings and borders of `siblings` would change if `absentees` were gone.
 * @param staysHidden Whether an absentee stays in the DOM, with the attribute `hidden`.
 */
export function spacingWithout(
  absentees: Element[],
  siblings: Element[],
  staysHidden?: (absentee: Element) => boolean,
): Map<Element, SpacingChange> {
  const changes = new Map<Element, SpacingChange>();
  const connected = absentees.filter((absentee) => absentee.isConnected);
  if (!connected.length || !siblings.length) return changes;
  const { copies, remove } = copyFamilies(connected);
  const read = (): Record<string, string>[] =>
    siblings.map((sibling) => {
      const copy = copies.get(sibling);
      const style = (copy ? getComputedStyle(copy) : {}) as Record<string, string>;
      return Object.fromEntries(SPACING.map((key) => [key, style[key] as string]));
    });

  const now = read();
  for (const absentee of absentees) {
    if (staysHidden?.(absentee)) copies.get(absentee)?.setAttribute('hidden', '');
    else copies.get(absentee)?.remove();
  }
  read().forEach((then, index) => {
    const was = now[index] as Record<string, string>;
    const changed = SPACING.filter((key) => was[key] !== then[key]);
    if (!changed.length) return;
    const change = Object.fromEntries(changed.map((key) => [key, [was[key], then[key]]]));
    changes.set(siblings[index] as Element, change as SpacingChange);
  });
  remove();
  return changes;
}

/** Gives the siblings the style that they would have without the absentees. */
export const steadySpacing = (changes: Map<Element, SpacingChange>): Tween[] =>
  [...changes].map(([element, change]) =>
    steady(
      element,
      Object.fromEntries(Object.entries(change).map(([key, [, then]]) => [key, then])),
    ),
  );

/** Copies the ancestors and siblings of elements into the head, where they are no one's siblings. */
function copyFamilies(elements: Element[]): { copies: Map<Element, Element>; remove(): void } {
  const copies = new Map<Element, Element>();
  const roots = new Map<Element, ParentNode>();
  const copyInto = (parent: Element | undefined, element: Element): Element => {
    const copy = copies.get(element) ?? emptyCopyOf(element);
    copies.set(element, copy);
    parent?.append(copy);
    return copy;
  };
  const ancestry = (node: Element | ParentNode, element: Element): Element => {
    const known = copies.get(node as Element);
    if (known) return known;
    const { documentElement, head } = element.ownerDocument;
    if (isElement(node) && node !== documentElement && node.parentNode) {
      return copyInto(ancestry(node.parentNode, element), node);
    }
    const root = element.ownerDocument.createElement('template');
    roots.set(root, node === documentElement ? head : node);
    return root;
  };

  for (const parent of new Set(elements.map((element) => element.parentNode as ParentNode))) {
    const copy = ancestry(parent, parent.firstElementChild as Element);
    for (const child of parent.children) copyInto(copy, child);
  }
  roots.forEach((place, root) => place.append(root));
  return { copies, remove: () => roots.forEach((_, root) => root.remove()) };
}

function emptyCopyOf(element: Element): Element {
  const { localName, attributes, style } = element as HTMLElement;
  const copy = element.ownerDocument.createElement(HAS_EFFECTS.test(localName) ? 'div' : localName);
  for (const { name, value } of attributes) {
    if (IS_SELECTED_BY.test(name)) copy.setAttribute(name, value);
  }
  // Unlike the attribute, this is allowed under a content security policy.
  if (style?.length) copy.style.cssText = style.cssText;
  return copy;
}
