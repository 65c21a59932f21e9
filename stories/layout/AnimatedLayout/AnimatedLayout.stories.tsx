import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import { Selection } from './Selection';
import css from './Selection.css?raw';
import code from './Selection.tsx?raw';

export default { title: 'Layout/AnimatedLayout' } satisfies Meta;

/** The bar finds itself wider and further to the side, and glides there with its corners whole. */
export const Toolbar = example(Selection, code, css);
