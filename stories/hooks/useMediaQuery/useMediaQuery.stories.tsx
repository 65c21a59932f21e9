import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import { Toolbar as Demo } from './Toolbar';
import code from './Toolbar.tsx?raw';

export default { title: 'Hooks/useMediaQuery' } satisfies Meta;

/** Narrow the window, and the buttons become a menu with no frame of the wrong one. */
export const Toolbar = example(Demo, code);
