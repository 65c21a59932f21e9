import type { Meta, StoryObj } from '@storybook/react-vite';
import { useMeasure, type MeasureOptions } from 'afterpaint';
import { example } from '../../support/example';
import { Readout } from '../../support/Readout';
import { LabelRow } from './LabelRow';
import labelRow from './LabelRow.tsx?raw';

export default { title: 'Hooks/useMeasure' } satisfies Meta;

function Box(options: MeasureOptions) {
  const [ref, size] = useMeasure(options);
  return (
    <div ref={ref} className="card resizable">
      <Readout size={size} />
    </div>
  );
}

/** Drag the corner of the card. With `position`, scroll the page too. */
export const Playground: StoryObj<MeasureOptions> = {
  args: { position: true },
  parameters: {
    docs: {
      source: {
        language: 'tsx',
        transform: (_: string, { args }: { args: MeasureOptions }) =>
          `const [ref, size] = useMeasure(${args.position ? '{ position: true }' : ''});\n\n` +
          'return <div ref={ref}>{size.width}</div>;',
      },
    },
  },
  render: (args) => <Box {...args} />,
};

/** Labels that do not fit become a count. No frame shows them overflowing. */
export const OverflowingLabels = example(LabelRow, labelRow);
