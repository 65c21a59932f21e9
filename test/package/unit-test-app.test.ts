import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, inject, test } from 'vitest';
import { checkout, installFixture, type Fixture } from './fixture.js';

let app: Fixture;

beforeAll(() => {
  app = installFixture(new URL('unit-test-app', import.meta.url), inject('tarball'));
  // The cases that the `unit` project runs against the source.
  for (const file of ['simulated-dom.tsx', 'jsdom.test.ts', 'happy-dom.test.ts']) {
    cpSync(join(checkout, 'test/unit', file), join(app.folder, 'unit', file));
  }
  return app.remove;
});

const VITEST = ['vitest', 'run', '--reporter=default', '--reporter=json'];

test.for([
  ['Vitest with jsdom', [...VITEST, 'unit/jsdom.test.ts']],
  ['Vitest with happy-dom', [...VITEST, 'unit/happy-dom.test.ts']],
  ['Jest with jsdom', ['jest', '--json', '--runTestsByPath', 'jest/jsdom.test.js']],
] as const)('an app tests every export in %s, with no mocks', { timeout: 120_000 }, ([, args]) => {
  app.run('npx', '--no', '--', ...args, '--outputFile=report.json');
  const report = JSON.parse(readFileSync(join(app.folder, 'report.json'), 'utf8'));
  expect(report.numPassedTests).toBeGreaterThan(0);
  expect(report.numPassedTests).toBe(report.numTotalTests);
});
