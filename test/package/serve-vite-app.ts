import { chromium, type Browser, type Locator, type Page } from 'playwright';
import { preview, type PreviewServer } from 'vite';
import { afterAll, beforeAll, beforeEach, expect, inject } from 'vitest';
import { launchOptions } from '../../scripts/browser.js';
import { commitToRepository, installFixture, type Fixture } from './fixture.js';

let app: Fixture;
let server: PreviewServer;
let browser: Browser;

/** The page of the running test. */
export let page: Page;

/** The ways in which an app gets the kit. */
export const INSTALLS = {
  'the tarball': (source: URL) => installFixture(source, inject('tarball')),
  'a git URL': (source: URL) => {
    const repository = commitToRepository();
    try {
      return installFixture(source, repository.url);
    } finally {
      repository.remove();
    }
  },
};

/** Builds and serves the app, and opens it for each test. Any console message fails the test. */
export function serveViteApp(
  headers: Record<string, string> = {},
  install = INSTALLS['the tarball'],
) {
  beforeAll(async () => {
    app = install(new URL('vite-app', import.meta.url));
    app.run('npm', 'run', 'build');
    server = await preview({ root: app.folder, preview: { host: '127.0.0.1', port: 0, headers } });
    browser = await chromium.launch(launchOptions());
  });

  afterAll(async () => {
    await browser?.close();
    await server?.close();
    app?.remove();
  });

  beforeEach(async () => {
    const problems: string[] = [];
    page = await browser.newPage({ viewport: { width: 800, height: 600 } });
    page.setDefaultTimeout(10_000);
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => problems.push(message.text()));
    await page.goto(server.resolvedUrls!.local[0]!);
    return async () => {
      await page.close();
      expect(problems).toEqual([]);
    };
  });
}

export const click = (name: string) => page.getByRole('button', { name }).click();

export async function inPhase(selector: string, phase: string) {
  const element = page.locator(`${selector}[data-phase="${phase}"]`);
  await element.waitFor({ state: 'attached' });
  return element;
}

/** Winds the element's animations to their start, then to their end, and tells what it saw. */
export const playThrough = (target: Locator) =>
  target.evaluate((element) => {
    const look = () => {
      const { top, height } = element.getBoundingClientRect();
      // A fade starts at 1e-7.
      const opacity = Number(getComputedStyle(element).opacity).toFixed(6);
      return { top, height, opacity: String(Number(opacity)) };
    };
    const animations = element.getAnimations();
    const duration = animations[0]?.effect?.getComputedTiming().duration;
    for (const animation of animations) animation.currentTime = 0;
    const start = look();
    for (const animation of animations) animation.finish();
    return { duration, start, end: look() };
  });
