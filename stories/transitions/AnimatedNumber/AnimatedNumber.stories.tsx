import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import { Playlist } from './Playlist';
import playlist from './Playlist.tsx?raw';
import { Usage } from './Usage';
import css from './Usage.css?raw';
import code from './Usage.tsx?raw';

export default { title: 'Transitions/AnimatedNumber' } satisfies Meta;

/** The figures count, the bars follow `to`, and the warning has `keepSpace`. One spring times them. */
export const UsageDashboard = example(Usage, code, css);

/** `format` may be a function. The numbers on the way are whole here, as both ends are. */
export const YourOwnFormat = example(Playlist, playlist);
