import { accessSync, constants, existsSync, readFileSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { posix, win32 } from 'node:path';
import { chromium } from 'playwright';

// Chrome comes first because Ubuntu's `chromium-browser` may be a stub that only names a snap.
const COMMANDS = [
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chromium',
  'chromium-browser',
];

/** All that the functions below know about this computer, so that tests can describe another. */
export function thisMachine() {
  return {
    platform: process.platform,
    env: process.env,
    home: homedir(),
    isRoot: process.getuid?.() === 0,
    osRelease: existsSync('/etc/os-release') ? readFileSync('/etc/os-release', 'utf8') : '',
    playwrightChromium: chromium.executablePath(),
    isExecutable,
  };
}

/** The path of Chrome or Chromium, or `undefined`. Throws if `CHROME_PATH` names no program. */
export function findBrowser(machine = thisMachine()) {
  const setting = machine.env.CHROME_PATH;
  if (!setting) {
    const candidates = [
      ...onPath(COMMANDS, machine),
      ...usualPlaces(machine),
      machine.playwrightChromium,
    ];
    return candidates.find(machine.isExecutable);
  }
  if (machine.isExecutable(setting)) return setting;
  throw new Error(
    `CHROME_PATH is "${setting}", which is not an executable file. ` +
      'Set it to the full path of the Chrome or Chromium program, or unset it to have one found.',
  );
}

export const canUseApt = ({ isRoot, osRelease } = thisMachine()) =>
  isRoot && /^ID="?debian"?$/m.test(osRelease);

export const installWithApt = (packages) => [
  ['apt-get', 'update'],
  ['apt-get', 'install', '--yes', '--no-install-recommends', ...packages],
];

/** Where to get a browser when there is none, and the commands that do it. */
export function installPlan(machine = thisMachine()) {
  if (canUseApt(machine)) {
    return { source: "Debian's chromium package", commands: installWithApt(['chromium']) };
  }
  // Only root can add the system libraries without being asked for a password.
  const libraries = machine.isRoot ? ['--with-deps'] : [];
  return {
    source: "Playwright's Chromium",
    commands: [['npx', 'playwright', 'install', '--no-shell', ...libraries, 'chromium']],
  };
}

/** Playwright's launch options for every test that opens a browser. */
export function launchOptions() {
  return {
    executablePath: findBrowser(),
    // Users have scrollbars that take up room, and layouts must hold with them.
    ignoreDefaultArgs: ['--hide-scrollbars'],
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-domain-reliability',
      '--disable-quic',
      '--disable-sync',
      '--no-first-run',
    ],
  };
}

/** Every place where the shell would look for one of these commands. */
export function onPath(commands, { platform, env }) {
  const [path, suffix] = platform === 'win32' ? [win32, '.exe'] : [posix, ''];
  const folders = (env.PATH ?? '').split(path.delimiter).filter(Boolean);
  return commands.flatMap((name) => folders.map((folder) => path.join(folder, name + suffix)));
}

function usualPlaces({ platform, env, home }) {
  if (platform === 'darwin') {
    return ['Google Chrome', 'Chromium'].flatMap((app) =>
      ['', home].map((root) => `${root}/Applications/${app}.app/Contents/MacOS/${app}`),
    );
  }
  if (platform === 'win32') {
    const roots = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA].filter(Boolean);
    return ['Google\\Chrome', 'Chromium'].flatMap((app) =>
      roots.map((root) => `${root}\\${app}\\Application\\chrome.exe`),
    );
  }
  return ['/opt/google/chrome/chrome', '/snap/bin/chromium'];
}

function isExecutable(file) {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
