import type { CSSProperties } from 'react';
import { spring } from 'afterpaint';

const bouncy = spring({ duration: 700, bounce: 0.4 });

export const springTheme = {
  '--ap-easing': bouncy.easing,
  '--ap-duration': `${bouncy.duration}ms`,
  '--ap-exit-easing': 'ease-in',
  '--ap-exit-duration': '180ms',
  '--ap-distance': '32px',
  '--ap-scale': 0.8,
} as CSSProperties;
