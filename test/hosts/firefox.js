import { findEngine } from '../../scripts/engines.js';
import { WINDOW } from './provider.js';

/** @returns {Promise<import('./provider.js').Driver>} */
export async function launchFirefox() {
  const { launch } = await import('puppeteer-core');
  const browser = await launch({
    browser: 'firefox',
    executablePath: findEngine('firefox'),
    defaultViewport: WINDOW,
    extraPrefsFirefox: {
      // Scrollbars that take up room, and a mouse, which a headless Firefox would deny having.
      'widget.gtk.overlay-scrollbars.enabled': false,
      'ui.primaryPointerCapabilities': 6,
      'ui.allPointerCapabilities': 6,
    },
  });
  const page = await browser.newPage();
  return {
    open: (url) => page.goto(url),
    evaluate: (script) => page.evaluate(script),
    movePointer: (x, y) => page.mouse.move(x, y),
    click: (x, y) => page.mouse.click(x, y),
    keyDown: (key) => page.keyboard.down(key),
    keyUp: (key) => page.keyboard.up(key),
    close: () => browser.close(),
  };
}
