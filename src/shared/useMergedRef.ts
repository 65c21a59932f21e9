import { useMemo, type Ref } from 'react';
import { keeperAtWork } from './freeze';

export type ElementRef<E = Element> = (element: E | null) => void;

/** A ref may also be given a class instance or an imperative handle. */
export const elementOrNull = <E>(value: E | null): E | null =>
  (value as Node | null)?.nodeType === 1 ? value : null;

/** A ref of the kit's own. It gets only elements, and keeps one that is frozen. */
export const ownRef =
  <E>(set: ElementRef<E>): ElementRef<E> =>
  (value) => {
    if (value || !keeperAtWork()) set(elementOrNull(value));
  };

/** Sets a ref, and returns what undoes it. Callback refs may return a clean-up in React 18 too. */
function attach<E>(ref: Ref<E> | undefined, element: E): () => void {
  const set = (value: E | null): unknown =>
    typeof ref === 'function' ? ref(value) : ref && ((ref as { current: unknown }).current = value);
  const cleanUp = set(element);
  return typeof cleanUp === 'function' ? (cleanUp as () => void) : () => set(null);
}

/** One ref that sets the kit's own, the user's, and that of a child which the kit clones. */
export function useMergedRef<E>(
  own: ElementRef<E>,
  forwarded?: Ref<E>,
  child?: Ref<E>,
): ElementRef<E> {
  return useMemo(() => {
    const setOwn = ownRef(own);
    if (!forwarded && !child) return setOwn;
    let detachers: (() => void)[] = [];
    return (element) => {
      for (const detach of detachers) detach();
      detachers = element ? [setOwn, forwarded, child].map((ref) => attach(ref, element)) : [];
    };
  }, [own, forwarded, child]);
}
