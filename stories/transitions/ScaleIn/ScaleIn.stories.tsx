import type { Meta } from '@storybook/react-vite';
import { ScaleIn } from 'afterpaint';
import { example } from '../../support/example';
import { playground } from '../../support/playground';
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

export const Playground = playground('ScaleIn', ScaleIn, {
  scale: undefined,
  origin: undefined,
  fade: true,
});

/** One `show` drives both parts: the panel follows the backdrop, and the backdrop waits for it. */
export const Dialog = example(DeleteDialog, deleteDialog, deleteDialogCss);

/** `origin` makes the panel grow out of its button. */
export const Popover = example(FilterPopover, filterPopover, filterPopoverCss);
