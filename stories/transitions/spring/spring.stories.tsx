import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import { playground } from '../../support/playground';
import springLab from './SpringLab.tsx?raw';
import { ShareSheet } from './ShareSheet';
import shareSheetCss from './ShareSheet.css?raw';
import shareSheet from './ShareSheet.tsx?raw';
import { SpringLab } from './SpringLab';
import springLabCss from './SpringLab.css?raw';

const range = (min: number, max: number, step: number) =>
  ({ control: { type: 'range', min, max, step } }) as const;

export default { title: 'Transitions/spring' } satisfies Meta;

/** The curve is the very `linear()` that plays. Reverse it in flight: the ball keeps its speed. */
export const Playground = {
  ...playground(SpringLab, springLab, { duration: 900, bounce: 0.5 }, springLabCss),
  argTypes: { duration: range(100, 3000, 50), bounce: range(-0.9, 0.9, 0.05) },
};

/** Described by its physics, a spring works out its own duration. */
export const Physics = {
  ...playground(SpringLab, springLab, { stiffness: 170, damping: 12, mass: 1 }, springLabCss),
  // Every combination in these ranges settles within the minute that `spring` allows.
  argTypes: { stiffness: range(20, 600, 10), damping: range(2, 60, 1), mass: range(0.2, 5, 0.1) },
};

/** A lively way in and a calm way out. Make a spring once, outside the component. */
export const Sheet = example(ShareSheet, shareSheet, shareSheetCss);
