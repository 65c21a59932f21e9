import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { run } from '../../scripts/run.js';
import { checkout, installFixture, type Fixture } from './fixture.js';

let app: Fixture;
let kit: string;

beforeAll(() => {
  app = installFixture(new URL('node-app', import.meta.url), inject('tarball'));
  kit = join(app.folder, 'node_modules/afterpaint');
  return app.remove;
});

/** The text of each module in a folder, by its path without the extension. */
function modulesIn(folder: string, extension: RegExp) {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return files
    .filter((file) => extension.test(file))
    .map((file) => ({
      name: file.replace(extension, ''),
      text: readFileSync(join(folder, file), 'utf8'),
    }));
}

const namesOf = (modules: ReturnType<typeof modulesIn>, containing = /^/) =>
  modules
    .filter(({ text }) => containing.test(text))
    .map(({ name }) => name)
    .sort();

const sources = modulesIn(join(checkout, 'src'), /(?<!\.d)\.tsx?$/);

const FORMATS = [
  { format: 'ESM', load: 'await import', inputType: 'module', extension: /\.js$/ },
  { format: 'CommonJS', load: 'require', inputType: 'commonjs', extension: /\.cjs$/ },
];

describe.each(FORMATS)('$format', ({ load, inputType, extension }) => {
  const built = () => modulesIn(join(kit, 'dist'), extension);

  test('both entry points load in Node, and a component renders there', () => {
    const script = `
      const { createElement } = ${load}('react');
      const { renderToString } = ${load}('react-dom/server');
      const { FadeIn } = ${load}('afterpaint');
      const { skipAnimations } = ${load}('afterpaint/testing');
      console.log(typeof skipAnimations, renderToString(createElement(FadeIn, null, 'Hello')));`;
    const printed = app.run('node', `--input-type=${inputType}`, '--eval', script);
    expect(printed).toMatch(/^function <div [^>]*ap-fade-in[^>]*>Hello<\/div>/);
  });

  test('the lite entry loads too, and shares its context and its hooks with the full one', () => {
    const script = `
      const { createElement } = ${load}('react');
      const { renderToString } = ${load}('react-dom/server');
      const [lite, full] = [${load}('afterpaint/lite'), ${load}('afterpaint')];
      const own = Object.keys(lite).filter((name) => lite[name] !== full[name]);
      console.log(own.sort().join(), renderToString(createElement(lite.FadeIn, null, 'Hello')));`;
    const printed = app.run('node', `--input-type=${inputType}`, '--eval', script);
    expect(printed).toMatch(/^Collapsible,FadeIn,ScaleIn,SlideIn <div [^>]*ap-fade-in[^>]*>Hello</);
  });

  test('each module names a source map, which holds its source', () => {
    for (const { name, text } of built()) {
      const [, file] = /sourceMappingURL=(.+)$/.exec(text)!;
      const map = JSON.parse(readFileSync(join(kit, 'dist', name, '..', file), 'utf8'));
      expect(map.sourcesContent).toEqual([sources.find((source) => source.name === name)!.text]);
    }
  });

  test('the build shortens no name that a module exports', () => {
    const shortened = built().filter(({ text }) => /\bexports\.(?!px)[\w$]{1,2} =/.test(text));
    expect(namesOf(shortened)).toEqual([]);
  });

  test('there is one file for each source module', () => {
    expect(namesOf(built())).toEqual(namesOf(sources));
  });

  test("'use client' heads just the modules whose source it heads, and not the index", () => {
    const useClient = /^("use strict";\s*)?['"]use client['"]/;
    const clientModules = namesOf(built(), useClient);
    expect(clientModules).toEqual(namesOf(sources, useClient));
    expect(clientModules).not.toEqual([]);
    expect(clientModules).not.toContain('index');
    expect(clientModules).not.toContain('lite');
  });

  test("NODE_ENV is left for the app's bundler to replace", () => {
    const guard = /process\.env\.NODE_ENV [!=]==/;
    const guarded = namesOf(built(), guard);
    expect(guarded).toEqual(namesOf(sources, guard));
    expect(guarded).not.toEqual([]);
  });
});

describe.each(['19.3', '18.2'])('on a plain Node server with React %s', (version) => {
  let server: Fixture;

  beforeAll(() => {
    server = installFixture(new URL('node-app', import.meta.url), inject('tarball'));
    const react = [`react@~${version}.0`, `react-dom@~${version}.0`];
    server.run('npm', 'install', '--no-audit', '--no-fund', ...react);
    return server.remove;
  });

  test.for(FORMATS)('every component and hook renders with no warning, as $format', (format) => {
    const modules = ['react', 'react-dom/server', 'afterpaint'].map(
      (name) => `${format.load}('${name}')`,
    );
    const script = `
      import('./render-everything.js').then(async ({ renderEverything }) =>
        renderEverything(${modules}));`;
    const printed = server.run('node', `--input-type=${format.inputType}`, '--eval', script);
    const { html, ...report } = JSON.parse(printed);
    expect(report).toEqual({
      version: expect.stringContaining(`${version}.`),
      others: ['afterPaint', 'spring'],
      messages: [],
    });
    expect(Object.keys(html).filter((name) => !html[name].includes('Hello'))).toEqual([]);
  });
});

test('publint finds nothing to warn of', async () => {
  const { messages, pkg } = await publint({ pkgDir: kit, pack: false, level: 'warning' });
  expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
});

test('the types are right in every module resolution mode', () => {
  const report = run(
    [
      'npx',
      'attw',
      '--no-definitely-typed',
      inject('tarball'),
      '--exclude-entrypoints',
      'styles.css',
    ],
    {
      cwd: checkout,
    },
  );
  expect(report).toContain('No problems found');
});
