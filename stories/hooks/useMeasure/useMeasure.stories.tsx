import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import { playground } from '../../support/playground';
import { Readout } from './Readout';
import readout from './Readout.tsx?raw';
import { LabelRow } from './LabelRow';
import labelRow from './LabelRow.tsx?raw';

export default { title: 'Hooks/useMeasure' } satisfies Meta;

/** Move the slider. With `position`, scroll the page too. */
export const Playground = playground(Readout, readout, { position: true });

/** Labels that do not fit become a count. No frame shows them overflowing. */
export const OverflowingLabels = example(LabelRow, labelRow);
