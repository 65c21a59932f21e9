import { jump, positionOf } from '../layout';
import { canPaint, overrideStyle, shared, undoAll, windowOf, type Undo } from '../utils';

// The longhands are named so that one which the user has set alone is saved too.
const HIDDEN = { overflow: 'hidden', 'overflow-x': 'hidden', 'overflow-y': 'hidden' };
const GUTTER = { 'scrollbar-gutter': 'stable' };
const MAX_SAMPLES = 2000;

/** Stops the page from scrolling until every caller has let go. */
export const lockPage = /* @__PURE__ */ shared((page: Document): Undo => {
  const root = page.documentElement;
  if (!canPaint()) return overrideStyle(page.body, HIDDEN);

  const view = windowOf(root);
  const viewport = page.scrollingElement ?? root;
  const barWidth = view.innerWidth - viewport.clientWidth;
  const barHeight = view.innerHeight - viewport.clientHeight;
  if (!barWidth && !barHeight) return hideOverflow(page);

  const hasGutters = view.CSS.supports('scrollbar-gutter', 'stable');
  const hasOwnGutter = hasGutters && getComputedStyle(root).scrollbarGutter !== 'auto';
  // `scrollbar-gutter` keeps no room for a horizontal scrollbar.
  if (hasGutters && !barHeight) {
    if (hasOwnGutter) return hideOverflow(page);
    const undo = lockWithGutter(page);
    if (undo) return undo;
  }
  return lockWithPadding(page, hasOwnGutter ? 0 : barWidth, barHeight);
});

function hideOverflow({ documentElement: root, body }: Document): Undo {
  // The viewport takes its overflow from the body unless the root has one. Hiding that of the other
  // element would make the body a scroller, and its sticky children would come loose.
  if (getComputedStyle(root).overflow === 'visible') return overrideStyle(body, HIDDEN);

  const { overflowY, scrollbarGutter } = getComputedStyle(body);
  if (!/auto|scroll/.test(overflowY)) return overrideStyle(root, HIDDEN);

  const hasBar = body.offsetWidth - body.clientWidth > body.clientLeft * 2;
  const room = hasBar && scrollbarGutter === 'auto' && GUTTER;
  return undoAll([overrideStyle(root, HIDDEN), overrideStyle(body, { ...HIDDEN, ...room })]);
}

/**
 * A gutter holds the place of everything, even what mounts later. But Chromium takes it off the `vw`
 * unit, so where that has moved something, this undoes its work and returns nothing.
 */
function lockWithGutter(page: Document): Undo | undefined {
  const all = [...page.querySelectorAll('*')];
  const step = Math.ceil(all.length / MAX_SAMPLES);
  const samples = all.filter((_, index) => index % step === 0);
  const layout = (): string =>
    samples
      .map((element) => element.getBoundingClientRect())
      .map(({ x, width, height }) => [x, width, height])
      .join();

  const root = page.documentElement;
  const [before, position] = [layout(), positionOf(root)];
  const undo = undoAll([hideOverflow(page), overrideStyle(root, GUTTER)]);
  if (layout() === before) return undo;
  undo();
  jump(root, position);
  return undefined;
}

function lockWithPadding(page: Document, barWidth: number, barHeight: number): Undo {
  const root = page.documentElement;
  const position = positionOf(root);
  const { left } = root.getBoundingClientRect();
  const putBackPositioned = notePositioned(page.body);
  const pad = (side: string, by: number): Undo => {
    const name = `padding-${side}`;
    const own = parseFloat(getComputedStyle(root).getPropertyValue(name));
    return overrideStyle(root, by ? { [name]: `${own + by}px` } : {});
  };

  const undos = [pad('bottom', barHeight), hideOverflow(page)];
  // Which side the scrollbar was on shows only now that it has gone.
  undos.push(pad(root.getBoundingClientRect().left < left ? 'left' : 'right', barWidth));
  jump(root, position);
  return undoAll([...undos, putBackPositioned()]);
}

/**
 * Padding on the root does not reach elements that are placed against the viewport. This notes
 * where they are; call its result once the scrollbar has gone, to put back those that have moved.
 */
function notePositioned(body: Element): () => Undo {
  const noted = [...body.querySelectorAll('*')].flatMap((element) => {
    const style = getComputedStyle(element);
    if (style.position !== 'fixed' && style.position !== 'absolute') return [];
    const { width, height } = style;
    return { element, style, size: { width, height }, before: element.getBoundingClientRect() };
  });

  return () => {
    const undos: Undo[] = [];
    // One at a time, because putting an element back may do the same for those inside it.
    for (const { element, style, size, before } of noted) {
      for (const [length, start, end] of AXES) {
        if (style[length] !== size[length]) {
          undos.push(overrideStyle(element, { [length]: size[length] }));
        }
        const shift = before[start] - element.getBoundingClientRect()[start];
        if (!shift) continue;
        // Margins move it whichever side it is held by, and leave that side to the app.
        const margin = (side: string, by: number) => ({
          [`margin-${side}`]: `${parseFloat(style.getPropertyValue(`margin-${side}`)) + by}px`,
        });
        undos.push(overrideStyle(element, { ...margin(start, shift), ...margin(end, -shift) }));
      }
    }
    return undoAll(undos);
  };
}

const AXES = [
  ['width', 'left', 'right'],
  ['height', 'top', 'bottom'],
] as const;
