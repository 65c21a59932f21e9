import type { Meta } from '@storybook/react-vite';
import { example } from '../support/example';
import { FrameLog } from './FrameLog';
import frameLog from './FrameLog.tsx?raw';

// The story is a figure of the page beside it, so it stays out of the sidebar.
export default { title: 'Testing', tags: ['!autodocs', '!dev'] } satisfies Meta;

export const Recording = example(FrameLog, frameLog);
