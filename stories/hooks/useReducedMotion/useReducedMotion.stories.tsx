import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import { Gallery } from './Gallery';
import galleryCss from './Gallery.css?raw';
import gallery from './Gallery.tsx?raw';

export default { title: 'Hooks/useReducedMotion' } satisfies Meta;

/**
 * The kit's transitions respect the setting by themselves. The hook is for motion of your own, such
 * as this scrolling: choose "Reduced motion" in the toolbar and press "Last".
 */
export const SmoothScrolling = example(Gallery, gallery, galleryCss);
