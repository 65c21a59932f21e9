'use client';
import { useRef } from 'react';
import { useIsomorphicLayoutEffect } from '../paint/useIsomorphicLayoutEffect';

/** False in the render that mounts the component, and true in later ones. It causes none. */
export function useHasMounted(): boolean {
  const hasMounted = useRef(false);
  useIsomorphicLayoutEffect(() => void (hasMounted.current = true), []);
  return hasMounted.current;
}
