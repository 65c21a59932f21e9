import { useMemo, type Ref } from 'react';
import { currentKeeper } from './freeze';
import { elementOrNull, mergeRefs, type ElementRef } from './refs';

/** A ref of the kit's own. It gets only elements, and keeps one that is frozen. */
export const ownRef =
  <E>(set: ElementRef<E>): ElementRef<E> =>
  (value) => {
    if (value || !currentKeeper()) set(elementOrNull(value));
  };

/** One ref that sets the kit's own, the user's, and that of a child which the kit clones. */
export function useMergedRef<E>(
  own: ElementRef<E>,
  forwarded?: Ref<E>,
  child?: Ref<E>,
): ElementRef<E> {
  return useMemo(() => {
    const setOwn = ownRef(own);
    return forwarded || child ? mergeRefs([setOwn, forwarded, child]) : setOwn;
  }, [own, forwarded, child]);
}
