import { useEffect } from 'react';

/**
 * Slows every animation on the page, in portals and the top layer too. Scaling `--ap-duration` would
 * miss stories that set `duration` or bring their own CSS, and no event announces a Web Animation,
 * hence the polling.
 */
export function useSlowMotion(slowdown: number) {
  useEffect(() => {
    if (slowdown === 1) return;
    const setRate = (rate: number) => {
      for (const animation of document.getAnimations()) {
        if (animation.playbackRate > 0 && animation.playbackRate !== rate)
          animation.playbackRate = rate;
      }
    };
    let frame = requestAnimationFrame(function slow() {
      setRate(1 / slowdown);
      frame = requestAnimationFrame(slow);
    });
    return () => {
      cancelAnimationFrame(frame);
      setRate(1);
    };
  }, [slowdown]);
}
