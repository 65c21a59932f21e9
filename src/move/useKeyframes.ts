'use client';
import { useState } from 'react';
import { useIsomorphicLayoutEffect } from '../paint/useIsomorphicLayoutEffect';
import { checkStyle } from '../playback/checkStyle';
import type { OwnTransforms } from '../playback/shorthands';
import type { Behaviour } from '../presence/behaviour';
import { playerFor } from '../presence/playerFor';
import type { KeyframeProps } from '../presence/types';
import { canPaint } from '../shared/environment';
import { Target } from './Target';

/**
 * The behaviour of a transition with keyframes of the user's: `from`, `exitTo` and `to`.
 * @param tag The element's, if it is known.
 * @param inline The `style` that the user gives it, if that is known.
 */
export function useKeyframes(
  name: string,
  { from, exitTo, to }: KeyframeProps,
  tag?: unknown,
  inline?: OwnTransforms,
): Behaviour {
  const [target] = useState(() => new Target());
  useIsomorphicLayoutEffect(() => target.sleep, [target]);
  const goal = { to: typeof to === 'object' ? { ...to } : {}, tag, inline };
  const style = target.style.of(goal);
  return {
    name,
    player: playerFor(from, exitTo, style, target.style.ownTransforms(goal)),
    shownStyle: to ? style : undefined,
    onCommit(_isMounted, _element, controller) {
      if (process.env.NODE_ENV !== 'production' && to && canPaint()) checkStyle(name, 'to', to);
      target.commit(goal, controller);
    },
  };
}
