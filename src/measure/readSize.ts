export interface Size {
  /** The width of the border box in layout pixels, which no transform affects. */
  width: number;
  /** The height of the border box in layout pixels. */
  height: number;
}

/** The element's border box, or nothing if it has none: it is hidden, or out of the document. */
export function readSize(element: Element): Size | undefined {
  if (!element.getClientRects().length) return undefined;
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

  return {
    width: best(px('width') + edge('left') + edge('right'), (element as HTMLElement).offsetWidth),
    height: best(
      px('height') + edge('top') + edge('bottom'),
      (element as HTMLElement).offsetHeight,
    ),
  };
}
