import type { Meta, StoryObj } from '@storybook/react-vite';
import { ThemeBuilder } from './ThemeBuilder';

// The story is a figure of the page beside it, so it stays out of the sidebar.
export default { title: 'Theme builder', tags: ['!autodocs', '!dev'] } satisfies Meta;

export const Builder: StoryObj = { render: () => <ThemeBuilder storageKey="theme-builder" /> };
