import { onPath, thisMachine } from './browser.js';

/** What the tests in Firefox and WebKit run, the setting that names it, and Debian's package. */
export const ENGINES = {
  firefox: { commands: ['firefox', 'firefox-esr'], setting: 'FIREFOX_PATH', debian: 'firefox-esr' },
  webkit: {
    commands: ['WebKitWebDriver'],
    setting: 'WEBKIT_DRIVER_PATH',
    debian: 'webkit2gtk-driver',
  },
  xvfb: { commands: ['Xvfb'], setting: 'XVFB_PATH', debian: 'xvfb' },
};

/** The path of one of `ENGINES`, or `undefined`. */
export function lookForEngine(name, machine = thisMachine()) {
  const { commands, setting } = ENGINES[name];
  const given = machine.env[setting];
  return (given ? [given] : onPath(commands, machine)).find(machine.isExecutable);
}

/** The path of one of `ENGINES`. Throws, saying how to get it, if there is none. */
export function findEngine(name, machine = thisMachine()) {
  const found = lookForEngine(name, machine);
  if (found) return found;
  const { commands, setting, debian } = ENGINES[name];
  throw new Error(
    `${machine.env[setting] ?? commands[0]} was not found. Install it (on Debian: ${debian}), ` +
      `or set ${setting} to its full path.`,
  );
}
