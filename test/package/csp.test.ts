import { describe, expect, test } from 'vitest';
import { click, inPhase, page, playThrough, serveViteApp } from './serve-vite-app';

// The browser logs each violation to the console, and any message there fails the test.
serveViteApp({ 'Content-Security-Policy': "style-src 'self'" });

describe("with style-src 'self'", () => {
  test('the policy is in force', async () => {
    const unwatched = await page.context().browser()!.newPage();
    await unwatched.goto(page.url());
    const logged = unwatched.waitForEvent('console');
    await unwatched.evaluate(() => document.body.setAttribute('style', 'opacity: 0'));
    expect((await logged).text()).toContain("style-src 'self'");
    await unwatched.close();
  });

  test('transitions enter and leave', async () => {
    await click('Toggle');
    const { start, end } = await playThrough(await inPhase('.ap-slide-in', 'entering'));
    expect([start.opacity, end.opacity]).toEqual(['0', '1']);
    expect(start.top - end.top).toBeCloseTo(48);

    await click('Toggle');
    await playThrough(await inPhase('.ap-slide-in', 'exiting'));
    await page.getByText('Sliding').waitFor({ state: 'detached' });
  });

  test('Collapsible opens and shuts', async () => {
    await click('Question');
    const opening = await playThrough(await inPhase('.ap-collapsible', 'entering'));
    expect([opening.start.height, opening.end.height]).toEqual([0, 120]);

    await click('Question');
    const shutting = await playThrough(await inPhase('.ap-collapsible', 'exiting'));
    expect([shutting.start.height, shutting.end.height]).toEqual([120, 0]);
    await page.getByText('Answer').waitFor({ state: 'hidden' });
  });

  test('the rows of AnimatedList enter, move and leave', async () => {
    await click('Toggle');
    const entrance = await playThrough(await inPhase('#Third', 'entering'));
    expect([entrance.start.opacity, entrance.end.opacity]).toEqual(['0', '1']);
    const move = await playThrough(page.locator('#Second'));
    expect(move.start.top - move.end.top).toBeCloseTo(20);
    await playThrough(await inPhase('#First', 'exiting'));
    await page.locator('#First').waitFor({ state: 'detached' });
  });

  test('a target, a lone box, a number and a morph play', async () => {
    await click('Move');
    const cards = page.locator('.ap-shared-element');
    expect(await cards.allTextContents()).toEqual(['Card']);
    const fills = await cards
      .locator('svg')
      .evaluateAll((all) => all.map((icon) => getComputedStyle(icon).fill));
    expect(fills).toEqual(['rgb(255, 0, 0)']);
    for (const id of ['#target', '#layout']) {
      const { start, end } = await playThrough(page.locator(id));
      expect([start.height, end.height]).toEqual([20, 40]);
    }
    const value = page.locator('#number > * > :first-child');
    expect((await value.boundingBox())!.width, 'it is out of sight while digits count').toBe(1);
  });

  test('Tooltip is placed beside its anchor, and has its look', async () => {
    const button = page.getByRole('button', { name: 'Save' });
    await button.hover();
    const { end } = await playThrough(await inPhase('.ap-tooltip', 'entering'));
    const tooltip = page.getByRole('tooltip');
    const { y, height } = (await button.boundingBox())!;
    expect(end.top).toBeCloseTo(y + height + 8, 0);
    expect(await tooltip.evaluate((element) => getComputedStyle(element).fontSize)).toBe('13px');
  });

  test.for(['with', 'without'])('AutoResizeTextarea grows %s field-sizing', async (how) => {
    if (how === 'without') {
      await page.addInitScript(() => {
        const { supports } = CSS;
        CSS.supports = (...query) => !/field-sizing/.test(query[0]) && supports(...query);
        const sheet = new CSSStyleSheet();
        sheet.replaceSync('textarea { field-sizing: fixed !important }');
        document.adoptedStyleSheets = [sheet];
      });
      await page.reload();
    }
    const field = page.getByRole('textbox');
    const heightWith = async (text: string) => {
      await field.fill(text);
      return (await field.boundingBox())!.height;
    };
    const one = await heightWith('1');
    expect([await heightWith('1\n2'), await heightWith('1\n2\n3\n4')]).toEqual([
      one + 20,
      one + 40,
    ]);
  });

  test('the scroll lock holds the page, shifts nothing and lets go', async () => {
    const look = () =>
      page.evaluate(() => {
        const { overflowY } = getComputedStyle(document.body);
        return { overflowY, width: document.querySelector('main')!.offsetWidth };
      });
    const before = await look();
    await click('Toggle');
    expect(await look()).toEqual({ ...before, overflowY: 'hidden' });
    await click('Toggle');
    expect(await look()).toEqual(before);
    expect(await page.locator('html[style], body[style]').count()).toBe(0);
  });
});
