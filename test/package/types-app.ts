import { join } from 'node:path';
import ts from 'typescript';
import { inject } from 'vitest';
import { sharedFixture } from './fixture.js';

/** The folder of an app that has the packed kit, and the typings of both Reacts. */
export const installTypesApp = () =>
  sharedFixture(new URL('types-app', import.meta.url), inject('tarball'));

/** Compiles files of the app as a strict project would. */
export function compile(
  app: string,
  files: string[],
  react: 18 | 19 = 19,
  more?: ts.CompilerOptions,
) {
  const typings = join(app, 'node_modules/@types', react === 18 ? 'react-18' : 'react');
  return ts.createProgram(files, {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    jsx: ts.JsxEmit.ReactJSX,
    strict: true,
    exactOptionalPropertyTypes: true,
    noUncheckedIndexedAccess: true,
    verbatimModuleSyntax: true,
    declaration: true,
    types: [],
    paths: { react: [join(typings, 'index.d.ts')], 'react/*': [join(typings, '*.d.ts')] },
    ...more,
  });
}

/** The errors in these files, as `tsc` would print them. */
export const errorsIn = (program: ts.Program, files: readonly ts.SourceFile[], app: string) =>
  ts.formatDiagnostics(
    files.flatMap((file) => ts.getPreEmitDiagnostics(program, file)),
    { getCurrentDirectory: () => app, getCanonicalFileName: String, getNewLine: () => '\n' },
  );
