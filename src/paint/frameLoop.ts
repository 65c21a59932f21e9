import type { Undo } from '../shared/undo';

interface Loop {
  looks: Set<() => void>;
  frame?: number;
}

/** More boxes than this take turns. A late look moves nothing: the box holds its size until then. */
const LOOKS_PER_FRAME = 16;

const loops = /* @__PURE__ */ new WeakMap<Window, Loop>();

/** Calls `look` in each frame. All of a window share one callback, so their changes make one batch. */
export function inEachFrame(view: Window, look: () => void): Undo {
  const loop: Loop = loops.get(view) ?? { looks: new Set() };
  const { looks } = loop;
  const next = (): void => {
    loop.frame = view.requestAnimationFrame(() => {
      next();
      for (const each of [...looks].slice(0, LOOKS_PER_FRAME)) {
        looks.delete(each);
        looks.add(each);
        each();
      }
    });
  };
  loops.set(view, loop);
  if (!looks.size) next();
  looks.add(look);
  return () => looks.delete(look) && !looks.size && view.cancelAnimationFrame(loop.frame!);
}
