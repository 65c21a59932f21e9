'use client';
import { useState } from 'react';
import { useIsomorphicLayoutEffect } from '../paint/useIsomorphicLayoutEffect';
import { checkStyle } from '../playback/checkStyle';
import { expandShorthands } from '../playback/shorthands';
import type { Behaviour } from '../presence/behaviour';
import { playerFor } from '../presence/playerFor';
import type { KeyframeProps } from '../presence/types';
import { canPaint } from '../shared/environment';
import { Target } from './Target';

/**
 * The behaviour of a transition with keyframes of the user's: `from`, `exitTo` and `to`.
 * @param tag The element's, if it is known.
 */
export function useKeyframes(
  name: string,
  { from, exitTo, to }: KeyframeProps,
  tag?: unknown,
): Behaviour {
  const [target] = useState(() => new Target());
  useIsomorphicLayoutEffect(() => target.sleep, [target]);
  const style = expandShorthands(to && typeof to === 'object' ? to : {}, tag);
  return {
    name,
    player: playerFor(from, exitTo, style),
    shownStyle: to ? style : undefined,
    onCommit(_isMounted, _element, controller) {
      if (process.env.NODE_ENV !== 'production' && to && canPaint()) checkStyle(name, 'to', to);
      target.commit(style, controller);
    },
  };
}
