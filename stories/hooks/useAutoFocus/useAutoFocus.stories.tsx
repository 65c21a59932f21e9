import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import { RenameField as Demo } from './RenameField';
import code from './RenameField.tsx?raw';

export default { title: 'Hooks/useAutoFocus' } satisfies Meta;

/** The field has the focus in the frame in which it appears, and the button gets it back. */
export const RenameField = example(Demo, code);
