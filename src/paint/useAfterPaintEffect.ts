'use client';
import { useEffect, type DependencyList, type EffectCallback } from 'react';
import { canPaint } from '../shared/environment';
import { onAfterPaint } from './afterPaint';

/**
 * `useEffect`, but only once this commit has been painted. A run that is still waiting when the
 * dependencies change or the component unmounts is dropped.
 */
export function useAfterPaintEffect(effect: EffectCallback, deps?: DependencyList): void {
  useEffect(() => {
    // A simulated DOM never paints, and a later run would fall outside the test's `act`.
    if (!canPaint()) return effect();

    let cleanUp: ReturnType<EffectCallback>;
    const cancel = onAfterPaint(() => (cleanUp = effect()));
    return () => {
      cancel();
      if (typeof cleanUp === 'function') cleanUp();
    };
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the caller lists them
  }, deps);
}
