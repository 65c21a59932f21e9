// After a change to the public API that you meant, update the snapshot and review its diff:
//   npm run test:package -- api.test --update
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { PRIVATE_NAMES } from '../../scripts/shorten-names.js';
import { namesInCode, namesInUse } from './api/css-names';
import { declareExports } from './api/declarations';
import { checkout } from './fixture.js';
import { compile, installTypesApp } from './types-app';

const SNAPSHOT = join(checkout, 'test/package/api.snapshot.txt');

// Asked for before anything is written, since outside CI a missing snapshot is quietly made anew.
const hadSnapshot = existsSync(SNAPSHOT);

let kit: string;
let manifest: { exports: Record<string, string | object>; peerDependencies: object };
let entries: { specifier: string; names: string[]; text: string }[];
let cssNames: string[];

beforeAll(async () => {
  const app = installTypesApp();
  kit = join(app, 'node_modules/afterpaint');
  manifest = JSON.parse(readFileSync(join(kit, 'package.json'), 'utf8'));

  const modules = Object.keys(manifest.exports)
    .filter((path) => !posix.extname(path))
    .map((path, index) => ({
      specifier: posix.join('afterpaint', path),
      file: join(app, `entry-${index}.ts`),
    }));
  for (const { specifier, file } of modules) {
    writeFileSync(file, `import 'react'; export * from '${specifier}';`);
  }
  const program = compile(
    app,
    modules.map(({ file }) => file),
  );
  entries = await Promise.all(
    modules.map(async ({ specifier, file }) => ({
      specifier,
      ...(await declareExports(program, file)),
    })),
  );
  cssNames = await namesInUse(app);
});

test('the public API is that of the snapshot', async () => {
  const { exports, peerDependencies } = manifest;
  const starting = (prefix: string) =>
    cssNames.filter((name) => name.startsWith(prefix)).join('\n');
  const sections = [
    ['package.json', JSON.stringify({ exports, peerDependencies }, null, 2)],
    ['CSS variables', starting('--')],
    ['Classes', starting('ap-')],
    ['Data attributes', starting('data-')],
    ...entries.map(({ specifier, text }) => [`Exports of ${specifier}`, text.trim()]),
  ];
  const snapshot = sections.map(([title, text]) => `# ${title}\n\n${text}\n`).join('\n');
  await expect(snapshot).toMatchFileSnapshot(SNAPSHOT);
  expect(hadSnapshot, 'The snapshot was missing. Review the new one and commit it.').toBe(true);
});

test('no CSS name in the code is missed for want of a case in every-component.jsx', () => {
  expect(cssNames).toEqual(expect.arrayContaining(namesInCode(kit)));
});

test('there is no `any` in the public API', () => {
  const lines = entries.flatMap(({ text }) => text.split('\n'));
  expect(lines.filter((line) => /\bany\b/.test(line))).toEqual([]);
});

test('no name that the build shortens is a public property', () => {
  const text = entries.map((entry) => entry.text).join('\n');
  const members = [...text.matchAll(/^\s+(?:readonly )?(\w+)\??[:(].*;$/gm)].map(
    ([, name]) => name,
  );
  expect(members).toContain('keepMounted');
  expect(members.filter((name) => PRIVATE_NAMES.includes(name))).toEqual([]);
});

test('docs/api.md names every export', () => {
  const page = readFileSync(join(checkout, 'docs/api.md'), 'utf8');
  const names = entries.flatMap(({ names }) => names);
  expect(names.filter((name) => !new RegExp(`\`${name}[\`<]`).test(page))).toEqual([]);
});
