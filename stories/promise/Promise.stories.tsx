import type { Meta } from '@storybook/react-vite';
import { example } from '../support/example';
import { SideBySide as Demo } from './SideBySide';
import css from './SideBySide.css?raw';
import code from './SideBySide.tsx?raw';

export default { title: 'Only the pixels differ' } satisfies Meta;

/**
 * One guest list, with a `map` and `&&` and with `AnimatedList` and `Presence`. Each side logs its effects, refs, events and form
 * data. Do the same on both and compare: remove a guest while you type in their field, with Escape, and save before the row
 * has gone. The toolbar's slow motion gives you time. The buttons above act on both sides at once.
 */
export const SideBySide = example(Demo, code, css);
