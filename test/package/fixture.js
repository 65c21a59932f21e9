// Plain JavaScript with no test runner in it, so that a Node script can use it as well.
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { run } from '../../scripts/run.js';

/** @typedef {ReturnType<typeof installFixture>} Fixture */

export const checkout = fileURLToPath(new URL('../..', import.meta.url));

export const env = {
  ...process.env,
  // A test runner sets this, which would turn an app's production build into a development one.
  NODE_ENV: undefined,
  // A git hook sets these, which would point every git command at the checkout's own repository.
  GIT_DIR: undefined,
  GIT_INDEX_FILE: undefined,
  GIT_WORK_TREE: undefined,
  npm_config_update_notifier: 'false',
};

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

/** Makes a repository of the checkout's files as they are now, less those that git ignores. */
export function commitToRepository() {
  return inTemporaryFolder((folder) => {
    const settings = ['user.name=afterpaint', 'user.email=', 'commit.gpgSign=false'];
    const options = [
      `--git-dir=${folder}`,
      '--work-tree=.',
      ...settings.flatMap((setting) => ['-c', setting]),
    ];
    const git = (/** @type {string[]} */ ...args) => run(['git', ...args], { cwd: checkout, env });
    git('init', '--bare', folder);
    git(...options, 'add', '.');
    git(...options, 'commit', '--no-verify', '--message=The checkout');
    return { url: `git+${pathToFileURL(folder)}` };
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
 * Installs an app once for all the test files that ask for it, and returns its folder. It lies
 * beside the tarball, and is removed with that.
 * @param {URL} source
 * @param {string} tarball
 */
export function sharedFixture(source, tarball) {
  const folder = join(dirname(tarball), basename(fileURLToPath(source)));
  if (!existsSync(folder)) renameSync(installFixture(source, tarball).folder, folder);
  return folder;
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
