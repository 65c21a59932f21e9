// The packed kit beside other libraries. `install.js` comes first.
import { fileURLToPath } from 'node:url';
import { transformAsync } from '@babel/core';
import react from '@vitejs/plugin-react';
import { chromium } from '../../vite.config.ts';
import { browserTests } from '../support/projects.js';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

const reactCompiler = {
  name: 'react-compiler',
  enforce: 'pre',
  transform: (code, filename) =>
    /\/samples\/.*\.tsx$/.test(filename)
      ? transformAsync(code, {
          filename,
          parserOpts: { plugins: ['typescript', 'jsx'] },
          plugins: [path('node_modules/babel-plugin-react-compiler')],
        }).then((result) => result.code)
      : undefined,
};

const project = (name, groupOrder, plugins, exclude) => ({
  plugins: [...plugins, react()],
  resolve: {
    // The shared helpers are in the checkout, where this name would mean its `dist`.
    dedupe: ['afterpaint'],
  },
  optimizeDeps: {
    force: true,
    entries: ['*.test.tsx'],
    include: ['react/jsx-dev-runtime', 'react/compiler-runtime'],
  },
  server: { fs: { allow: [path('../..')] } },
  test: {
    ...browserTests('chromium', chromium),
    name,
    sequence: { groupOrder },
    include: ['*.test.tsx'],
    exclude,
    setupFiles: [path('../support/setup.ts')],
    fileParallelism: false,
    testTimeout: 30_000,
  },
});

export default {
  root: path('.'),
  test: {
    projects: [
      project('plain', 1, [], ['compiler.test.tsx']),
      // The samples of the docs once more, through the React Compiler.
      project('compiled', 2, [reactCompiler], ['motion.test.tsx']),
    ],
  },
};
