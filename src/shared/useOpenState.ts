'use client';
import { useState } from 'react';
import type { Falsy } from './lenient';

/** The `open` prop, unless the owner leaves it out, and otherwise the component's own state. */
export function useOpenState<Details extends unknown[]>(
  controlled: boolean | Falsy,
  initial: boolean | undefined,
  onOpenChange: ((open: boolean, ...details: Details) => void) | Falsy,
): [open: boolean | undefined, setOpen: (open: boolean, ...details: Details) => void] {
  const [own, setOwn] = useState(initial);
  const setOpen = (open: boolean, ...details: Details): void => {
    if (controlled === undefined) setOwn(open);
    if (onOpenChange) onOpenChange(open, ...details);
  };
  return [controlled === undefined ? own : !!controlled, setOpen];
}
