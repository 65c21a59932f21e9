// Installs the locked packages if any is missing, so that every command works on a fresh clone.
// It can therefore import nothing from node_modules.
import { existsSync, readFileSync } from 'node:fs';
import { run } from './run.js';

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

function isMissing([folder, { version, optional }]) {
  // Optional packages are mostly the binaries of other platforms.
  if (!folder || optional) return false;
  const manifest = `${folder}/package.json`;
  return !existsSync(manifest) || readJson(manifest).version !== version;
}

function needsInstall() {
  if (!process.argv.includes('--build')) {
    return Object.entries(readJson('package-lock.json').packages).some(isMissing);
  }
  // In a git install, pnpm or Yarn may have chosen other versions. Plug'n'Play has no node_modules.
  return !process.versions.pnp && !existsSync('node_modules/typescript');
}

const FLAGS = [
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

try {
  if (needsInstall()) {
    console.error('Installing the missing packages…');
    // Everything goes to stderr: the output of `npm pack` is read by other programs.
    run(['npm', 'ci', ...FLAGS], { stdio: ['ignore', 2, 2] });
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
