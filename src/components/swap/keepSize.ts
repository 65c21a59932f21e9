import type { Undo } from '../../shared/undo';
import { roundUp } from '../../size/hold';

/** Reads an element's size. Returns the write that keeps it so, while it takes up no room. */
export function keepSize(element: HTMLElement): () => Undo {
  const { width, height } = getComputedStyle(element);
  const set = (width: string, height: string): void => {
    const margins = { marginInlineEnd: width && `-${width}`, marginBottom: height && `-${height}` };
    Object.assign(element.style, { width, height, ...margins });
  };
  return () => {
    set(roundUp(width), height);
    return () => set('', '');
  };
}
