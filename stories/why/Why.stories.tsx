import type { Meta, StoryObj } from '@storybook/react-vite';
import { Comparison } from './Comparison';
import { PhaseDiagram } from './PhaseDiagram';

// The stories are figures of the page beside them, so they stay out of the sidebar.
export default { title: 'Why after paint', tags: ['!autodocs', '!dev'] } satisfies Meta;

export const SideBySide: StoryObj = { render: () => <Comparison /> };

export const Phases: StoryObj = { render: () => <PhaseDiagram /> };
