import type { Plugin } from '../core';
import { exitGuards } from './exitGuards';
import { focusReturn } from './focus';
import { inert } from './inert';
import { inView } from './inView';
import { lateRef } from './lateRef';
import { nesting } from './nesting';
import { printing } from './print';
import { stagger } from './stagger';
import { topLayer } from './topLayer';

// Hooks are called in the order of these lists, and the first plugin that holds a phase decides.

/** All that a preset or a panel of `afterpaint/lite` has. */
export const LITE: Plugin[] = [nesting, exitGuards, focusReturn];

/** What the full entry has, for a transition whose element is the user's to choose. */
// Not a spread of `LITE`, which no bundler could drop.
// prettier-ignore
export const FULL: Plugin[] = [
  topLayer, inView, lateRef, nesting, stagger, printing, inert, exitGuards, focusReturn,
];
