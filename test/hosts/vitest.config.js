// The same tests as `npm test` runs, in the other browser engines and on the oldest React. They run
// on the build, whose internal names are not those of the source.
import { fileURLToPath } from 'node:url';
import base, { chromium } from '../../vite.config.ts';
import { browserTests, oneAtATime, unitTests } from '../support/projects.js';
import { launchFirefox } from './firefox.js';
import { pointerCommands, providerFor } from './provider.js';
import { launchWebKit } from './webkit.js';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

const inEngine = (name, launch) => browserTests(name, providerFor(name, launch), pointerCommands);

const find = /^(react|react-dom|@testing-library\/react)(?=\/|$)/;
const resolve = { alias: [{ find, replacement: path('react-18/node_modules/$1') }] };

const built = [
  { find: /^afterpaint$/, replacement: path('../../dist/index.js') },
  { find: /^afterpaint\/testing$/, replacement: path('../../dist/testing.js') },
];

export default {
  ...base,
  root: path('../..'),
  resolve: { alias: [...built, ...base.resolve.alias] },
  test: oneAtATime({
    firefox: inEngine('firefox', launchFirefox),
    webkit: inEngine('webkit', launchWebKit),
    'react-18': { ...browserTests('chromium', chromium), resolve },
    'react-18-unit': { ...unitTests, resolve },
  }),
};
