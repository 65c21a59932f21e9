import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type ts from 'typescript';
import { beforeAll, describe, expect, test } from 'vitest';
import { needsLibrary } from '../libraries/samples.js';
import { checkout } from './fixture.js';
import { compile, errorsIn, installTypesApp } from './types-app';

const cases = readdirSync(new URL('types-app/cases', import.meta.url));

// The samples that need other packages are compiled by `test/libraries`, or built by Next.js.
const docs = readdirSync(join(checkout, 'docs')).filter(
  (file) => file.endsWith('.md') && file !== 'nextjs.md',
);

/** Each sample is a module. It starts on the line that it has in its page, so errors point there. */
const samples = ['README.md', ...docs.map((file) => `docs/${file}`)].flatMap((page) => {
  const text = readFileSync(join(checkout, page), 'utf8');
  const blocks = text.matchAll(/^ *(`{3,})(tsx|ts|typescript)\b.*\r?\n([^]*?)^ *\1/gm);
  return [...blocks]
    .filter(({ 3: code }) => !needsLibrary(code))
    .map(({ index, 2: language, 3: code }) => {
      const line = text.slice(0, index).split('\n').length;
      const file = `${page}.${line}.${language === 'tsx' ? 'tsx' : 'ts'}`;
      return { page, line, file, code: '\n'.repeat(line) + code };
    });
});

let app: string;

beforeAll(() => {
  app = installTypesApp();
  mkdirSync(join(app, 'docs'), { recursive: true });
  for (const { file, code } of samples) writeFileSync(join(app, file), code);
});

test('the samples are found', () => {
  expect(samples.map(({ page }) => page)).toEqual(
    expect.arrayContaining(['README.md', 'docs/transitions.md']),
  );
});

describe.each([18, 19] as const)('with @types/react %i', (react) => {
  let program: ts.Program;
  const errorsOf = (file: string) =>
    errorsIn(program, [program.getSourceFile(join(app, file))!], app);
  const filesUnder = (folder: string) =>
    program.getSourceFiles().filter(({ fileName }) => fileName.includes(folder));

  beforeAll(() => {
    const files = [
      'bundler.d.ts',
      ...cases.map((file) => `cases/${file}`),
      ...samples.map(({ file }) => file),
    ];
    program = compile(
      app,
      files.map((file) => join(app, file)),
      react,
    );
  });

  test('no other typings of React are in use', () => {
    expect(filesUnder(react === 18 ? '/@types/react/' : '/@types/react-18/')).toHaveLength(0);
  });

  test("the kit's declarations need no skipLibCheck", () => {
    const declarations = filesUnder('/node_modules/afterpaint/');
    expect(declarations.length).toBeGreaterThan(0);
    expect(errorsIn(program, declarations, app)).toBe('');
  });

  test.for(cases)('the type tests in %s hold', (file) => {
    expect(errorsOf(`cases/${file}`)).toBe('');
  });

  test.for(samples)('the sample at line $line of $page compiles', ({ file }) => {
    expect(errorsOf(file)).toBe('');
  });
});
