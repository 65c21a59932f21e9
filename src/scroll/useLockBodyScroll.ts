'use client';
import { useIsomorphicLayoutEffect } from '../utils/react';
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
 * @param locked Whether this lock is on.
 */
export function useLockBodyScroll(locked = true, options?: LockBodyScrollOptions): void {
  const page = options?.document;
  useIsomorphicLayoutEffect(
    () => (locked ? lockPage(page ?? document) : undefined),
    [locked, page],
  );
}
