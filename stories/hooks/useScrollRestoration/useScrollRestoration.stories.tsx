import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import css from './Mailbox.css?raw';
import { Mailbox as Demo } from './Mailbox';
import code from './Mailbox.tsx?raw';

export default { title: 'Hooks/useScrollRestoration' } satisfies Meta;

/** Scroll a folder, open another and come back, or reload the page. */
export const Mailbox = example(Demo, code, css);
