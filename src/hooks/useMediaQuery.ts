'use client';
import { useMemo, useSyncExternalStore } from 'react';
import { listen } from '../shared/listen';

const onServer = (): boolean => false;

/**
 * Whether a media query matches, right in the first painted frame and in each one after.
 * @param query Such as `"(width < 40rem)"`.
 * @returns False on the server and while hydrating.
 */
export function useMediaQuery(query: string): boolean {
  const [subscribe, read] = useMemo(() => {
    // The server and some simulated DOMs have no `matchMedia`.
    const list = globalThis.matchMedia?.(query) as MediaQueryList | undefined;
    return [
      (listener: () => void) => listen(list, 'change', listener),
      () => !!list?.matches,
    ] as const;
  }, [query]);
  return useSyncExternalStore(subscribe, read, onServer);
}
