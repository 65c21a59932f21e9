// The docs' Next.js samples, with a dynamic route, `loading.tsx`, lazy rows and an intercepting route.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium, type Browser, type Page } from 'playwright';
import { afterAll, beforeAll, beforeEach, describe, expect, inject, test } from 'vitest';
import { launchOptions } from '../../scripts/browser.js';
import { samples } from '../libraries/samples.js';
import { installFixture, type Fixture } from './fixture.js';
import { serveNextApp } from './serve-next-app';

let app: Fixture;
let browser: Browser;
let page: Page;

beforeAll(async () => {
  app = installFixture(new URL('next-routes', import.meta.url), inject('tarball'));
  for (const name of ['NextPages', 'KeptPages'])
    writeFileSync(join(app.folder, `app/${name}.tsx`), samples[name]);
  browser = await chromium.launch(launchOptions());
});

afterAll(async () => {
  await browser?.close();
  app?.remove();
});

const frames = () =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
  });
const go = (name: string) => page.getByRole('link', { name, exact: true }).click();
const phases = () => page.$$eval('.ap-page', (all) => all.map((each) => each.dataset.phase));

async function open(path: string) {
  await page.goto(path);
  await page.getByText('Hydrated').waitFor();
}

async function finish() {
  for (let round = 0; round < 3; round++) {
    await frames();
    await page.evaluate(() => document.getAnimations().forEach((each) => each.finish()));
  }
}

/** Holds back the code of the lazy row, and opens an item. Returns what lets that code in. */
async function openWithLateRow() {
  const { promise: allowed, resolve: allow } = withResolvers();
  const { promise: asked, resolve: noteAsked } = withResolvers();
  await page.route('**/*.js', async (route) => {
    const response = await route.fetch();
    if ((await response.text()).includes('whose code comes late')) await (noteAsked(), allowed);
    await route.fulfill({ response });
  });
  await page.goto('/items/1', { waitUntil: 'commit' });
  await Promise.all([asked, page.getByText('Hydrated').waitFor()]);
  await page.locator('li input').fill('typed');
  await frames();
  return allow;
}

function withResolvers() {
  let resolve: () => void;
  return { promise: new Promise<void>((given) => (resolve = given)), resolve };
}

describe.for(['off', 'on'])('with cacheComponents %s', (CACHE_COMPONENTS) => {
  let baseURL: string;

  beforeAll(async () => {
    const served = await serveNextApp(app.folder, { CACHE_COMPONENTS });
    baseURL = served.baseURL;
    return () => void served.server.kill('SIGKILL');
  });

  beforeEach(async () => {
    const problems: string[] = [];
    page = await browser.newPage({ baseURL });
    page.setDefaultTimeout(10_000);
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => problems.push(message.text() + message.location().url));
    return async () => {
      await page.unrouteAll({ behavior: 'ignoreErrors' });
      await page.close();
      expect(problems).toEqual([]);
    };
  });

  test("a row whose code comes late keeps the server's node", async () => {
    const allow = await openWithLateRow();
    allow();
    await page.waitForSelector('ul[data-mounted=true] li[data-phase=entered]');
    await frames();
    expect([await page.inputValue('li input'), await page.isVisible('#loading')]).toEqual([
      'typed',
      false,
    ]);
  });

  test('a page fades that has yet to hydrate', async () => {
    await openWithLateRow();
    await go('/');
    await page.waitForSelector('#note', { state: 'attached' });
    await frames();
    expect(await phases()).toEqual(['beforeEnter', 'exiting']);
    expect([await page.isVisible('li input'), await page.inputValue('li input')]).toEqual([
      true,
      'typed',
    ]);
  });

  test('each value of a dynamic route is a page', async () => {
    await open('/items/1');
    await page.waitForSelector('ul[data-mounted=true]');
    await go('/items/2');
    await page.waitForSelector('#item-2', { state: 'attached' });
    expect([await phases(), await page.isVisible('#item-1')]).toEqual([
      ['beforeEnter', 'exiting'],
      true,
    ]);
    await finish();
    expect([await phases(), await page.locator('article').count()]).toEqual([['entered'], 1]);
  });

  test('the page behind a modal in an intercepting route stays', async () => {
    await open('/');
    await page.fill('#note', 'typed');
    await go('/photo');
    await page.waitForSelector('#modal');
    expect([await phases(), await page.inputValue('#note')]).toEqual([['entered'], 'typed']);
    await page.goBack();
    await page.waitForSelector('#modal', { state: 'hidden' });
    expect([await phases(), await page.inputValue('#note')]).toEqual([['entered'], 'typed']);
  });

  test.runIf(CACHE_COMPONENTS === 'on')(
    'under ViewTransition, Back finds the typed text',
    async () => {
      await open('/kept/one');
      await page.fill('#one', 'typed');
      await go('/kept/two');
      await page.waitForSelector('#two');
      await page.goBack();
      await page.waitForSelector('#one');
      expect(await page.inputValue('#one')).toBe('typed');
    },
  );
});
