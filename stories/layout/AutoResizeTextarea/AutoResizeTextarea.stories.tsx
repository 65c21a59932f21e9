import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoResizeTextarea, type AutoResizeTextareaProps } from 'afterpaint';
import { example } from '../../support/example';
import { openingTag, source } from '../../support/snippet';
import { Composer } from './Composer';
import composer from './Composer.tsx?raw';
import { ListingForm } from './ListingForm';
import listingForm from './ListingForm.tsx?raw';

export default { title: 'Layout/AutoResizeTextarea' } satisfies Meta;

/** Type a few lines, then delete them. */
export const Playground: StoryObj<AutoResizeTextareaProps> = {
  args: { minRows: 2, maxRows: 6 },
  parameters: source((args) => openingTag('AutoResizeTextarea', args).replace(/>$/, ' />')),
  render: (args) => (
    <label className="demo card field">
      Delivery instructions
      <AutoResizeTextarea {...args} className="input" placeholder="Gate code, safe place…" />
    </label>
  ),
};

/** Controlled. A saved reply makes it grow and sending shrinks it, each in the same frame. */
export const ReplyBox = example(Composer, composer);

/** Uncontrolled. The fields fit their text in the first frame, and again when the form is reset. */
export const Form = example(ListingForm, listingForm);
