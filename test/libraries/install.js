// Installs the libraries and the packed kit, and writes out the samples of the docs.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { run } from '../../scripts/run.js';
import { pack } from '../package/fixture.js';
import { samples } from './samples.js';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const remove = (relative) => rmSync(path(relative), { recursive: true, force: true });

// The kit's version stays the same while its code changes, so no old copy may be reused.
remove('node_modules/afterpaint');
const kit = pack();
try {
  // Without peers, so that there is one React: the project's.
  const flags = ['--legacy-peer-deps', '--no-save', '--no-package-lock', '--no-audit', '--no-fund'];
  run(['npm', 'install', '--prefix', path('.'), ...flags, kit.tarball]);
} finally {
  kit.remove();
}

remove('samples');
mkdirSync(path('samples'));
for (const [name, code] of Object.entries(samples))
  writeFileSync(path(`samples/${name}.tsx`), code);

writeFileSync(
  path('samples/source.css'),
  "@import 'tailwindcss' source(none); @source './*.tsx'; @source '../tailwind.test.tsx';",
);
const tailwind = path('node_modules/@tailwindcss/cli/dist/index.mjs');
run([
  process.execPath,
  tailwind,
  '-i',
  path('samples/source.css'),
  '-o',
  path('samples/tailwind.css'),
]);
