import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import { ViewportSize as Demo } from './ViewportSize';
import code from './ViewportSize.tsx?raw';

export default { title: 'Hooks/useWindowSize' } satisfies Meta;

/** Resize the window. */
export const ViewportSize = example(Demo, code);
