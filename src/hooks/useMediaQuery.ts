'use client';
import { listen, quote, React, warn } from '../utils';

/** A feature needs its brackets, and a length its unit. */
const neverMatches = (query: string): boolean =>
  !/\(|\b(all|print|screen)\b/.test(query) ||
  /(width|height)\s*[:<>=]+\s*[1-9]\d*\s*\)/.test(query);

/**
 * Whether a media query matches, right in the first painted frame and in each one after.
 * @param query Such as `"(width < 40rem)"`.
 * @returns False on the server and while hydrating.
 */
export function useMediaQuery(query: string): boolean {
  const [subscribe, read] = React.useMemo(() => {
    // As it is copied from a stylesheet, or typed with no brackets.
    const condition = `${query}`
      .replace(/^\s*@media\b|\{\s*$/g, '')
      .replace(/^[^()]*[:<>=][^()]*$/, '($&)');
    // The server and some simulated DOMs have no `matchMedia`.
    const list = globalThis.matchMedia?.(condition) as MediaQueryList | undefined;
    if (process.env.NODE_ENV !== 'production' && neverMatches(condition)) {
      const fix = 'Give it a condition in brackets, such as "(min-width: 40rem)".';
      warn('useMediaQuery', `the query is ${quote(query)}, which never matches. ${fix}`);
    }
    return [
      (listener: () => void) => listen(list, 'change', listener),
      () => !!list?.matches,
    ] as const;
  }, [query]);
  return React.useSyncExternalStore(subscribe, read, () => false);
}
