import type { Ref, RefObject } from 'react';
import type { Undo } from './basics';
import { isFunction } from './props';

export type ElementRef<E = Element> = (element: E | null) => void;

/** Sets a ref, and returns what undoes it. Callback refs may return a clean-up in React 18 too. */
function attach<E>(ref: Ref<E> | undefined, element: E | null): Undo {
  const cleanUp = isFunction(ref)
    ? ref(element)
    : ref && ((ref as RefObject<E | null>).current = element);
  return isFunction(cleanUp) ? cleanUp : () => attach(ref, null);
}

/** One ref that sets several. */
export function mergeRefs<E>(refs: (Ref<E> | undefined)[]): ElementRef<E> {
  let detachers: Undo[] = [];
  return (element) => {
    detachers.forEach((detach) => detach());
    detachers = element ? refs.map((ref) => attach(ref, element)) : [];
  };
}
