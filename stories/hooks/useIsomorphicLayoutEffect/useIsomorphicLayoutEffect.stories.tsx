import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import { LatestLog as Demo } from './LatestLog';
import css from './LatestLog.css?raw';
import code from './LatestLog.tsx?raw';

export default { title: 'Hooks/useIsomorphicLayoutEffect' } satisfies Meta;

/** The log is at its last line in the frame that adds it. */
export const LatestLog = example(Demo, code, css);
