import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import { ExportButton as Demo } from './ExportButton';
import code from './ExportButton.tsx?raw';

export default { title: 'Hooks/useAfterPaintAction' } satisfies Meta;

/** The export blocks the page. The button says so first, and impatient clicks do not repeat it. */
export const ExportButton = example(Demo, code);
