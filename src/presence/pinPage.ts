import { cancelling, hold, IN_PLACE } from '../animation';
import { enqueue, WRITE, type Job, type State } from '../core';
import { elementBeyond, isPage, portOf, scrollersAround, type Edge } from '../layout';
import { isIn, px, toPx, type Undo } from '../utils';

/**
 * Measures a page that is about to leave. Returns what holds it there, out of the flow and however
 * the router scrolls. Its frame is fixed over the scrollport and takes its place, so that what was
 * stuck to an edge or cut off by one stays so.
 */
export function planPin(frame: HTMLElement, state: State): () => Undo {
  const content = frame.firstElementChild as HTMLElement;
  const scroller = scrollersAround(frame)[0] as Element;
  const seen = restingBoxOf(content, frame);
  const style = isPage(scroller) ? undefined : getComputedStyle(scroller);
  const outer = portOf(scroller);
  const { clientLeft, clientTop, clientWidth, clientHeight } = scroller;
  const port = style
    ? new DOMRect(outer.x + clientLeft, outer.y + clientTop, clientWidth, clientHeight)
    : outer;
  const frameStyle = {
    position: 'fixed',
    inset: `${toPx(port.y)} auto auto ${toPx(port.x)}`,
    width: toPx(port.width),
    height: toPx(port.height),
    boxSizing: 'border-box',
    padding: style?.padding ?? 0,
    overflow: 'hidden',
    // An entrance that turns back must turn about the same point.
    transformOrigin:
      state === 'entering'
        ? `${toPx(seen.x + seen.width / 2 - port.x)} ${toPx(seen.y + seen.height / 2 - port.y)}`
        : 'center',
  };
  const contentStyle = {
    width: toPx(seen.width),
    height: toPx(seen.height),
    marginTop: toPx(seen.top - port.top - px(style?.paddingTop)),
    marginLeft: toPx(seen.left - port.left - px(style?.paddingLeft)),
    marginRight: toPx(port.right - seen.right - px(style?.paddingRight)),
  };
  // Animations hold it, because a change of inline style would start the app's CSS transitions.
  return () => {
    const holds = [hold(frame, frameStyle), hold(content, contentStyle)];
    enqueue(fit(frame, port, seen, holds));
    return cancelling(holds);
  };
}

/** Fits a pinned page to the new one, once the router has scrolled. */
function* fit(frame: HTMLElement, port: DOMRect, seen: DOMRect, holds: Animation[]): Job {
  const pages = frame.parentElement;
  if (!pages) return;
  // A transformed ancestor takes the viewport's place for what is fixed.
  const { x, y } = restingBoxOf(frame, frame);
  const margin = `${toPx(port.y - y)} 0 0 ${toPx(port.x - x)}`;

  // A header or a footer that has come into view would be printed through the old page's text.
  const scroller = scrollersAround(frame)[0] as Element;
  const beyond = (box: Element, edge: Edge): DOMRect[] => {
    const next = elementBeyond(box, edge);
    return next && isIn(scroller, next)
      ? [next.getBoundingClientRect(), ...beyond(next, edge)]
      : [];
  };
  const [header] = beyond(pages, 'Top');
  const below = beyond(pages, 'Bottom');
  const [footer] = below;
  const start = header && header.bottom > seen.top ? Math.max(header.bottom - port.y, 0) : 0;
  const cut = footer && footer.top < seen.bottom ? footer.top - port.y : port.height;
  const end = Math.max(cut, ...below.map(({ bottom }) => bottom - port.y));
  const band = (top: number, bottom: number): string => `M0 ${top}H${port.width}V${bottom}H0Z`;
  const clipPath = `path("${band(start, cut)}${band(end, Math.max(end, port.height))}")`;

  yield WRITE;
  if (holds.length)
    holds.push(hold(frame, { margin, ...((start > 0 || cut < port.height) && { clipPath }) }));
}

/** Where an element is, without the transforms that `frame` is playing. */
function restingBoxOf(element: Element, frame: Element): DOMRect {
  const inPlace = hold(frame, IN_PLACE);
  const box = element.getBoundingClientRect();
  inPlace.cancel();
  return box;
}
