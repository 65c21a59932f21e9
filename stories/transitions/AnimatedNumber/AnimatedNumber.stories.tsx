import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import { Usage } from './Usage';
import css from './Usage.css?raw';
import code from './Usage.tsx?raw';

export default { title: 'Transitions/AnimatedNumber' } satisfies Meta;

/** The figures count, the bars follow `to`, and the warning has `keepSpace`. One spring times them. */
export const UsageDashboard = example(Usage, code, css);
