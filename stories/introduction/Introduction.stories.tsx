import type { Meta } from '@storybook/react-vite';
import { example } from '../support/example';
import { Release } from './Release';
import release from './Release.tsx?raw';

// The story is a figure of the page beside it, so it stays out of the sidebar.
export default { title: 'Introduction', tags: ['!autodocs', '!dev'] } satisfies Meta;

export const FirstLook = example(Release, release);
