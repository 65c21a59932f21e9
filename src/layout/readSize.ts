import { isLaidOut, listen, undoAll, windowOf } from '../utils';

export interface Size {
  /** The width of the border box in layout pixels, which no transform affects. */
  width: number;
  /** The height of the border box in layout pixels. */
  height: number;
}

/** The element's border box, or nothing if it has none: it is hidden, or out of the document. */
export function readSize(element: Element): Size | undefined {
  if (!isLaidOut(element)) return undefined;
  // A shape inside an <svg> has no CSS box.
  if ((element as SVGElement).ownerSVGElement) {
    const { width, height } = (element as SVGGraphicsElement).getBBox();
    return { width, height };
  }
  const style = getComputedStyle(element);
  const px = (property: string): number => parseFloat(style.getPropertyValue(property));
  const edge = (side: string): number =>
    style.boxSizing === 'border-box' ? 0 : px(`padding-${side}`) + px(`border-${side}-width`);
  // Computed sizes keep their fractions, but leave out scrollbars and are `auto` for inline boxes.
  const best = (exact: number, rounded = exact || 0): number =>
    Math.abs(exact - rounded) < 1 ? exact : rounded;

  const { offsetWidth, offsetHeight } = element as HTMLElement;
  return {
    width: best(px('width') + edge('left') + edge('right'), offsetWidth),
    height: best(px('height') + edge('top') + edge('bottom'), offsetHeight),
  };
}

/** Where the element is seen in the viewport. */
export interface Position {
  x: number;
  y: number;
  top: number;
  right: number;
  bottom: number;
  left: number;
}

export function readPosition(element: Element): Position {
  const { x, y, top, right, bottom, left } = element.getBoundingClientRect();
  return { x, y, top, right, bottom, left };
}

/** Calls back when the element's window resizes or anything in it scrolls. Returns what stops it. */
export function onScrollOrResize(element: Element, callback: () => void): () => void {
  const view = windowOf(element);
  // A scroll event does not leave its shadow root.
  const root = element.getRootNode();
  return undoAll([
    listen(view, 'resize', callback),
    ...[view, root].map((target) => listen(target, 'scroll', callback, { capture: true })),
  ]);
}
