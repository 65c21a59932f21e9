// The app whose files are the samples of docs/nextjs.md, with a few more routes around them.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { chromium, type Browser, type Page } from 'playwright';
import { afterAll, beforeAll, beforeEach, describe, expect, inject, test } from 'vitest';
import { launchOptions } from '../../scripts/browser.js';
import { isFullMatrix } from '../support/projects.js';
import { checkout, installFixture, type Fixture } from './fixture.js';
import { serveNextApp } from './serve-next-app';

let app: Fixture;
let browser: Browser;
let page: Page;

beforeAll(async () => {
  app = installFixture(new URL('next-manual', import.meta.url), inject('tarball'));
  const manual = readFileSync(join(checkout, 'docs/nextjs.md'), 'utf8');
  for (const [, code, name] of manual.matchAll(/^```\w+\n(\/[/*] (\S+)[^]*?)^```/gm)) {
    mkdirSync(dirname(join(app.folder, name)), { recursive: true });
    writeFileSync(join(app.folder, name), code);
  }
  browser = await chromium.launch(launchOptions());
});

afterAll(async () => {
  await browser?.close();
  app?.remove();
});

/** Runs in the page, before its own scripts. */
function prepare() {
  // Transitions stand still until the test moves them.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(':root { --ap-duration: 1000s; --ap-easing: linear }');
  document.adoptedStyleSheets = [sheet];
  window.viewTransitions = 0;
  const { startViewTransition } = document;
  document.startViewTransition = (options) => (
    window.viewTransitions++,
    startViewTransition.call(document, options)
  );
}

const frames = () =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
  });

async function seek(fraction: number) {
  await frames();
  await page.evaluate((fraction) => {
    for (const animation of document.getAnimations()) {
      const { endTime } = animation.effect!.getComputedTiming();
      if (Number.isFinite(endTime)) animation.currentTime = (endTime as number) * fraction;
    }
  }, fraction);
  await frames();
}

const finish = () => seek(1).then(() => seek(1));
const go = (name: string) => page.getByRole('link', { name, exact: true }).click();
const styleOf = (selector: string, property: string, pseudo?: string) =>
  page.$eval(
    selector,
    (element, [name, part]) => getComputedStyle(element, part).getPropertyValue(name!),
    [property, pseudo],
  );
const opacityOf = async (selector: string, pseudo?: string) =>
  Number(Number(await styleOf(selector, 'opacity', pseudo)).toFixed(2));
const viewTransitions = () => page.evaluate(() => window.viewTransitions);

async function open(path: string) {
  await page.goto(path);
  await page.waitForFunction(
    () => Object.keys(document.querySelector('body > .fixed') ?? {}).length,
  );
  await frames();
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

describe.for(isFullMatrix ? ['on', 'off'] : ['on'])(
  'with cacheComponents %s',
  (CACHE_COMPONENTS) => {
    let baseURL: string;

    beforeAll(async () => {
      const served = await serveNextApp(app.folder, { CACHE_COMPONENTS });
      baseURL = served.baseURL;
      return () => void served.server.kill('SIGKILL');
    });

    beforeEach(async () => {
      const problems: string[] = [];
      page = await browser.newPage({ baseURL, viewport: { width: 800, height: 600 } });
      page.setDefaultTimeout(10_000);
      page.on('pageerror', (error) => problems.push(error.message));
      page.on('console', (message) => problems.push(message.text() + message.location().url));
      await page.addInitScript(prepare);
      return async () => {
        await page.unrouteAll({ behavior: 'ignoreErrors' });
        await page.close();
        expect(problems).toEqual([]);
      };
    });

    describe('the page transition', () => {
      /** The red, green and blue that are painted at a point. */
      async function colourAt(x: number, y: number) {
        const picture = await page.screenshot({ clip: { x, y, width: 1, height: 1 } });
        return page.evaluate(
          async (bytes) => {
            const context = new OffscreenCanvas(1, 1).getContext('2d')!;
            context.drawImage(await createImageBitmap(new Blob([new Uint8Array(bytes)])), 0, 0);
            return [...context.getImageData(0, 0, 1, 1).data].slice(0, 3);
          },
          [...picture],
        );
      }

      test('crossfades the window, in which the sticky header and the scrolled page stand still', async () => {
        await open('/tabs/one');
        await page.evaluate(() => scrollTo(0, 900));
        const [header, oldPage] = [await colourAt(600, 20), await colourAt(600, 300)];
        await go('Orders');
        await page.getByLabel('Search').waitFor();
        await seek(0.3);
        const [old, next] = ['old', 'new'].map((part) => `::view-transition-${part}(root)`);
        const opacities = [await opacityOf('html', old), await opacityOf('html', next)];
        expect(opacities).toEqual([expect.closeTo(0.49, 1), expect.closeTo(0.51, 1)]);
        expect(await styleOf('html', 'transform', '::view-transition-group(root)')).toBe(
          'matrix(1, 0, 0, 1, 0, 0)',
        );
        const near = (colour: number[]) => colour.map((part) => expect.closeTo(part, -1));
        expect(await colourAt(600, 20)).toEqual(near(header));
        expect(await colourAt(600, 300)).toEqual(near(oldPage.map((part) => (part + 255) / 2)));
      });

      test("keeps a nested layout's text, and on Back the scroll position and all that Next.js keeps", async () => {
        await open('/tabs/one');
        await page.fill('#layout', 'kept');
        await page.fill('#one', 'typed');
        await go('Two');
        await page.waitForSelector('#two');
        await finish();
        expect([await page.inputValue('#layout'), await viewTransitions()]).toEqual(['kept', 1]);
        await page.goBack();
        await page.waitForSelector('#one');
        expect(await page.inputValue('#one')).toBe(CACHE_COMPONENTS === 'on' ? 'typed' : '');

        await page.evaluate(() => scrollTo(0, 900));
        await go('Orders');
        await page.getByLabel('Search').waitFor();
        await finish();
        await page.goBack();
        await page.waitForSelector('#one');
        await frames();
        expect(await page.evaluate(() => scrollY)).toBe(900);
      });
    });

    test('a modal route enters and leaves each time, and the page behind it stays', async () => {
      await open('/orders');
      await finish();
      await page.getByLabel('Search').fill('typed');
      const visits = [
        [() => go('Photo'), () => page.goBack()],
        [() => go('Photo'), () => page.getByText('Close').click()],
        [() => page.goForward(), () => page.keyboard.press('Escape')],
        [() => page.goForward(), () => page.goBack()],
      ];
      for (const [enter, leave] of visits) {
        for (const [act, phase, opacity] of [
          [enter, 'entering', 0.25],
          [leave, 'exiting', 0.75],
        ] as const) {
          await act();
          await page.waitForSelector(`dialog:modal[data-phase=${phase}]`);
          await seek(0.25);
          expect([await opacityOf('dialog'), await opacityOf('dialog', '::backdrop')]).toEqual([
            opacity,
            opacity,
          ]);
          await finish();
        }
        expect(await page.locator('dialog').count()).toBe(0);
      }
      expect([await page.getByLabel('Search').inputValue(), await viewTransitions()]).toEqual([
        'typed',
        0,
      ]);
    });

    test('the hero enters from server HTML, and counts as painted while it does', async () => {
      await page.route('**/*.js', (route) => route.fulfill({ body: '' }));
      await page.goto('/');
      const largest = () =>
        page.evaluate(
          () =>
            new Promise((resolve) =>
              new PerformanceObserver((list) =>
                resolve(list.getEntries().at(-1).element.localName),
              ).observe({
                type: 'largest-contentful-paint',
                buffered: true,
              }),
            ),
        );
      await expect.poll(largest, { timeout: 5000 }).toBe('h1');
      await seek(0.5);
      expect([await opacityOf('h1'), await styleOf('h1', 'filter')]).toEqual([
        0.5,
        expect.stringMatching(/^blur\((4|3\.9)/),
      ]);
      expect(await styleOf('main a', 'translate')).toMatch(/^0px (8|7\.9)/);
    });

    test("the app's classes win, and the kit's look beats the reset", async () => {
      await open('/');
      await finish();
      expect(await styleOf('.animate-pulse', 'animation-name')).toBe('pulse');
      await page.getByText('Delete').hover();
      await page.getByRole('tooltip').waitFor();
      expect(await styleOf('[role=tooltip]', 'background-color')).toMatch(/^(lab|oklch)/);
      expect(await styleOf('[role=tooltip]', 'padding')).toBe('6px 10px');
    });

    test('hidden children are not sent, and enter and leave when an action changes that', async () => {
      expect(await (await page.request.get('/orders')).text()).not.toContain('Revenue');
      await open('/orders');
      for (const [phase, opacity] of [
        ['entering', 0.25],
        ['exiting', 0.75],
      ] as const) {
        await page.getByText('Totals').click();
        await page.waitForSelector(`.ap-fade-in[data-phase=${phase}]:text("Revenue")`);
        await seek(0.25);
        expect(await opacityOf('.ap-fade-in')).toBe(opacity);
        await finish();
      }
      expect([await page.getByText('Revenue').count(), await viewTransitions()]).toEqual([0, 0]);
    });

    test('a page is sent the code of the transitions that it uses, and no other', async () => {
      const textOf = async (url: string) => (await page.request.get(url)).text();
      const scripts = (await textOf('/tabs/one')).match(/\/_next\/static\/[\w/.~-]+\.js/g)!;
      const code = (await Promise.all(scripts.map(textOf))).join();
      expect(code).toContain('data-ap-appear');
      expect(code).not.toContain('ap-collapsible-trigger');
    });

    test('only what is kept is sent', async () => {
      const payload = await (await page.request.get('/hidden')).text();
      expect([...new Set(payload.match(/(?<=secret-)\w+/g))].sort()).toEqual([
        'found',
        'kept',
        'preview',
        'space',
        'trigger',
      ]);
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

    test('a page of PageTransition fades that has yet to hydrate', async () => {
      await openWithLateRow();
      await go('Next');
      await page.waitForSelector('#index', { state: 'attached' });
      await frames();
      const phases = await page.$$eval('.ap-page', (all) => all.map((each) => each.dataset.phase));
      expect([phases, await page.inputValue('#item-1 li input')]).toEqual([
        ['beforeEnter', 'exiting'],
        'typed',
      ]);
    });
  },
);
