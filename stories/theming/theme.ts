import { spring } from 'afterpaint';

export type Bezier = [x1: number, y1: number, x2: number, y2: number];

/** One direction's timing. It keeps both kinds of easing, so a switch between them loses nothing. */
export interface Motion {
  duration: number;
  isSpring: boolean;
  bounce: number;
  bezier: Bezier;
}

export interface Theme {
  enter: Motion;
  exit: Motion;
  delay: number;
  stagger: number;
  distance: number;
  scale: number;
  tooltipDistance: number;
}

export const curves = {
  'Ease out': [0, 0, 0.58, 1],
  'Ease in': [0.42, 0, 1, 1],
  'Ease in and out': [0.42, 0, 0.58, 1],
  Linear: [0, 0, 1, 1],
  Snappy: [0.2, 0, 0, 1],
  Gentle: [0.22, 1, 0.36, 1],
  Overshoot: [0.34, 1.56, 0.64, 1],
} satisfies Record<string, Bezier>;

export const firstTheme: Theme = {
  enter: { duration: 420, isSpring: false, bounce: 0.4, bezier: curves.Overshoot },
  exit: { duration: 180, isSpring: false, bounce: 0, bezier: curves['Ease in'] },
  delay: 0,
  stagger: 60,
  distance: 24,
  scale: 0.8,
  tooltipDistance: 4,
};

export const easingOf = ({ isSpring, duration, bounce, bezier }: Motion) =>
  isSpring ? spring({ duration, bounce }).easing : `cubic-bezier(${bezier.join(', ')})`;

/** Every variable is set, so that nothing around the preview shows through. */
export const variablesOf = (theme: Theme) => ({
  '--ap-duration': `${theme.enter.duration}ms`,
  '--ap-easing': easingOf(theme.enter),
  '--ap-exit-duration': `${theme.exit.duration}ms`,
  '--ap-exit-easing': easingOf(theme.exit),
  '--ap-delay': `${theme.delay}ms`,
  '--ap-stagger': `${theme.stagger}ms`,
  '--ap-distance': `${theme.distance}px`,
  '--ap-scale': `${theme.scale}`,
  '--ap-tooltip-distance': `${theme.tooltipDistance}px`,
});

export function cssOf(theme: Theme) {
  const lines = Object.entries(variablesOf(theme)).map(([name, value]) => `  ${name}: ${value};`);
  return [':root {', ...lines, '}', ''].join('\n');
}
