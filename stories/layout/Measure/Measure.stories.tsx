import type { Meta, StoryObj } from '@storybook/react-vite';
import { Measure } from 'afterpaint';
import { example } from '../../support/example';
import { Readout } from '../../support/Readout';
import { snippet } from '../../support/snippet';
import { TrafficCard } from './TrafficCard';
import trafficCardCss from './TrafficCard.css?raw';
import trafficCard from './TrafficCard.tsx?raw';

export default { title: 'Layout/Measure' } satisfies Meta;

/** Drag the corner of the card. */
export const Playground: StoryObj<{ position: boolean }> = {
  args: { position: false },
  parameters: snippet('Measure', {
    children: '{({ width, height }) => <Chart width={width} height={height} />}',
  }),
  render: (args) => (
    <Measure {...args} className="card resizable">
      {(size) => <Readout size={size} />}
    </Measure>
  ),
};

/**
 * The card picks how many days to draw from its own width, which a container query cannot do.
 * The number is already right in the first painted frame.
 */
export const AdaptsToItsWidth = example(TrafficCard, trafficCard, trafficCardCss);
