import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { launchOptions } from './scripts/browser.js';
import * as traceCommands from './test/support/trace-commands.js';

const source = (file: string) => fileURLToPath(new URL(`src/${file}`, import.meta.url));

export default defineConfig({
  plugins: [react()],
  resolve: {
    alias: [
      { find: /^afterpaint$/, replacement: source('index.ts') },
      { find: /^afterpaint\/testing$/, replacement: source('testing.ts') },
      { find: /^afterpaint\/styles\.css/, replacement: source('styles.css') },
    ],
  },
  optimizeDeps: {
    // Found late, these would reload the page in the middle of a test.
    include: [
      'react',
      'react/jsx-dev-runtime',
      'react-dom',
      'react-dom/client',
      'react-dom/server',
      'clsx',
      '@floating-ui/dom',
      'axe-core',
      'fast-check',
      '@testing-library/react',
      '@storybook/react-vite',
    ],
  },
  test: {
    // Frame-level tests need the processor to themselves: one file, and one project, at a time.
    fileParallelism: false,
    testTimeout: 30_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/unit/**/*.test.{ts,tsx}', 'scripts/*.test.js'],
          sequence: { groupOrder: 1 },
        },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['test/browser/**/*.test.{ts,tsx}'],
          setupFiles: ['test/support/setup.ts'],
          sequence: { groupOrder: 2 },
          browser: {
            enabled: true,
            headless: true,
            commands: { ...traceCommands },
            screenshotFailures: false,
            viewport: { width: 1000, height: 700 },
            provider: playwright({
              // A getter, so that a wrong CHROME_PATH cannot stop Storybook, which reads this file.
              get launchOptions() {
                return launchOptions();
              },
            }),
            instances: [{ browser: 'chromium' }],
          },
        },
      },
      {
        extends: true,
        test: {
          name: 'package',
          include: ['test/package/*.test.ts'],
          globalSetup: ['test/package/pack-once.ts'],
          sequence: { groupOrder: 3 },
          // Long enough to install an app on a slow network.
          hookTimeout: 300_000,
        },
      },
    ],
  },
});
