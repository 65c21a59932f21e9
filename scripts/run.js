import { spawnSync } from 'node:child_process';

/**
 * Runs a command to its end and returns what it printed. Throws, with that output, if it fails.
 * @param {string[]} commandLine
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function run([command, ...args], options) {
  const settings = { encoding: /** @type {const} */ ('utf8'), ...options };
  // On Windows npm and npx are batch files, which only a shell can start.
  const { status, error, stdout, stderr } =
    process.platform === 'win32' && /^np[mx]$/.test(command)
      ? spawnSync([command, ...args.map((arg) => `"${arg}"`)].join(' '), {
          ...settings,
          shell: true,
        })
      : spawnSync(command, args, settings);

  if (status === 0) return String(stdout ?? '');
  const heading = `\`${[command, ...args].join(' ')}\` failed.`;
  throw new Error([heading, error?.message, stdout, stderr].filter(Boolean).join('\n'));
}
