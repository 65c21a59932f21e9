import { windowOf, type Undo } from '../utils';

/**
 * Makes a function that calls back in each frame until it is undone. All the callbacks of a window
 * share one frame callback, so their changes make one batch.
 * @param limit If there are more than this, they take turns.
 */
function frameLoop(limit?: number): (view: Window, callback: () => void) => Undo {
  const loops = new WeakMap<Window, Set<() => void> & { frame?: number }>();
  return (view, callback) => {
    const loop = loops.get(view) ?? loops.set(view, new Set()).get(view)!;
    const next = (): void => {
      loop.frame = view.requestAnimationFrame(() => {
        next();
        for (const each of [...loop].slice(0, limit)) {
          // It goes to the back of the queue, unless an earlier one has undone it.
          if (loop.delete(each) && loop.add(each)) each();
        }
      });
    };
    if (!loop.size) next();
    loop.add(callback);
    return () => loop.delete(callback) && !loop.size && view.cancelAnimationFrame(loop.frame!);
  };
}

export const inEachFrame = /* @__PURE__ */ frameLoop();

/** For a look at a box's content. A late one moves nothing: the box holds its size until then. */
export const inTurns = /* @__PURE__ */ frameLoop(16);

/** Measures at once or, for many elements, in the frame, which has to lay them out anyway. */
export function measureSoon(count: number, element: Element, measure: () => void): void {
  if (count <= 32 || element.ownerDocument.hidden) measure();
  else windowOf(element).requestAnimationFrame(measure);
}
