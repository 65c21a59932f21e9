import { fileURLToPath } from 'node:url';
import * as traceCommands from './trace-commands.js';

/** `npm run test:matrix` also runs what is all but sure to repeat another run. */
export const isFullMatrix = process.env.MATRIX === 'full';

/** The tests that need no browser. */
export const unitTests = { include: ['test/unit/**/*.test.{ts,tsx}', 'scripts/*.test.js'] };

/** The frame-level tests, in one browser engine. */
export const browserTests = (browser, provider, commands) => ({
  include: ['test/browser/**/*.test.{ts,tsx}'],
  // These need the DevTools protocol.
  exclude: browser === 'chromium' ? [] : ['test/browser/chromium'],
  setupFiles: ['test/support/setup.ts'],
  browser: {
    enabled: true,
    headless: true,
    commands: { ...traceCommands, ...commands },
    screenshotFailures: false,
    viewport: { width: 1000, height: 700 },
    provider,
    instances: [{ browser }],
  },
});

/** These go by the real clock, trace the whole browser or keep the processor busy, so they run alone. */
export const STRESS_TESTS = [
  'chromium/{counts,list-counts,textarea-counts,leaks,queued-clicks,scroll-wheel}',
  'faults/faults',
  'list/storm',
  'ordinary/random',
  'transitions/{moving-goal,slow-work}',
  '{stories,theme-builder}',
].map((name) => `test/browser/${name}.test.tsx`);

const LITE_TESTS = [
  'transitions/{first-frame,interruption,end-signal,exit,leftovers,own-styles,own-animations}',
  'transitions/{theme,reduced-motion,bad-props,react-modes,react-features,focus,slow-work,one-clock,nesting,no-bounce}',
  'collapsible/{jumps,content,lifecycle,disclosure,growth}',
  'conformance',
  'defaults/{conditions,forms}',
].map((name) => `test/browser/${name}.test.tsx`);

/** The same project for `afterpaint/lite`, whose components then stand in place of the full ones. */
export const onLite = ({ resolve, ...project }) => ({
  ...project,
  include: LITE_TESTS,
  resolve: {
    alias: [
      { find: /^afterpaint$/, replacement: fileURLToPath(new URL('lite.ts', import.meta.url)) },
      ...(resolve?.alias ?? []),
    ],
  },
});

/** Most of a browser test's time is spent waiting for frames, so several files can share a core. */
export const sideBySide = (project) => ({
  ...project,
  exclude: STRESS_TESTS,
  fileParallelism: true,
  maxWorkers: 3,
  browser: { ...project.browser, fileParallelism: true },
});

/** One project at a time, and one file unless the project says otherwise. */
export const oneAtATime = (projects) => ({
  fileParallelism: false,
  testTimeout: 30_000,
  projects: Object.entries(projects).map(([name, { resolve, ...test }], position) => ({
    extends: true,
    resolve,
    test: { ...test, name, sequence: { groupOrder: position + 1 } },
  })),
});
