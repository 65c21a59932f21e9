import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import { playground } from '../../support/playground';
import { Instructions } from './Instructions';
import instructions from './Instructions.tsx?raw';
import { Composer } from './Composer';
import composer from './Composer.tsx?raw';
import { ListingForm } from './ListingForm';
import listingForm from './ListingForm.tsx?raw';

export default { title: 'Layout/AutoResizeTextarea' } satisfies Meta;

/** Type a few lines, then delete them. */
export const Playground = playground(Instructions, instructions, { minRows: 2, maxRows: 6 });

/** Controlled. A saved reply makes it grow and sending shrinks it, each in the same frame. */
export const ReplyBox = example(Composer, composer);

/** Uncontrolled. The fields fit their text in the first frame, and again when the form is reset. */
export const Form = example(ListingForm, listingForm);
