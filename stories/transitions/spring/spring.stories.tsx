import type { Meta, StoryObj } from '@storybook/react-vite';
import type { SpringOptions, SpringPhysics } from 'afterpaint';
import { example } from '../../support/example';
import { source } from '../../support/snippet';
import { ShareSheet } from './ShareSheet';
import shareSheetCss from './ShareSheet.css?raw';
import shareSheet from './ShareSheet.tsx?raw';
import { SpringLab } from './SpringLab';

const range = (min: number, max: number, step: number) =>
  ({ control: { type: 'range', min, max, step } }) as const;

export default { title: 'Transitions/spring' } satisfies Meta;

const parameters = source((args) => {
  const options = Object.entries(args).map((entry) => entry.join(': '));
  return `const easing = spring({ ${options.join(', ')} });\n\n<SlideIn show={show} easing={easing}>…</SlideIn>`;
});

/** The curve is the very `linear()` that plays. Reverse it in flight: the ball keeps its speed. */
export const Playground: StoryObj<SpringOptions> = {
  args: { duration: 900, bounce: 0.5 },
  argTypes: { duration: range(100, 3000, 50), bounce: range(-0.9, 0.9, 0.05) },
  parameters,
  render: (args) => <SpringLab {...args} />,
};

/** Described by its physics, a spring works out its own duration. */
export const Physics: StoryObj<SpringPhysics> = {
  args: { stiffness: 170, damping: 12, mass: 1 },
  // Every combination in these ranges settles within the minute that `spring` allows.
  argTypes: { stiffness: range(20, 600, 10), damping: range(2, 60, 1), mass: range(0.2, 5, 0.1) },
  parameters,
  render: (args) => <SpringLab {...args} />,
};

/** A lively way in and a calm way out. Make a spring once, outside the component. */
export const Sheet = example(ShareSheet, shareSheet, shareSheetCss);
