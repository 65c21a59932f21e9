import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import { Export } from './Export';
import css from './Export.css?raw';
import code from './Export.tsx?raw';

/**
 * Hover, press and loops need no script. This CSS reads the theme's variables, so the toolbar's
 * motion themes reach it, springs included.
 */
export default { title: 'Recipes/Hover and loops' } satisfies Meta;

/** Hover over the button, and press it. */
export const HoverAndLoops = example(Export, code, css);
