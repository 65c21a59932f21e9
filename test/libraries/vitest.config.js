// The packed kit beside other libraries. `install.js` comes first.
import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { chromium } from '../../vite.config.ts';
import { browserTests } from '../support/projects.js';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

export default {
  root: path('.'),
  plugins: [react()],
  resolve: {
    // The shared helpers are in the checkout, where this name would mean its `dist`.
    dedupe: ['afterpaint'],
  },
  optimizeDeps: { force: true, entries: ['*.test.tsx'], include: ['react/jsx-dev-runtime'] },
  server: { fs: { allow: [path('../..')] } },
  test: {
    ...browserTests('chromium', chromium),
    include: ['*.test.tsx'],
    setupFiles: [path('../support/setup.ts')],
    fileParallelism: false,
    testTimeout: 30_000,
  },
};
