import type { Plugin } from '../core/types';
import { withinScrollport } from '../layout/scrollport/withinScrollport';

/** For a preset that moves or grows: it brings out no scrollbar, and focus does not scroll to it. */
export const scrollGuards: Plugin = () => ({ play: withinScrollport });
