import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import { playground, transitionArgs } from '../../support/playground';
import { Notice } from './Notice';
import notice from './Notice.tsx?raw';
import { DeleteDialog } from './DeleteDialog';
import deleteDialogCss from './DeleteDialog.css?raw';
import deleteDialog from './DeleteDialog.tsx?raw';
import { FilterPopover } from './FilterPopover';
import filterPopoverCss from './FilterPopover.css?raw';
import filterPopover from './FilterPopover.tsx?raw';

export default {
  title: 'Transitions/ScaleIn',
  argTypes: { scale: { control: { type: 'number', min: 0, step: 0.05 } } },
} satisfies Meta;

export const Playground = playground(Notice, notice, {
  scale: undefined,
  origin: undefined,
  fade: true,
  ...transitionArgs,
});

/** One `show` drives both parts: the panel follows the backdrop, and the backdrop waits for it. */
export const Dialog = example(DeleteDialog, deleteDialog, deleteDialogCss);

/** `origin` makes the panel grow out of its button. */
export const Popover = example(FilterPopover, filterPopover, filterPopoverCss);
