'use client';
import { useIsomorphicLayoutEffect, type Falsy } from '../utils';
import { lockPage } from './lockPage';

export interface LockBodyScrollOptions {
  /**
   * The page to lock, for content that is portalled into an iframe or a pop-up window.
   * @default document
   */
  document?: Document | undefined;
}

/**
 * Keeps the reader from scrolling the page, and shifts nothing on it. Locks may overlap: the page
 * scrolls again when the last one ends.
 * @param locked Whether this lock is on. `undefined` is false, and no argument is true.
 */
export function useLockBodyScroll(
  ...args: [locked?: boolean | Falsy, options?: LockBodyScrollOptions]
): void {
  const locked = !args.length || !!args[0];
  const page = args[1]?.document;
  useIsomorphicLayoutEffect(() => {
    if (locked) return lockPage(page ?? document);
  }, [locked, page]);
}
