import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import { playground } from '../../support/playground';
import { Readout } from './Readout';
import readout from './Readout.tsx?raw';
import { TrafficCard } from './TrafficCard';
import trafficCardCss from './TrafficCard.css?raw';
import trafficCard from './TrafficCard.tsx?raw';

export default { title: 'Layout/Measure' } satisfies Meta;

/** Move the slider, or resize the window. */
export const Playground = playground(Readout, readout, { position: false });

/**
 * The card picks how many days to draw from its own width, which a container query cannot do.
 * The number is already right in the first painted frame.
 */
export const AdaptsToItsWidth = example(TrafficCard, trafficCard, trafficCardCss);
