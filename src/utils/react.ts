'use client';
// React is imported here alone, because a bundle repeats the import of each module that has its own.
import * as React from 'react';

export { React };
export type { CSSProperties, ReactElement, ReactNode, Ref, RefObject } from 'react';

/** `useLayoutEffect`, without the warning that React 18 gives for it on the server. */
export const useIsomorphicLayoutEffect: typeof React.useLayoutEffect =
  typeof document === 'undefined' ? React.useEffect : React.useLayoutEffect;

export const isReact18 = (): boolean => React.version < '19';
