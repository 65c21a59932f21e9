import * as traceCommands from './trace-commands.js';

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

/** Frame-level tests need the processor to themselves: one file, and one project, at a time. */
export const oneAtATime = (projects) => ({
  fileParallelism: false,
  testTimeout: 30_000,
  projects: Object.entries(projects).map(([name, { resolve, ...test }], position) => ({
    extends: true,
    resolve,
    test: { ...test, name, sequence: { groupOrder: position + 1 } },
  })),
});
