type PointerPosition = Pick<PointerEvent, 'clientX' | 'clientY'>;
type Edges = Pick<DOMRect, 'top' | 'right' | 'bottom' | 'left'>;

const contains = (box: Edges, { clientX: x, clientY: y }: PointerPosition): boolean =>
  x > box.left && x < box.right && y > box.top && y < box.bottom;

/**
 * Whether the pointer is on the tooltip or on its way there. An element that bridged the gap
 * would take clicks from whatever lies under it.
 */
export function isInHoverArea(point: PointerPosition, anchor: Element, tooltip: Element): boolean {
  const from = anchor.getBoundingClientRect();
  const to = tooltip.getBoundingClientRect();
  const tooltipAndGap = {
    top: Math.min(to.top, from.bottom - 1),
    right: Math.max(to.right, from.left + 1),
    bottom: Math.max(to.bottom, from.top + 1),
    left: Math.min(to.left, from.right - 1),
  };
  // From the second line of a wrapped link, the way leads over other text.
  const isWrapped = anchor.getClientRects().length > 1;
  return !!to.width && (contains(tooltipAndGap, point) || (isWrapped && contains(from, point)));
}
