// Installs what is missing: the packages of `tools`, or with `--build` only those that the build needs.
// Runs on a fresh clone, so it can import nothing from node_modules.
import { existsSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { run } from './run.js';

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

function isMissing([folder, { version, optional }]) {
  // Optional packages are mostly the binaries of other platforms.
  if (!folder || optional) return false;
  const manifest = `${folder}/package.json`;
  return !existsSync(manifest) || readJson(manifest).version !== version;
}

function npm(...command) {
  console.error('Installing the missing packages…');
  const flags = [
    '--no-audit',
    '--no-fund',
    '--no-update-notifier',
    // `prepare` calls this script, and would be called by it in turn.
    '--ignore-scripts',
    // These undo what is inherited from `NODE_ENV=production` and `npm pack --dry-run --json`.
    '--include=dev',
    '--no-dry-run',
    '--no-json',
  ];
  // Everything goes to stderr: the output of `npm pack` is read by other programs.
  run(['npm', ...command, ...flags], { stdio: ['ignore', 2, 2] });
}

/** Any version will do: another package manager may have chosen them. */
function installForBuild() {
  const { dependencies, devDependencies } = readJson('package.json');
  const names = Object.keys({ ...dependencies, ...devDependencies });
  const isThere = (name) => existsSync(`node_modules/${name}`);
  // Yarn's Plug'n'Play has no such folder.
  if (!process.versions.pnp && !names.every(isThere)) npm('install', '--no-save');
}

/** They go to the root, where the tests and the stories look for them. */
function installTools() {
  if (!Object.entries(readJson('tools/package-lock.json').packages).some(isMissing)) return;
  npm('ci', '--prefix', 'tools');
  rmSync('node_modules', { recursive: true, force: true });
  renameSync('tools/node_modules', 'node_modules');
}

try {
  if (process.argv.includes('--build')) installForBuild();
  else installTools();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
