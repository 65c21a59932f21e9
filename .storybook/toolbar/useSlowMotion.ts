import { useEffect, type RefObject } from 'react';

/**
 * Slows every animation inside an element. Scaling `--ap-duration` would miss stories that set
 * `duration` or bring their own CSS, and no event announces a Web Animation, hence the polling.
 */
export function useSlowMotion(ref: RefObject<HTMLElement | null>, slowdown: number) {
  useEffect(() => {
    if (slowdown === 1) return;
    const rate = 1 / slowdown;
    let frame = requestAnimationFrame(function slow() {
      for (const animation of ref.current?.getAnimations({ subtree: true }) ?? []) {
        if (animation.playbackRate !== rate) animation.playbackRate = rate;
      }
      frame = requestAnimationFrame(slow);
    });
    return () => cancelAnimationFrame(frame);
  }, [ref, slowdown]);
}
