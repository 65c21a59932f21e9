import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import { CanvasChart as Demo } from './CanvasChart';
import code from './CanvasChart.tsx?raw';

/**
 * `useMeasure` has the size before the paint, and a layout effect draws at that size in the same
 * frame. A chart library fits the same mould: create it in one layout effect, and give it the width
 * and height in a second.
 */
export default { title: 'Recipes/Canvas chart' } satisfies Meta;

/** Drag the slider. No frame is blank or stretched. */
export const CanvasChart = example(Demo, code);
