// Runs on a fresh clone, so it can import nothing from node_modules.
import { existsSync, readFileSync } from 'node:fs';
import { run } from './run.js';

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

function isMissing([folder, { version, optional }]) {
  // Optional packages are mostly the binaries of other platforms.
  if (!folder || optional) return false;
  const manifest = `${folder}/package.json`;
  return !existsSync(manifest) || readJson(manifest).version !== version;
}

if (Object.entries(readJson('package-lock.json').packages).some(isMissing)) {
  console.error('Installing the missing packages…');
  const flags = [
    '--no-save',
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
    // Everything goes to stderr: the output of `npm pack` is read by other programs.
    run(['npm', 'install', ...flags], { stdio: ['ignore', 2, 2] });
  } catch (error) {
    console.error(error.message);
    process.exitCode = 1;
  }
}
