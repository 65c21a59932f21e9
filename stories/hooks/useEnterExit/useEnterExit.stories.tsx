import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import { playground, timingArgs } from '../../support/playground';
import { Notice } from './Notice';
import notice from './Notice.tsx?raw';
import { FileList } from './FileList';
import fileListCss from './FileList.css?raw';
import fileList from './FileList.tsx?raw';

export default {
  title: 'Hooks/useEnterExit',
  argTypes: {
    from: { control: { type: 'object' } },
    duration: { type: 'number' },
    easing: { type: 'string' },
    delay: { type: 'number' },
  },
} satisfies Meta;

export const Playground = playground(Notice, notice, {
  from: { opacity: 0, translate: '0 24px' },
  ...timingArgs,
});

/** Spread `props` on your own element, and render it while `mounted`. */
export const SelectionBar = example(FileList, fileList, fileListCss);
