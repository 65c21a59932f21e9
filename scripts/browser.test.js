import { tmpdir } from 'node:os';
import { describe, expect, test } from 'vitest';
import { findBrowser, installPlan, thisMachine } from './browser.js';

const CACHED = '/home/ada/.cache/ms-playwright/chromium-1/chrome-linux64/chrome';

const machine = ({ programs = [], ...rest }) => ({
  platform: 'linux',
  env: { PATH: '/usr/local/bin:/usr/bin' },
  home: '/home/ada',
  playwrightChromium: CACHED,
  isExecutable: (file) => programs.includes(file),
  ...rest,
});

describe('finding a browser', () => {
  const windows = {
    platform: 'win32',
    env: { PATH: 'C:\\bin;D:\\tools', PROGRAMFILES: 'C:\\Program Files', LOCALAPPDATA: 'C:\\Ada' },
  };

  test.each([
    ['/usr/bin/chromium', {}],
    ['/usr/local/bin/google-chrome', {}],
    ['/opt/google/chrome/chrome', { env: {} }],
    ['/Applications/Google Chrome.app/Contents/MacOS/Google Chrome', { platform: 'darwin' }],
    ['/home/ada/Applications/Chromium.app/Contents/MacOS/Chromium', { platform: 'darwin' }],
    ['D:\\tools\\chrome.exe', windows],
    ['C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe', windows],
    ['C:\\Ada\\Chromium\\Application\\chrome.exe', windows],
  ])("takes %s before Playwright's copy", (program, system) => {
    expect(findBrowser(machine({ ...system, programs: [CACHED, program] }))).toBe(program);
  });

  test("falls back to Playwright's copy", () => {
    expect(findBrowser(machine({ programs: [CACHED] }))).toBe(CACHED);
  });

  test('finds nothing where there is nothing', () => {
    expect(findBrowser(machine({}))).toBeUndefined();
  });
});

describe('CHROME_PATH', () => {
  const programs = ['/usr/bin/chromium', '/opt/canary'];
  const findWith = (CHROME_PATH) =>
    findBrowser(machine({ programs, env: { PATH: '/usr/bin', CHROME_PATH } }));

  test('wins over PATH', () => {
    expect(findWith('/opt/canary')).toBe('/opt/canary');
  });

  test('counts as unset when empty', () => {
    expect(findWith('')).toBe('/usr/bin/chromium');
  });

  test('is an error when wrong, even though another browser is there', () => {
    expect(() => findWith('/opt/typo')).toThrow('CHROME_PATH is "/opt/typo"');
  });

  test('must name a program, not its folder', () => {
    const findOnDisk = (CHROME_PATH) => findBrowser({ ...thisMachine(), env: { CHROME_PATH } });
    expect(findOnDisk(process.execPath)).toBe(process.execPath);
    expect(() => findOnDisk(tmpdir())).toThrow('not an executable file');
  });
});

describe('installing a browser', () => {
  const debian = 'NAME="Debian GNU/Linux"\nID=debian\n';
  const ubuntu = 'ID=ubuntu\nID_LIKE=debian\n';

  test.each([
    ['root on Debian', true, debian, 'apt-get install --yes --no-install-recommends chromium'],
    ['a user on Debian', false, debian, 'npx playwright install --no-shell chromium'],
    ['root on Ubuntu', true, ubuntu, 'npx playwright install --no-shell --with-deps chromium'],
    ['a user on macOS or Windows', false, '', 'npx playwright install --no-shell chromium'],
  ])('as %s', (_who, isRoot, osRelease, command) => {
    expect(installPlan({ isRoot, osRelease }).commands.at(-1).join(' ')).toBe(command);
  });
});
