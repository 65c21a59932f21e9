import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { run } from '../../scripts/run.js';
import { isFullMatrix } from '../support/projects.js';
import { checkout, commitToRepository, env } from './fixture.js';

let folder: string;
let url: string;
let commit: string;
/** Yarn has a registry of its own, and is told to use npm's. */
let registry: string;

beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'afterpaint-'));
  cpSync(new URL('clients', import.meta.url), join(folder, 'clients'), { recursive: true });
  // Both Yarns have a command of that name.
  const flags = ['--no-audit', '--no-fund', '--no-bin-links'];
  run(['npm', 'install', ...flags], { cwd: join(folder, 'clients'), env });
  registry = run(['npm', 'config', 'get', 'registry'], { env }).trim();
  const repository = commitToRepository();
  url = repository.url;
  [commit] = run(['git', 'ls-remote', url.replace('git+', ''), 'HEAD'], { env }).split('\t');
  return () => {
    repository.remove();
    rmSync(folder, { recursive: true, force: true });
  };
});

const client = (file: string) => ['node', join(folder, 'clients/node_modules', file)];

const CLIENTS = {
  pnpm: () => [...client('pnpm/bin/pnpm.cjs'), 'add', '--store-dir', join(folder, 'store')],
  'Yarn 1': () => [...client('yarn/bin/yarn.js'), 'add', '--cache-folder', join(folder, 'cache')],
  'Yarn 4': () => [...client('@yarnpkg/cli-dist/bin/yarn.js'), 'add'],
};

const readme = readFileSync(join(checkout, 'README.md'), 'utf8');
const pnpmLine = /`(onlyBuiltDependencies: .+?)`/.exec(readme)![1];

const RENDER = `
  const { FadeIn } = require('afterpaint');
  console.log(require('react-dom/server').renderToString(require('react').createElement(FadeIn, null, 'Hello')));`;

describe("the README's commands, beside a fresh clone", () => {
  const commands = readme.match(/^KIT=.+\n.+/gm)!;
  beforeAll(
    () => void run(['git', 'clone', url.replace('git+', ''), 'afterpaint'], { cwd: folder, env }),
  );

  test('there are two', () => expect(commands).toHaveLength(2));

  test.for(commands)('%s', { timeout: 300_000 }, (command) => {
    const options = { cwd: mkdtempSync(join(folder, 'app-')), env };
    const dependencies = { react: '19', 'react-dom': '19' };
    writeFileSync(join(options.cwd, 'package.json'), JSON.stringify({ dependencies }));
    run(['sh', '-e', '-c', command], options);
    expect(run(['node', '--eval', RENDER], options)).toMatch(/ap-fade-in[^>]*>Hello/);
  });
});

describe.each(Object.keys(CLIENTS))('%s', (name) => {
  // Each git install builds the kit. Yarn 4 takes no git URL of a local folder.
  test.for(['the tarball', 'a git URL'].slice(0, isFullMatrix && name !== 'Yarn 4' ? 2 : 1))(
    'installs the kit from %s',
    { timeout: 300_000 },
    (source) => {
      const cwd = join(folder, `${name} ${source}`.replaceAll(' ', '-'));
      mkdirSync(cwd);
      writeFileSync(join(cwd, 'package.json'), '{ "name": "app", "private": true }');
      if (name === 'pnpm' && source === 'a git URL')
        writeFileSync(
          join(cwd, 'pnpm-workspace.yaml'),
          pnpmLine.replace('<git URL>#<commit>', `${url}#${commit}`),
        );
      const isBerry = name === 'Yarn 4';
      const own = isBerry
        ? { YARN_NPM_REGISTRY_SERVER: registry, YARN_GLOBAL_FOLDER: join(folder, 'berry') }
        : { YARN_REGISTRY: registry };
      const options = { cwd, env: { ...env, ...own } };
      const kit = `afterpaint@${source === 'a git URL' ? url : `file:${inject('tarball')}`}`;
      run([...CLIENTS[name](), kit, 'react@19', 'react-dom@19'], options);

      writeFileSync(join(cwd, 'app.cjs'), RENDER);
      const node = isBerry ? [...client('@yarnpkg/cli-dist/bin/yarn.js'), 'node'] : ['node'];
      expect(run([...node, 'app.cjs'], options)).toMatch(/ap-fade-in[^>]*>Hello/);
    },
  );
});
