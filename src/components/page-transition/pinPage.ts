import { parentBox } from '../../measure/parentBox';
import { enqueue, type Job } from '../../paint/batch';
import { WRITE } from '../../paint/steps';
import { overrideStyle } from '../../shared/overrideStyle';
import { toPx } from '../../shared/toPx';
import { undoAll, type Undo } from '../../shared/undo';

/**
 * Measures a page that is about to leave. Returns what holds it there, out of the flow and however
 * the router scrolls. Its frame is fixed over the scrollport and takes its place, so that what was
 * stuck to an edge or cut off by one stays so.
 */
export function planPin(frame: HTMLElement, isMoving: boolean): () => Undo {
  const content = frame.firstElementChild as HTMLElement;
  const [seen, port] = withoutTransforms(frame, () => [
    content.getBoundingClientRect(),
    scrollportOf(frame),
  ]);
  const frameStyle = {
    position: 'fixed',
    inset: `${toPx(port.y)} auto auto ${toPx(port.x)}`,
    width: toPx(port.width),
    height: toPx(port.height),
    'box-sizing': 'border-box',
    padding: port.padding,
    overflow: 'hidden',
    // An entrance that turns back must turn about the same point.
    'transform-origin': isMoving
      ? `${toPx(seen.x + seen.width / 2 - port.x)} ${toPx(seen.y + seen.height / 2 - port.y)}`
      : 'center',
  };
  const [top = 0, right = 0, , left = 0] = port.padding.split(' ').map(parseFloat);
  const contentStyle = {
    width: toPx(seen.width),
    height: toPx(seen.height),
    'margin-top': toPx(seen.top - port.top - top),
    'margin-left': toPx(seen.left - port.left - left),
    'margin-right': toPx(port.right - seen.right - right),
  };

  return () => {
    const undos = [overrideStyle(frame, frameStyle), overrideStyle(content, contentStyle)];
    enqueue(correct(frame, port, undos));
    return () => undoAll(undos.splice(0))();
  };
}

/** A transformed ancestor takes the viewport's place for what is fixed. By now it has been scrolled. */
function* correct(frame: HTMLElement, port: DOMRect, undos: Undo[]): Job {
  const { x, y } = withoutTransforms(frame, () => frame.getBoundingClientRect());
  yield WRITE;
  if (!undos.length || (x === port.x && y === port.y)) return;
  undos.push(overrideStyle(frame, { margin: `${toPx(port.y - y)} 0 0 ${toPx(port.x - x)}` }));
}

function withoutTransforms<T>(element: Element, read: () => T): T {
  const undo = overrideStyle(element, {
    transform: 'none',
    translate: 'none',
    scale: 'none',
    rotate: 'none',
  });
  const result = read();
  undo();
  return result;
}

/** The box inside the borders and scrollbars of the nearest scroller, or the viewport. */
function scrollportOf(element: Element): DOMRect & { padding: string } {
  const { body, documentElement: root } = element.ownerDocument;
  // The body's overflow is the viewport's, unless the root has its own.
  const last = getComputedStyle(root).overflowY === 'visible' ? body : root;
  // Not a `for` that ends in `return`: Turbopack takes its update for dead code.
  let box = parentBox(element);
  while (box && box !== last && !/auto|scroll|hidden/.test(getComputedStyle(box).overflowY)) {
    box = parentBox(box);
  }
  if (!box || box === last) {
    const { clientWidth, clientHeight } = element.ownerDocument.scrollingElement ?? root;
    return Object.assign(new DOMRect(0, 0, clientWidth, clientHeight), { padding: '0 0 0 0' });
  }
  const { x, y } = box.getBoundingClientRect();
  const { clientLeft, clientTop, clientWidth, clientHeight } = box;
  const { paddingTop, paddingRight, paddingBottom, paddingLeft } = getComputedStyle(box);
  return Object.assign(new DOMRect(x + clientLeft, y + clientTop, clientWidth, clientHeight), {
    padding: [paddingTop, paddingRight, paddingBottom, paddingLeft].join(' '),
  });
}
