import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import { playground, transitionArgs } from '../../support/playground';
import { Notice } from './Notice';
import notice from './Notice.tsx?raw';
import { DraftNote } from './DraftNote';
import draftNote from './DraftNote.tsx?raw';
import { SettingsForm } from './SettingsForm';
import settingsForm from './SettingsForm.tsx?raw';

export default { title: 'Transitions/FadeIn' } satisfies Meta;

export const Playground = playground(Notice, notice, transitionArgs);

/** A confirmation that comes at once and leaves slowly: `duration` takes one value for each way. */
export const SavedNotice = example(SettingsForm, settingsForm);

/** Type something, hide the note and bring it back. With `keepMounted` the draft is still there. */
export const KeepMounted = example(DraftNote, draftNote);
