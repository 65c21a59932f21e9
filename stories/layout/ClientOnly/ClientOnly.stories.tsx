import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import { TimeZone as Demo } from './TimeZone';
import code from './TimeZone.tsx?raw';

export default { title: 'Layout/ClientOnly' } satisfies Meta;

/** A server cannot know the time zone, so its HTML has the fallback. */
export const TimeZone = example(Demo, code);
