import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import { ScrollOnMount as Demo } from './ScrollOnMount';
import css from './ScrollOnMount.css?raw';
import code from './ScrollOnMount.tsx?raw';

/**
 * A layout effect scrolls before the first paint. It sets the list's own `scrollTop`, since
 * `scrollIntoView` would move the page as well. Use that instead when the page is what should move.
 */
export default { title: 'Recipes/Scroll on mount' } satisfies Meta;

/** Close the list and open it again. It never shows midnight first. */
export const ScrollOnMount = example(Demo, code, css);
