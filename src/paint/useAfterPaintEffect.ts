'use client';
import { onAfterPaint } from '../core';
import { canPaint, React } from '../utils';

/**
 * `useEffect`, but only once this commit has been painted. A run that is still waiting when the
 * dependencies change or the component unmounts is dropped.
 * @param effect May return a clean-up.
 * @param deps As for `useEffect`.
 */
export function useAfterPaintEffect(
  effect: React.EffectCallback,
  deps?: React.DependencyList,
): void {
  let isOutdated = false;
  // React may put off an effect's clean-up until some time after the commit, and the waiting run
  // could come in between. This one is part of the commit, and Suspense does not trigger it.
  React.useInsertionEffect(() => () => void (isOutdated = true), deps);

  React.useEffect(() => {
    // A simulated DOM never paints, and a later run would fall outside the test's `act`.
    if (!canPaint()) return effect();

    let result: ReturnType<React.EffectCallback>;
    let hasEnded = false;
    const cleanUp = (): void => {
      if (typeof result === 'function') result();
    };
    const cancel = onAfterPaint(() => {
      if (isOutdated) return;
      result = effect();
      // With `flushSync`, an effect can end itself before it has returned its clean-up.
      if (hasEnded) cleanUp();
    });
    return () => {
      hasEnded = true;
      cancel();
      cleanUp();
    };
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the caller lists them
  }, deps);
}
