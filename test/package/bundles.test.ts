import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { build, parseSync, Visitor, type InlineConfig, type Rolldown } from 'vite';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { checkout, installFixture, type Fixture } from './fixture.js';

let app: Fixture;

beforeAll(() => {
  app = installFixture(new URL('node-app', import.meta.url), inject('tarball'));
  return app.remove;
});

/** Bundles a module of the app. React stays outside. */
async function bundle(name: string, code: string, config?: InlineConfig) {
  const input = join(app.folder, `${name}.js`);
  writeFileSync(input, code);
  const { output } = (await build({
    ...config,
    root: app.folder,
    logLevel: 'silent',
    build: { write: false, rolldownOptions: { input, external: /^react(-dom)?(\/|$)/ } },
  })) as Rolldown.RolldownOutput;
  return output[0];
}

describe('a bundle of all exports', () => {
  /** The pieces of prose in the bundle. Outside a thrown error, the kit has no use for any but to warn. */
  async function proseIn(mode: string) {
    const all = `import * as kit from 'afterpaint'; import * as lite from 'afterpaint/lite';`;
    const { code } = await bundle(mode, `${all} console.log(kit, lite);`, {
      define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    });
    const texts: string[] = [];
    let isThrown = false;
    const collect = (text: unknown) => void (isThrown || texts.push(String(text)));
    new Visitor({
      ThrowStatement: () => void (isThrown = true),
      'ThrowStatement:exit': () => void (isThrown = false),
      Literal: ({ value }) => collect(value),
      TemplateElement: ({ value }) => collect(value.raw),
    }).visit(parseSync('bundle.js', code).program);
    // Three words in a row, or the start of a warning.
    return texts.filter((text) =>
      /(^| )([a-z]+,? ){2}[a-z]+([ ,.]|$)|afterpaint: | is $/i.test(text),
    );
  }

  test('holds the warnings in development', async () => {
    const prose = (await proseIn('development')).join('\n');
    for (const text of ['afterpaint: ', 'so the default is used', 'did not attach its ref']) {
      expect(prose).toContain(text);
    }
  });

  test('holds no warning text in production', async () => {
    expect(await proseIn('production')).toEqual([]);
  });
});

describe('tree-shaking', () => {
  const PRODUCTION = { define: { 'process.env.NODE_ENV': '"production"' } };

  /** The files of the kit that leave code in an app which imports only this name. */
  async function filesBundledFor(name: string, entry = 'afterpaint') {
    const code = `import { ${name} } from '${entry}'; console.log(${name});`;
    return Object.entries((await bundle(name, code, PRODUCTION)).modules)
      .filter(([, { renderedLength }]) => renderedLength > 0)
      .flatMap(([id]) => id.replaceAll('\\', '/').split('/afterpaint/dist/').slice(1));
  }

  test('useAfterPaintEffect brings no transition code', async () => {
    const files = await filesBundledFor('useAfterPaintEffect');
    expect(files).toContainEqual(expect.stringMatching(/^paint\//));
    expect(files.filter((file) => !/^(paint|utils)\/|afterPaint/.test(file))).toEqual([]);
  });

  test.for([
    ['Collapsible', /collapsible/],
    ['Presence', /^presence/],
    ['spring', /spring|oscillator/],
  ] as const)('FadeIn does not bring the code of %s', async ([name, files]) => {
    expect(await filesBundledFor(name)).toContainEqual(expect.stringMatching(files));
    expect(await filesBundledFor('FadeIn')).not.toContainEqual(expect.stringMatching(files));
  });

  test('the two entries run on one controller', async () => {
    for (const entry of ['afterpaint', 'afterpaint/lite']) {
      expect(await filesBundledFor('Collapsible', entry)).toEqual(
        expect.arrayContaining([
          'core/controller.js',
          'plugins/nesting.js',
          'plugins/exitGuards.js',
        ]),
      );
    }
  });

  test('the lite entry brings none of the plugins that it lacks', async () => {
    const files = await filesBundledFor('FadeIn, SlideIn, Collapsible', 'afterpaint/lite');
    expect(
      files.filter((file) => /topLayer|inView|emptied|serverEntrance|scrollport/.test(file)),
    ).toEqual([]);
  });
});

describe('size', () => {
  // The ceilings stand once, in the table that users read.
  const page = readFileSync(join(checkout, 'docs/performance.md'), 'utf8');
  const rows = [...page.matchAll(/^\| `(afterpaint\S*)` +\| (`.+`) +\| +([\d,]+) \|/gm)].map(
    ([, entry, names, bytes]) => ({
      entry,
      names: names.replaceAll('`', ''),
      ceiling: Number(bytes.replace(',', '')),
    }),
  );

  test('the docs give the ceilings', () => expect(rows).toHaveLength(10));

  function bytesOf(names: string, entry: string) {
    const { outputFiles } = buildSync({
      stdin: { contents: `export { ${names} } from '${entry}';`, resolveDir: app.folder },
      bundle: true,
      minify: true,
      format: 'esm',
      external: ['react', 'react-dom'],
      define: { 'process.env.NODE_ENV': '"production"' },
      write: false,
    });
    return gzipSync(outputFiles[0].contents).length;
  }

  test.for(rows)('$names from $entry: at most $ceiling bytes', ({ entry, names, ceiling }) => {
    expect(bytesOf(names, entry)).toBeLessThanOrEqual(ceiling);
  });

  test('the nine imports and Motion weigh what the docs say', { timeout: 120_000 }, () => {
    const [, version] = /Motion (\d+\.\d+\.\d+)/.exec(page)!;
    app.run('npm', 'install', '--no-audit', '--no-fund', `motion@${version}`);
    const weights = [...page.matchAll(/^\| (`.+`|The nine above) +\|.+\| +([\d.]+) kB \|/gm)];
    expect(weights).toHaveLength(4);
    for (const [, names, kB] of weights) {
      const bytes = names.startsWith('`')
        ? bytesOf(names.replaceAll('`', ''), 'motion/react')
        : bytesOf(rows.at(-1)!.names, 'afterpaint');
      expect(bytes / 1000, names).toBeCloseTo(Number(kB), 0);
    }
  });
});
