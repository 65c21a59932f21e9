'use client';
import { useEffect, useRef } from 'react';
import { warn } from './warn';

/**
 * Warns if a condition is `undefined` at one time and not at another, as `user?.isAdmin` is.
 * For development only.
 */
export function useSwitchWarning(name: string, props: object, prop: string): void {
  const kinds = useRef(new Set<boolean>());
  useEffect(() => {
    if (!(prop in props)) return;
    kinds.current.add((props as Record<string, unknown>)[prop] === undefined);
    if (kinds.current.size < 2) return;
    const fault = `${prop} is sometimes undefined, which counts as left out and not as false.`;
    warn(name, `${fault} Give it a boolean each time, such as ${prop}={!!value}.`);
  });
}
