import { chromium, type Browser, type Locator, type Page } from 'playwright';
import { preview, type PreviewServer } from 'vite';
import { afterAll, beforeAll, beforeEach, expect, inject, test } from 'vitest';
import { launchOptions } from '../../scripts/browser.js';
import { installFixture, type Fixture } from './fixture.js';

let app: Fixture;
let server: PreviewServer;
let browser: Browser;
let page: Page;

beforeAll(async () => {
  app = installFixture(new URL('vite-app', import.meta.url), inject('tarball'));
  app.run('npm', 'run', 'build');
  server = await preview({ root: app.folder, preview: { host: '127.0.0.1', port: 0 } });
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

const click = (name: string) => page.getByRole('button', { name }).click();

async function inPhase(selector: string, phase: string) {
  const element = page.locator(`${selector}[data-phase="${phase}"]`);
  await element.waitFor({ state: 'attached' });
  return element;
}

/** Winds the element's animations to their start, then to their end, and tells what it saw. */
const playThrough = (target: Locator) =>
  target.evaluate((element) => {
    const look = () => {
      const { top, height } = element.getBoundingClientRect();
      return { top, height, opacity: getComputedStyle(element).opacity };
    };
    const animations = element.getAnimations();
    const duration = animations[0]?.effect?.getComputedTiming().duration;
    for (const animation of animations) animation.currentTime = 0;
    const start = look();
    for (const animation of animations) animation.finish();
    return { duration, start, end: look() };
  });

test("FadeIn takes the app's --ap-duration, and unmounts after its exit", async () => {
  await click('Toggle');
  const entrance = await playThrough(await inPhase('.ap-fade-in', 'entering'));
  expect(entrance).toMatchObject({
    duration: 90_000,
    start: { opacity: '0' },
    end: { opacity: '1' },
  });
  await inPhase('.ap-fade-in', 'entered');

  await click('Toggle');
  const exit = await playThrough(await inPhase('.ap-fade-in', 'exiting'));
  expect(exit.duration).toBe(90_000);
  await page.getByText('Fading').waitFor({ state: 'detached' });
});

test("SlideIn takes the app's --ap-duration and --ap-distance", async () => {
  await click('Toggle');
  const { duration, start, end } = await playThrough(await inPhase('.ap-slide-in', 'entering'));
  expect(duration).toBe(90_000);
  expect(start.top - end.top).toBeCloseTo(48);
});

test("Collapsible opens from its trigger and takes the app's --ap-duration", async () => {
  await click('Question');
  const opening = await playThrough(await inPhase('.ap-collapsible', 'entering'));
  expect(opening).toMatchObject({ duration: 90_000, start: { height: 0 }, end: { height: 120 } });
  expect(await page.getByRole('button', { expanded: true }).textContent()).toBe('Question');
});

test('Measure reports its size, and again when that changes', async () => {
  const gauge = page.locator('.gauge');
  expect(await gauge.textContent()).toBe('200 by 40');

  await page.setViewportSize({ width: 400, height: 600 });
  expect(await gauge.filter({ hasNotText: '200' }).textContent()).toBe('100 by 40');
});
