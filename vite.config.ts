import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { launchOptions } from './scripts/browser.js';
import {
  browserTests,
  oneAtATime,
  onLite,
  sideBySide,
  STRESS_TESTS,
  unitTests,
} from './test/support/projects.js';

const source = (file: string) => fileURLToPath(new URL(`src/${file}`, import.meta.url));

export const chromium = playwright({
  // A getter, so that a wrong CHROME_PATH cannot stop Storybook, which reads this file.
  get launchOptions() {
    return launchOptions();
  },
});

export default defineConfig({
  plugins: [react()],
  resolve: {
    alias: [
      { find: /^afterpaint(\/full)?$/, replacement: source('index.ts') },
      { find: /^afterpaint\/(lite|testing)$/, replacement: source('$1.ts') },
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
      '@floating-ui/dom',
      'axe-core',
      'fast-check',
      '@testing-library/react',
      '@storybook/react-vite',
    ],
  },
  test: oneAtATime({
    unit: unitTests,
    browser: sideBySide(browserTests('chromium', chromium)),
    lite: sideBySide(onLite(browserTests('chromium', chromium))),
    stress: { ...browserTests('chromium', chromium), include: STRESS_TESTS },
    storybook: { include: ['test/storybook/*.test.ts'] },
    package: {
      include: ['test/package/*.test.ts'],
      // The stories read their stylesheets as text.
      css: true,
      globalSetup: ['test/package/pack-once.ts'],
      // Long enough to install an app on a slow network.
      hookTimeout: 300_000,
    },
  }),
});
