import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import css from './Changelog.css?raw';
import { Changelog as Demo } from './Changelog';
import code from './Changelog.tsx?raw';

export default { title: 'Hooks/useScrollPosition' } satisfies Meta;

/** The header gains a shadow and a way back as soon as the list has scrolled. */
export const Changelog = example(Demo, code, css);
