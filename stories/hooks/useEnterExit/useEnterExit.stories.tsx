import type { Meta, StoryObj } from '@storybook/react-vite';
import { useEnterExit } from 'afterpaint';
import { DeployCard } from '../../support/DeployCard';
import { example } from '../../support/example';
import { timingArgs } from '../../support/playground';
import { Toggle } from '../../support/Toggle';
import { FileList } from './FileList';
import fileListCss from './FileList.css?raw';
import fileList from './FileList.tsx?raw';

type Options = NonNullable<Parameters<typeof useEnterExit>[1]>;

export default {
  title: 'Hooks/useEnterExit',
  argTypes: { from: { control: { type: 'object' } } },
} satisfies Meta;

function Card({ show, options }: { show: boolean; options: Options }) {
  const { mounted, props } = useEnterExit(show, options);
  return (
    mounted && (
      <div {...props}>
        <DeployCard />
      </div>
    )
  );
}

export const Playground: StoryObj<Options> = {
  args: { from: { opacity: 0, translate: '0 24px' }, ...timingArgs },
  parameters: {
    docs: {
      source: {
        transform: (_: string, { args }: { args: Options }) =>
          `const { mounted, props } = useEnterExit(show, ${JSON.stringify(args, null, 2)});\n\n` +
          'return mounted && <div {...props}>…</div>;',
      },
    },
  },
  render: (args) => (
    <Toggle key={JSON.stringify(args)}>{(show) => <Card show={show} options={args} />}</Toggle>
  ),
};

/** Spread `props` on your own element, and render it while `mounted`. */
export const SelectionBar = example(FileList, fileList, fileListCss);
