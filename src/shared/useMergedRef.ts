import { useMemo, type Ref } from 'react';

export type ElementRef<E = Element> = (element: E | null) => void;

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
    if (!forwarded && !child) return own;
    let detachers: (() => void)[] = [];
    return (element) => {
      for (const detach of detachers) detach();
      detachers = element ? [own, forwarded, child].map((ref) => attach(ref, element)) : [];
    };
  }, [own, forwarded, child]);
}
