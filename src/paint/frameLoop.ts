import type { Undo } from '../shared/basics';
import { windowOf } from '../shared/dom';

interface Loop {
  callbacks: Set<() => void>;
  frame?: number;
}

/**
 * Makes a function that calls back in each frame until it is undone. All the callbacks of a window
 * share one frame callback, so their changes make one batch.
 * @param limit If there are more than this, they take turns.
 */
function frameLoop(limit?: number): (view: Window, callback: () => void) => Undo {
  const loops = new WeakMap<Window, Loop>();
  return (view, callback) => {
    const loop: Loop = loops.get(view) ?? { callbacks: new Set() };
    const { callbacks } = loop;
    const next = (): void => {
      loop.frame = view.requestAnimationFrame(() => {
        next();
        for (const each of [...callbacks].slice(0, limit)) {
          if (!callbacks.delete(each)) continue;
          callbacks.add(each);
          each();
        }
      });
    };
    loops.set(view, loop);
    if (!callbacks.size) next();
    callbacks.add(callback);
    return () =>
      callbacks.delete(callback) && !callbacks.size && view.cancelAnimationFrame(loop.frame!);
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
