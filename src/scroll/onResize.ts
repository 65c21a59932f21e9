import { observe } from '../measure/observe';
import { readSize } from '../measure/readSize';
import type { Undo } from '../shared/undo';

/**
 * Calls back before each paint in which the element has a new size. The change is reported as a
 * write even if the caller does nothing, which is how `observe` avoids "ResizeObserver loop".
 */
export function onResize(element: Element, callback: () => void): Undo {
  let last: string | undefined;
  return observe(element, () => {
    const size = JSON.stringify(readSize(element));
    if (size === last) return undefined;
    last = size;
    return callback;
  });
}
