import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import { Reviews } from './Reviews';
import reviews from './Reviews.tsx?raw';

export default { title: 'Hooks/useOverflow' } satisfies Meta;

/** Only a review that is cut short gets a button. No frame shows one on the other. */
export const ReadMore = example(Reviews, reviews);
