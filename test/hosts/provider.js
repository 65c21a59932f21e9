import { fileURLToPath } from 'node:url';
import { defineBrowserProvider, parseKeyDef } from '@vitest/browser';

/**
 * The little that the tests need of a browser. Points are in the top window's viewport.
 * @typedef {object} Driver
 * @property {(url: string) => Promise<unknown>} open
 * @property {(script: string) => Promise<unknown>} evaluate
 * @property {(x: number, y: number) => Promise<unknown>} movePointer
 * @property {(x: number, y: number) => Promise<unknown>} click
 * @property {(key: string) => Promise<unknown>} keyDown
 * @property {(key: string) => Promise<unknown>} keyUp
 * @property {() => Promise<unknown>} close
 */

/** Larger than the tests' viewport, which Vitest would otherwise scale down to fit. */
export const WINDOW = { width: 1400, height: 1000 };

// Keys go to the focused frame, and the tests run in one of their own.
const FOCUS_TESTS = `{
  const frame = document.querySelector('iframe');
  if (document.activeElement !== frame) frame.contentWindow.focus();
}`;

/** For Vitest's `commands`; `pointer.js` calls them. */
export const pointerCommands = {
  clickAt: async ({ driver }, x, y) => void (await driver.click(x, y)),
  hoverAt: async ({ driver }, x, y) => void (await driver.movePointer(x, y)),
};

/**
 * A Vitest provider for a browser that Playwright cannot drive. Of `userEvent` it has `click`,
 * `hover`, `unhover`, `keyboard` and `tab`, all as real input.
 * @param {string} name
 * @param {() => Promise<Driver>} launch
 */
export const providerFor = (name, launch) =>
  defineBrowserProvider({
    name,
    providerFactory(project) {
      /** @type {Driver} */
      let driver;

      async function type(text, held = []) {
        const down = new Set(held);
        await driver.evaluate(FOCUS_TESTS);
        for (const { keyDef, releasePrevious, releaseSelf, repeat } of parseKeyDef(text)) {
          const { key } = keyDef;
          if (down.delete(key)) await driver.keyUp(key);
          if (releasePrevious) continue;
          for (let count = 0; count < repeat; count++) await driver.keyDown(key);
          if (releaseSelf) await driver.keyUp(key);
          else down.add(key);
        }
        return { unreleased: [...down] };
      }

      const commands = {
        __vitest_keyboard: (_, text, { unreleased }) => type(text, unreleased),
        __vitest_tab: (_, { shift }) => type(shift ? '{Shift>}{Tab}{/Shift}' : '{Tab}'),
        __vitest_cleanup: (_, { unreleased }) =>
          type(unreleased.map((key) => `{/${key}}`).join(''), unreleased),
      };
      for (const entry of Object.entries(commands)) project.browser.registerCommand(...entry);

      return {
        name,
        supportsParallelism: false,
        initScripts: [fileURLToPath(new URL('pointer.js', import.meta.url))],
        getCommandsContext: () => ({ driver }),
        async openPage(_sessionId, url) {
          driver ??= await launch();
          await driver.open(url);
        },
        close: () => driver?.close(),
      };
    },
  });
