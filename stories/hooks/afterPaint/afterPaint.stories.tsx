import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import { SalesReport } from './SalesReport';
import salesReport from './SalesReport.tsx?raw';

export default { title: 'Hooks/afterPaint' } satisfies Meta;

/** For event handlers: the button reads "Calculating…" before the work blocks the main thread. */
export const RespondThenWork = example(SalesReport, salesReport);
