'use client';
import { useContext, useState } from 'react';
import { canPaint } from '../shared/dom';
import { afterFreeze } from '../shared/freeze';
import { ReducedMotionContext, useIsomorphicLayoutEffect } from '../shared/hooks';
import type { ElementRef } from '../shared/refs';
import { followSize, type FollowOptions } from './followSize';

/**
 * Makes an element glide whenever its natural size changes.
 * @returns The ref for that element.
 */
export function useAutoSize(options: Omit<FollowOptions, 'reducedMotion'>): ElementRef {
  const reducedMotion = useContext(ReducedMotionContext);
  const [follower] = useState(createFollower);
  useIsomorphicLayoutEffect(() => follower.commit({ ...options, reducedMotion }));
  useIsomorphicLayoutEffect(() => follower.sleep, [follower]);
  return follower.ref;
}

// Effects start and stop it, and not the ref: React sets an inline ref anew on every render.
function createFollower() {
  let element: Element | null = null;
  let followed: Element | null = null;
  let latest: FollowOptions;
  let stop: (() => void) | undefined;

  const follow = (next: Element | null): void => {
    if (next === followed) return;
    stop?.();
    followed = next;
    stop = next && canPaint() ? followSize(next as HTMLElement, () => latest) : undefined;
  };
  return {
    ref: (next: Element | null): void => void (element = next),
    commit(options: FollowOptions): void {
      latest = options;
      follow(element);
    },
    sleep: (): void => afterFreeze(() => follow(null)),
  };
}

/** Whether `as` names a tag that sits in a line of text, where it can have no size of its own. */
export const isInlineTag = (as: unknown): boolean =>
  typeof as === 'string' && /^(a|b|code|em|i|label|output|small|span|strong|time)$/.test(as);
