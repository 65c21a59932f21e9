'use client';
import { useState } from 'react';

/** The `open` prop if the owner gives one, and otherwise the component's own state. */
export function useOpenState(
  controlled: boolean | undefined,
  initial: boolean | undefined,
  onOpenChange?: (open: boolean) => void,
): [open: boolean | undefined, setOpen: (open: boolean) => void] {
  const [own, setOwn] = useState(initial);
  const setOpen = (open: boolean): void => {
    if (controlled == null) setOwn(open);
    onOpenChange?.(open);
  };
  return [controlled ?? own, setOpen];
}
