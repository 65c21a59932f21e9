import { parentBox } from '../../measure/parentBox';
import { scaleOf, type Point } from '../../move/geometry';
import { scrollersFrom } from '../../scrollport/around';
import { isPage } from '../../scrollport/scroller';
import { isInFlow, px } from '../../size/flow';
import { elementBelow } from '../../size/readerPlace';

/** A point of the page near a panel, which must be where it would be at rest. */
export interface Landmark {
  element: Element;
  read(): Point;
}

/** The panels of one container, and the landmarks that they could displace. */
export interface PanelContainer {
  container: Element;
  panels: Element[];
  /** All that is in the container's flow, panels included. */
  items: Element[];
  siblings: Landmark[];
  top: Landmark;
  bottom: Landmark;
  /** What follows the container. */
  below: Landmark;
}

/** Siblings that are further from a panel than this are taken to be out of view. */
const REACH = 150;

/** A row's margins mean nothing, nor do those of the table's body. */
export const containerOf = (panel: Element): Element | undefined =>
  (panel.matches('tr') && panel.closest('table')) || parentBox(panel);

const childBoxes = (parent: Element): Element[] =>
  [...parent.children].flatMap((child) =>
    getComputedStyle(child).display === 'contents' ? childBoxes(child) : child,
  );

/** With a border on top, an item keeps in a margin that would otherwise reach out of it. */
function contentOf(item: Element, moving: Set<Element>): Element {
  const first = item.firstElementChild;
  const style = first && !moving.has(first) && getComputedStyle(first);
  return style && isInFlow(style) && px(style.marginTop) ? first : item;
}

/** The nearest box, from `element` on, whose content does not keep its place in what is around it. */
function frameOf(element: Element): Element {
  const parent = parentBox(element);
  const isFrame =
    scrollersFrom(element)[0] === element ||
    /absolute|fixed|sticky/.test(getComputedStyle(element).position);
  return isFrame || !parent ? element : frameOf(parent);
}

/** @param moving All the panels that are measured with these. They are no landmarks. */
export function describeContainer(
  container: Element,
  panels: Element[],
  moving: Set<Element>,
): PanelContainer {
  const frame = frameOf(container);
  const scale = scaleOf(container);
  // A pose may pull a scroller back, so places are taken from the start of the frame's content.
  const landmark = (
    element: Element,
    edge: 'top' | 'bottom' = 'top',
    measured = element,
  ): Landmark => ({
    element,
    read() {
      const box = measured.getBoundingClientRect();
      const origin = frame.getBoundingClientRect();
      const scrolls = element !== frame && !isPage(frame);
      // A border may come and go with the panel. It is what lies inside that must stay.
      const border = edge === 'top' && !element.matches('tr') ? measured.clientTop : 0;
      return {
        x: (box.x - origin.x) / scale.x + (scrolls ? frame.scrollLeft : 0),
        y: (box[edge] - origin.y) / scale.y + (scrolls ? frame.scrollTop : 0) + border,
      };
    },
  });

  const all: Element[] = [...((container as HTMLTableElement).rows ?? childBoxes(container))];
  const near = (index: number): Element[] => all.slice(Math.max(index - REACH, 0), index + REACH);
  const nearby = new Set([...near(all.indexOf(panels[0] as Element)), ...all.slice(-REACH)]);
  const items = [...nearby].filter((item) => isInFlow(getComputedStyle(item)));
  const next = elementBelow(container);
  const hasNext = next && frame.contains(next) && !moving.has(next);
  return {
    container,
    panels,
    items,
    siblings: items
      .filter((item) => !moving.has(item))
      .map((item) => landmark(item, 'top', contentOf(item, moving))),
    top: landmark(container),
    bottom: landmark(container, 'bottom'),
    below: hasNext ? landmark(next) : landmark(frame, 'bottom'),
  };
}

export type Places = Map<Landmark, Point>;

export const readPlaces = (containers: PanelContainer[]): Places =>
  new Map(
    containers
      .flatMap(({ siblings, top, bottom, below }) => [...siblings, top, bottom, below])
      .map((landmark) => [landmark, landmark.read()]),
  );
