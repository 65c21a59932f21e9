// Compiles each module on its own, with no bundler, so that its 'use client', its pure annotations
// and `process.env.NODE_ENV` reach the app's bundler as they were written.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import ts from 'typescript';
import { arrowFunctions } from './arrow-functions.js';
import { foreignUses, shortenNames } from './shorten-names.js';

const FORMATS = [
  { code: '.js', types: '.d.ts', options: { module: ts.ModuleKind.ESNext } },
  {
    code: '.cjs',
    types: '.d.cts',
    options: { module: ts.ModuleKind.CommonJS, verbatimModuleSyntax: false },
  },
];

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const project = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
const output = {
  noEmit: false,
  // `React.createElement`, so that no module needs an import of its own for JSX.
  jsx: ts.JsxEmit.React,
  declaration: true,
  sourceMap: true,
  inlineSources: true,
  rootDir: 'src',
  outDir: 'dist',
};

/** Node resolves `./phase/table` only as `./phase/table.js`, and `./phase` as `./phase/index.js`. */
function addExtensions(text, sourceFolder, extension) {
  const { importedFiles } = ts.preProcessFile(text, true, true);
  // From last to first, so that an insertion does not move the positions still to come.
  return importedFiles.reduceRight((result, { fileName: specifier, pos }) => {
    if (!specifier.startsWith('.')) return result;
    const isFile = ['.ts', '.tsx'].some((e) =>
      ts.sys.fileExists(join(sourceFolder, specifier + e)),
    );
    const end = result.indexOf(specifier, pos) + specifier.length;
    return result.slice(0, end) + (isFile ? '' : '/index') + extension + result.slice(end);
  }, text);
}

function exitOnErrors(diagnostics) {
  if (diagnostics.length === 0) return;
  console.error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(project.options)));
  process.exit(1);
}

exitOnErrors(project.errors);
rmSync(output.outDir, { recursive: true, force: true });

for (const { code, types, options } of FORMATS) {
  const program = ts.createProgram(project.fileNames, {
    ...project.options,
    ...output,
    ...options,
  });
  exitOnErrors(ts.getPreEmitDiagnostics(program));
  const [clash] = foreignUses(program);
  if (clash) throw new Error(`${clash} would be shortened. Take its name out of PRIVATE_NAMES.`);
  const write = (file, text, _bom, _onError, [source]) => {
    const name = file.replace(/\.js(?=(\.map)?$)/, code).replace(/\.d\.ts$/, types);
    const content = name.endsWith('.map')
      ? JSON.stringify({ ...JSON.parse(text), file: basename(name, '.map') })
      : addExtensions(text, dirname(source.fileName), code).replace(/\.js(?=\.map$)/, code);
    ts.sys.writeFile(name, content);
  };
  program.emit(undefined, write, undefined, false, {
    before: [arrowFunctions],
    after: [shortenNames],
  });
}

// One file, so that it also works from a plain <link> with no further requests.
const styles = readFileSync('src/styles.css', 'utf8').replace(/@import '(.+)';/g, (_, file) =>
  readFileSync(join('src', file), 'utf8'),
);
writeFileSync(join(output.outDir, 'styles.css'), styles);
