// Plain JavaScript with no test runner in it, so that a Node script can use it as well.
import { cpSync, mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { run } from '../../scripts/run.js';

/** @typedef {ReturnType<typeof installFixture>} Fixture */

export const checkout = fileURLToPath(new URL('../..', import.meta.url));

// A test runner sets NODE_ENV, which would turn an app's production build into a development one.
const env = { ...process.env, NODE_ENV: undefined, npm_config_update_notifier: 'false' };

/** Builds and packs the kit, as `npm publish` would. */
export function pack() {
  return inTemporaryFolder((folder) => {
    run(['npm', 'pack', '--no-ignore-scripts', '--pack-destination', folder], {
      cwd: checkout,
      env,
    });
    return { tarball: join(folder, readdirSync(folder)[0]) };
  });
}

/**
 * Copies an app out of the checkout, where it cannot reach the kit's own `node_modules`, and
 * installs its dependencies and the kit.
 * @param {URL} source A folder with a `package.json` that does not list the kit.
 * @param {string} kit The tarball from `pack`, or anything else that `npm install` accepts.
 */
export function installFixture(source, kit) {
  return inTemporaryFolder((folder) => {
    const runInApp = (/** @type {string[]} */ ...command) => run(command, { cwd: folder, env });
    const filter = (/** @type {string} */ file) => basename(file) !== 'node_modules';
    cpSync(fileURLToPath(source), folder, { recursive: true, filter });
    runInApp('npm', 'install', '--no-audit', '--no-fund', kit);
    return { folder, run: runInApp };
  });
}

/**
 * @template T
 * @param {(folder: string) => T} fill
 */
function inTemporaryFolder(fill) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'afterpaint-')));
  const remove = () => rmSync(folder, { recursive: true, force: true });
  try {
    return { ...fill(folder), remove };
  } catch (error) {
    remove();
    throw error;
  }
}
