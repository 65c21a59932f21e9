import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import { playground } from '../../support/playground';
import { Tips } from './Tips';
import tips from './Tips.tsx?raw';
import { Signup } from './Signup';
import signupCss from './Signup.css?raw';
import signup from './Signup.tsx?raw';

const side = { control: 'select', options: ['top', 'bottom', 'start', 'end'] } as const;

export default {
  title: 'Groups/Swap',
  argTypes: { from: side, exitTo: side },
} satisfies Meta;

/** A new key is a new child. However fast you press, only the last one remains. */
export const Playground = playground(Tips, tips, {
  mode: 'out-in',
  from: undefined,
  exitTo: undefined,
  duration: undefined,
  easing: undefined,
});

/**
 * `from` and `exitTo` change sides with the direction of travel, and the buttons glide as the steps
 * change height. For tabs with swapping panels, see `SharedElement`.
 */
export const MultiStepForm = { ...example(Signup, signup, signupCss), name: 'Multi-step form' };
