// The same tests as `npm test` runs, in the other browser engines and on older Reacts. They run
// on the build.
import { fileURLToPath } from 'node:url';
import base, { chromium } from '../../vite.config.ts';
import { browserTests, oneAtATime, onLite, unitTests } from '../support/projects.js';
import { launchFirefox } from './firefox.js';
import { pointerCommands, providerFor } from './provider.js';
import { launchWebKit } from './webkit.js';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

const inEngine = (name, launch) => browserTests(name, providerFor(name, launch), pointerCommands);

const find = /^(react|react-dom|@testing-library\/react)(?=\/|$)/;
const resolve = { alias: [{ find, replacement: path('react-18/node_modules/$1') }] };

const leavingContentOn = (react) => ({
  ...browserTests('chromium', chromium),
  include: ['test/browser/{leaving,page,groups}/*.test.tsx'],
  resolve: {
    alias: [{ find: /^(react|react-dom)(?=\/|$)/, replacement: path(`${react}/node_modules/$1`) }],
  },
});

const built = [
  { find: /^afterpaint(\/full)?$/, replacement: path('../../dist/index.js') },
  { find: /^afterpaint\/(lite|testing)$/, replacement: path('../../dist/$1.js') },
];

export default {
  ...base,
  root: path('../..'),
  resolve: { alias: [...built, ...base.resolve.alias] },
  test: oneAtATime({
    firefox: inEngine('firefox', launchFirefox),
    webkit: inEngine('webkit', launchWebKit),
    'react-18': { ...browserTests('chromium', chromium), resolve },
    'react-19.1': leavingContentOn('react-19.1'),
    'react-19.2': leavingContentOn('react-19.2'),
    'firefox-lite': onLite(inEngine('firefox', launchFirefox)),
    'webkit-lite': onLite(inEngine('webkit', launchWebKit)),
    'react-18-lite': onLite({ ...browserTests('chromium', chromium), resolve }),
    'react-18-unit': { ...unitTests, resolve },
  }),
};
