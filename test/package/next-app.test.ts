import type { ChildProcess } from 'node:child_process';
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright';
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest';
import { launchOptions } from '../../scripts/browser.js';
import { run } from '../../scripts/run.js';
import { installFixture, type Fixture } from './fixture.js';
import { env, serveNextApp } from './serve-next-app';

let app: Fixture;
let server: ChildProcess;
let baseURL: string;
let browser: Browser;
let page: Page;

beforeAll(async () => {
  app = installFixture(new URL('next-app', import.meta.url), inject('tarball'));
  ({ server, baseURL } = await serveNextApp(app.folder));
  browser = await chromium.launch(launchOptions());
});

afterAll(async () => {
  await browser?.close();
  server?.kill('SIGKILL');
  app?.remove();
});

/** Runs in the page: notes each look that an element with an id has had in any frame. */
function watchFrames() {
  const looks = (window.looks = {});
  const nodes = {};
  requestAnimationFrame(function note() {
    requestAnimationFrame(note);
    for (const element of document.querySelectorAll('main [id]:not(template)')) {
      const { opacity, translate, transform } = getComputedStyle(element);
      const seenOpacity = String(Number(Number(opacity).toFixed(4)));
      const look = [seenOpacity, translate, transform]
        .filter((part) => !/^(none|0px)$/.test(part))
        .join(' ');
      const seen = (looks[element.id] ??= []);
      if (seen.at(-1) !== look) seen.push(look);
      if ((nodes[element.id] ??= element) !== element) seen.push('replaced');
      nodes[element.id] = element;
    }
  });
}

/** Opens a page whose bundles arrive only once `hydrate` is called. Any message fails the test. */
async function open(path: string, options: BrowserContextOptions = {}) {
  const problems: string[] = [];
  const opened = (page = await browser.newPage({ baseURL, ...options }));
  page.setDefaultTimeout(10_000);
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => problems.push(message.text()));
  onTestFinished(async () => {
    await opened.close();
    expect(problems).toEqual([]);
  });

  let letScriptsIn: () => void;
  const allowed = new Promise<void>((resolve) => (letScriptsIn = resolve));
  await page.route('**/*.js', (route) => allowed.then(() => route.continue()));
  await page.addInitScript(watchFrames);
  await page.goto(path, { waitUntil: 'commit' });
  await page.getByText('Served', { exact: true }).waitFor();

  return async function hydrate() {
    letScriptsIn();
    await page.getByText('Hydrated', { exact: true }).waitFor();
    await frames();
  };
}

const frames = () =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
  });

async function looks() {
  await frames();
  return page.evaluate(() => window.looks);
}

/** Moves every animation to this fraction of its time. */
async function seek(fraction: number) {
  await frames();
  await page.evaluate((fraction) => {
    for (const animation of document.getAnimations()) {
      const { delay, duration } = animation.effect!.getComputedTiming();
      animation.currentTime = delay! + (duration as number) * fraction;
    }
  }, fraction);
  await frames();
}

/** What plays the animations of these elements. */
const players = (selector = 'main [id]') =>
  page.$$eval(selector, (all) => {
    const animations = all.flatMap((element) => element.getAnimations());
    return [...new Set(animations.map((one) => (one instanceof CSSAnimation ? 'css' : 'engine')))];
  });

const parentOf = (id: string) => page.locator(id).evaluate((one) => one.parentElement!.localName);

const untilNoTrace = () =>
  page.waitForFunction(() => !/ap-appear|--_ap/.test(document.querySelector('main')!.innerHTML));

/** The looks of each entrance at its start, half way, and at its end. */
const ENTRANCES = {
  fade: ['0', '0.5', '1'],
  themed: ['0 0px 48px', '0.5 0px 24px', '1'],
  props: ['1 -80px', '1 -40px', '1'],
  scale: ['0 matrix(0.5, 0, 0, 0.5, 0, 0)', '0.5 matrix(0.75, 0, 0, 0.75, 0, 0)', '1'],
  never: ['0 0px 48px', '0.5 0px 24px', '1'],
};

describe('every component, straight from a Server Component', () => {
  // prettier-ignore
  const SHOWN = [
    'FadeIn', 'SlideIn', 'ScaleIn', 'Transition', 'In view', 'Question', 'Collapsible', 'AutoSize',
    'Presence', 'AnimatedList', 'Swap', 'Stagger', 'SharedElement', 'Measure', 'Tooltip',
    'Link', 'AutoResizeTextarea',
  ];
  const visibleText = () =>
    page.evaluate(() => {
      for (const animation of document.getAnimations()) animation.finish();
      return [...document.querySelectorAll('main :not(:has(*))')]
        .filter((element) => element.getBoundingClientRect().height > 0)
        .filter((element) => element.checkVisibility({ opacityProperty: true }))
        .map((element) => element.textContent);
    });

  test('is visible with JavaScript off', async () => {
    page = await browser.newPage({ baseURL, javaScriptEnabled: false });
    onTestFinished(() => page.close());
    await page.goto('/components');
    expect(await visibleText()).toEqual(SHOWN);
    expect(await page.locator('footer').textContent()).toBe('Served');
  });

  test('hydrates with no message, and nothing moves or plays again', async () => {
    const boxes = () =>
      page.$$eval('main *', (all) => all.map((one) => one.getBoundingClientRect().toJSON()));
    const hydrate = await open('/components');
    await seek(1);
    const before = await boxes();
    await hydrate();
    expect([await players('*'), await boxes()]).toEqual([[], before]);
    expect(await visibleText()).toEqual(SHOWN);
  });

  test("a Tooltip is a panel's trigger, and an asChild child", async () => {
    const hydrate = await open('/composed');
    await seek(0.5);
    expect((await looks()).save).toEqual(['0', '0.5']);
    await hydrate();
    await page.getByRole('button', { name: 'Save' }).hover();
    await page.getByRole('tooltip', { name: 'Saves the draft' }).waitFor();
    const more = page.getByRole('button', { name: 'More' });
    await more.hover();
    await page.getByRole('tooltip', { name: 'Shows the details' }).waitFor();
    await more.click();
    await page.getByText('Details', { exact: true }).waitFor({ state: 'attached' });
    expect(await more.getAttribute('aria-expanded')).toBe('true');
  });
});

describe('the entrance', () => {
  test('plays from the first paint with no bundle, and hydration does not replay it', async () => {
    const hydrate = await open('/entrance');
    await seek(0.5);
    await seek(1);
    expect(await looks()).toEqual(ENTRANCES);
    await hydrate();
    await untilNoTrace();
    expect([await looks(), await players()]).toEqual([ENTRANCES, []]);
  });

  test('is not disturbed by hydration in the middle', async () => {
    const hydrate = await open('/entrance');
    await seek(0.5);
    await hydrate();
    expect(await players()).toEqual(['css']);
    await seek(1);
    await untilNoTrace();
    expect([await looks(), await players()]).toEqual([ENTRANCES, []]);
  });

  test("only fades when the system reduces motion, unless the setting is 'never'", async () => {
    const hydrate = await open('/entrance', { reducedMotion: 'reduce' });
    await seek(0.5);
    await hydrate();
    await seek(1);
    const { fade, never } = ENTRANCES;
    expect(await looks()).toEqual({ fade, themed: fade, props: ['1'], scale: fade, never });
  });

  test('takes its delay, duration and overshoot from props and a spring()', async () => {
    const hydrate = await open('/spring');
    await hydrate();
    const { timing, highest } = await page.locator('#spring').evaluate((element) => {
      const move = element.getAnimations().at(-1)!;
      const timing = move.effect!.getComputedTiming();
      const offsets = Array.from({ length: 70 }, (_, step) => {
        move.currentTime = timing.delay! + step * 10;
        return parseFloat(getComputedStyle(element).translate.split(' ')[1] ?? '0');
      });
      return { timing, highest: Math.min(...offsets) };
    });
    expect(timing).toMatchObject({ delay: 1_000_000, duration: expect.closeTo(700) });
    expect(highest).toBeLessThan(-5);
  });

  test("a Server Component's spring() keeps its velocity when it turns back", async () => {
    const hydrate = await open('/spring');
    await hydrate();
    await page.getByText('More').click();
    await page.waitForSelector('#panel[data-phase=entering]', { state: 'attached' });
    await page.$eval('#panel', (panel) => void (panel.getAnimations()[0].currentTime = 150_000));
    await page.getByText('More').click();
    const easing = await page.$eval(
      '#panel',
      (panel) => panel.getAnimations()[0].effect!.getTiming().easing,
    );
    expect(easing).toMatch(/^linear\(0 0%, -0\./);
  });

  test("React's development server takes a spring() for plain data", () => {
    const script = `
      import { createRequire } from 'node:module';
      const require = createRequire(import.meta.url);
      const { renderToPipeableStream } = require('next/dist/compiled/react-server-dom-webpack/server.node');
      console.error = (...parts) => process.exit(console.log(...parts) ?? 1);
      const { spring } = await import('./node_modules/afterpaint/dist/server/spring.js');
      renderToPipeableStream({ easing: spring() }, {}).pipe(process.stdout);`;
    const flags = ['--conditions=react-server', '--input-type=module', '--eval', script];
    const options = { cwd: app.folder, env: { ...env, NODE_ENV: 'development' } };
    expect(run([process.execPath, ...flags], options)).toContain('"easing":"linear(0,');
  });

  test("gives way to the element's own animation", async () => {
    await open('/entrance');
    await page.addStyleTag({
      content: 'div { animation: own 1000s } @keyframes own { to { color: red } }',
    });
    const names = await page.$eval('#themed', (element) =>
      element.getAnimations().map((one) => (one as CSSAnimation).animationName),
    );
    expect(names).toEqual(['own']);
  });

  test('is played once, by the engine, after a client navigation', async () => {
    const hydrate = await open('/');
    await hydrate();
    await page.getByRole('link').click();
    await page.locator('#fade[data-phase=entering]').waitFor();
    await seek(0.5);
    expect(await players()).toEqual(['engine']);
    await seek(1);
    await page.locator('#fade[data-phase=entered]').waitFor();
    expect([await looks(), await players()]).toEqual([ENTRANCES, []]);
  });

  test.for(['before', 'after'])('plays once when streamed in %s hydration', async (when) => {
    const ids = ['alone', 'in-transition', 'in-presence', 'in-list', 'in-swap'];
    const hydrate = await open('/streamed');
    await seek(1);
    if (when === 'after') await hydrate();
    expect(await page.getByText('Loading').count()).toBe(ids.length);

    await page.request.post('/release');
    for (const id of ids) await page.locator(`main #${id}`).waitFor();
    await seek(0.5);
    await hydrate();
    expect(await players()).toEqual(['css']);
    await seek(1);
    await untilNoTrace();
    expect(await looks()).toEqual(Object.fromEntries(ids.map((id) => [id, ENTRANCES.themed])));
  });
});

describe.for(['plain', 'async', 'large', 'keyed'])('a server-rendered child (%s)', (kind) => {
  test('is the element itself with asChild', async () => {
    const hydrate = await open(`/children?kind=${kind}`);
    await hydrate();
    for (const id of ['#fading.ap-fade-in', '#shared.ap-shared-element', '#panel.ap-collapsible']) {
      expect(await parentOf(id)).toBe('main');
    }
    await seek(1);
    expect((await looks()).fading).toEqual(['0', '1']);
  });

  test("is a Collapsible's trigger", async () => {
    const hydrate = await open(`/children?kind=${kind}`);
    await hydrate();
    expect(await parentOf('#trigger[aria-expanded=true]')).toBe('main');
    await page.locator('#trigger').click();
    await page.locator('#panel[data-phase=exiting]').waitFor();
  });

  test('keeps its key in AnimatedList, Swap and Presence', async () => {
    const hydrate = await open(`/keyed?kind=${kind}`);
    await hydrate();
    await seek(1);
    await page.getByRole('link').click();
    await page.locator('#row-c[data-phase=entering]').waitFor();
    const leaving = await page.locator('[data-phase=exiting]').allTextContents();
    expect(leaving).toEqual(['row-a', 'swap-a', 'note-a']);

    await seek(1);
    const staying = await page.locator('main [id]').allTextContents();
    expect(staying).toEqual(['row-b', 'row-c', 'swap-b', 'note-b', 'note-c']);
    const entrance = ['0', '1'];
    expect(await looks()).toMatchObject({
      'row-b': ['1', expect.stringMatching(/^1 0px [\d.]+px$/), '1'],
      'row-c': entrance,
      'note-b': entrance,
      'note-c': entrance,
    });
  });

  test('keeps its id as the panel that a trigger controls', async () => {
    await open(`/children?kind=${kind}`);
    expect(await page.locator('[aria-controls]').getAttribute('aria-controls')).toBe('panel');
  });

  test("is a Tooltip's anchor", async () => {
    const hydrate = await open(`/anchor?kind=${kind}`);
    await hydrate();
    expect(await parentOf('#anchor')).toBe('main');
    await page.locator('#anchor').hover();
    const id = await page.getByRole('tooltip').getAttribute('id');
    expect(await page.locator('#anchor').getAttribute('aria-describedby')).toBe(id);
  });
});

describe('PageTransition in a layout', () => {
  /** Runs in the page: notes each page's text, opacity and place, after any scrolling of a frame. */
  function watchPages() {
    const probe = document.documentElement.appendChild(document.createElement('div'));
    probe.style.cssText = 'position:fixed;width:1px;height:1px';
    window.pages = [];
    const observer = new ResizeObserver(() => {
      observer.disconnect();
      const look = [...document.querySelectorAll('article')].map((article) => {
        const opacity = +getComputedStyle(article.closest('.ap-page')!).opacity;
        return `${article.textContent} ${+opacity.toFixed(1)} ${Math.round(article.getBoundingClientRect().top) + 0}`;
      });
      if (window.pages.at(-1) !== look.join(', ')) window.pages.push(look.join(', '));
    });
    requestAnimationFrame(function tick() {
      requestAnimationFrame(tick);
      observer.observe(probe);
    });
  }

  async function start() {
    const hydrate = await open('/pages/long');
    await page.addStyleTag({ content: 'body, main { margin: 0; padding: 0 }' });
    await page.evaluate(watchPages);
    await hydrate();
    await page.evaluate(() => scrollTo(0, 1200));
    await frames();
    expect(await page.evaluate(() => window.pages)).toEqual(['long 1 0', 'long 1 -1200']);
  }

  /** The looks from a navigation until `name` has mounted. */
  async function looksOnTheWayTo(name: string, navigate: () => Promise<unknown>) {
    await page.evaluate(() => window.pages.splice(0, window.pages.length - 1));
    await navigate();
    await page.locator(`#${name}`).waitFor({ state: 'attached' });
    await frames();
    return page.evaluate(() => window.pages);
  }
  const click = (name: string) => () => page.getByRole('link', { name }).click();
  const finish = () => seek(1).then(() => seek(1));

  test('the old page leaves in place, and Back and Forward are right from their first frames', async () => {
    await start();
    expect(await looksOnTheWayTo('short', click('short'))).toEqual([
      'long 1 -1200',
      'short 0 0, long 1 -1200',
    ]);
    await finish();
    expect(await looksOnTheWayTo('long', () => page.goBack())).toEqual([
      'short 1 0',
      'long 0 -1200, short 1 0',
    ]);
    await finish();
    expect(await looksOnTheWayTo('short', () => page.goForward())).toEqual([
      'long 1 -1200',
      'short 0 0, long 1 -1200',
    ]);
  });

  test('the old page stays for a slow one, and through a storm that ends on a hash link', async () => {
    await start();
    expect(await looksOnTheWayTo('slow', click('slow'))).toEqual([
      'long 1 -1200',
      'slow 0 0, long 1 -1200',
    ]);
    await looksOnTheWayTo('short', click('short'));
    expect(await looksOnTheWayTo('other', click('other'))).toEqual([
      'short 0 0, long 1 -1200',
      'other 0 -1500, long 1 -1200',
    ]);
    await finish();
    expect((await page.evaluate(() => window.pages)).at(-1)).toBe('other 1 -1500');
  });
});

test('afterpaint/lite works from a Server Component', async () => {
  const hydrate = await open('/lite');
  await hydrate();
  expect(await looks()).toEqual({ fade: ['1'], slide: ['1'] });
  await page.getByText('Question').click();
  await seek(0.5);
  expect((await page.locator('.answer').boundingBox())!.height).toBeCloseTo(50, 0);
});
