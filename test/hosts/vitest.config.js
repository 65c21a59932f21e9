// The tests of `npm test` in the other browser engines and on older Reacts: those that can differ there or,
// in the full matrix, all. They run on the build.
import { fileURLToPath } from 'node:url';
import base, { chromium } from '../../vite.config.ts';
import {
  browserTests,
  isFullMatrix,
  oneAtATime,
  onLite,
  sideBySide,
  unitTests,
} from '../support/projects.js';
import { launchFirefox } from './firefox.js';
import { pointerCommands, providerFor } from './provider.js';
import { launchWebKit } from './webkit.js';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

const files = (names) => names.map((name) => `test/browser/${name}.test.{ts,tsx}`);

/** These test the kit's own logic, or generate more cases of what other files try in each engine. */
const SAME_IN_EVERY_ENGINE = files([
  '{conformance,footprint,older-browsers,recipes,stories,theme-builder}',
  'defaults/conditions',
  'faults/*',
  'layout/*',
  'leaving/{boundaries,hydration}',
  'list/{compose,storm,unchanged}',
  'measure/cost',
  'ordinary/random',
  'paint/{action,effect}',
  'tooltip/wiring',
  'transitions/{any-child,bad-props,moving-goal,nesting,react-features,react-modes}',
  'typed/*',
]);

/** These go by the order of React's effects, its internals, its refs or the attributes that it writes. */
const DEPENDS_ON_REACT = files([
  '{conformance,differential/differential}',
  '{defaults,groups,leaving,page,paint,swap}/*',
  'collapsible/{disclosure,lifecycle,read-more}',
  'list/{rows,unchanged}',
  'measure/size',
  'motion/{number,target}',
  'overlays/*',
  'tooltip/wiring',
  'transitions/{any-child,first-frame,focus,nesting,react-features,react-modes,served}',
]);

function inEngine(name, launch) {
  const project = browserTests(name, providerFor(name, launch), pointerCommands);
  return isFullMatrix
    ? project
    : { ...project, exclude: [...project.exclude, ...SAME_IN_EVERY_ENGINE] };
}

const find = /^(react|react-dom|@testing-library\/react)(?=\/|$)/;
const resolve = { alias: [{ find, replacement: path('react-18/node_modules/$1') }] };

const onReact18 = () => ({ ...browserTests('chromium', chromium), resolve });

/** The entries share all but the panel's player. */
const liteIn = (name, launch) => ({
  ...onLite(inEngine(name, launch)),
  ...(!isFullMatrix && { include: files(['collapsible/{jumps,growth}']) }),
});

const leavingContentOn = (react) => ({
  ...sideBySide(browserTests('chromium', chromium)),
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
    'react-18': isFullMatrix
      ? onReact18()
      : sideBySide({ ...onReact18(), include: DEPENDS_ON_REACT }),
    'react-19.1': leavingContentOn('react-19.1'),
    'react-19.2': leavingContentOn('react-19.2'),
    'firefox-lite': liteIn('firefox', launchFirefox),
    'webkit-lite': liteIn('webkit', launchWebKit),
    ...(isFullMatrix && { 'react-18-lite': onLite(onReact18()) }),
    'react-18-unit': { ...unitTests, resolve },
  }),
};
