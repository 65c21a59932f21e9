// The docs pages of the built Storybook, on a phone's screen.
import { readFileSync } from 'node:fs';
import { chromium, type Browser, type Page } from 'playwright';
import { preview, type PreviewServer } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchOptions } from '../../scripts/browser.js';

const outDir = 'storybook-static';
const { entries } = JSON.parse(readFileSync(`${outDir}/index.json`, 'utf8'));
const pages = Object.keys(entries).filter((id) => entries[id].type === 'docs');

let server: PreviewServer;
let browser: Browser;
let page: Page;

beforeAll(async () => {
  server = await preview({
    configFile: false,
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  });
  browser = await chromium.launch(launchOptions());
  page = await browser.newPage({
    baseURL: server.resolvedUrls.local[0],
    viewport: { width: 375, height: 812 },
  });
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
});

async function open(id: string, globals = '') {
  await page.goto(`iframe.html?viewMode=docs&id=${id}&globals=${globals}`);
  await page.waitForSelector('.sbdocs-content h1');
  await page.waitForFunction(
    () =>
      [...document.querySelectorAll('.docs-story')].every((each) => each.querySelector('.stage')) &&
      document
        .getAnimations()
        .every(
          ({ playState, effect }) =>
            playState !== 'running' || effect.getComputedTiming().endTime === Infinity,
        ),
  );
}

/** Runs in the page. */
function findFaults() {
  const faults = [];
  const { scrollWidth, clientWidth } = document.documentElement;
  if (scrollWidth > clientWidth) faults.push(`the page is ${scrollWidth} px wide`);
  for (const story of document.querySelectorAll('.docs-story, .docs-story > div')) {
    if (story.scrollWidth > story.clientWidth)
      faults.push(`a story is ${story.scrollWidth} px wide`);
  }

  // Each line of text, as far as its ancestors let it be seen.
  const lines = [];
  const walker = document.createTreeWalker(
    document.querySelector('.sbdocs-content'),
    NodeFilter.SHOW_TEXT,
  );
  for (let node; (node = walker.nextNode());) {
    const { parentElement: parent, data } = node;
    if (
      !data.trim() ||
      !parent.checkVisibility({ opacityProperty: true, visibilityProperty: true })
    )
      continue;
    // Storybook's buttons have labels for screen readers alone.
    if (getComputedStyle(parent).color === 'rgba(0, 0, 0, 0)' || parent.offsetWidth === 1) continue;
    const range = new Range();
    // A word may break at a hyphen, and nowhere else.
    for (const { 0: word, index } of data.matchAll(/[\p{L}\d]{2,}/gu)) {
      range.setStart(node, index);
      range.setEnd(node, index + word.length);
      const tops = [...range.getClientRects()].filter(({ width }) => width).map(({ top }) => top);
      if (Math.max(...tops) - Math.min(...tops) > 5) faults.push(`"${word}" is split`);
    }
    range.selectNode(node);
    const size = parseFloat(getComputedStyle(parent).fontSize) * (parent.getScreenCTM?.().a ?? 1);
    if (size < 9) faults.push(`"${data}" is ${size.toFixed(1)} px high`);
    for (let { left, top, right, bottom } of range.getClientRects()) {
      for (let box = parent; box !== document.body; box = box.parentElement) {
        if (getComputedStyle(box).overflow === 'visible') continue;
        const clip = box.getBoundingClientRect();
        [left, top] = [Math.max(left, clip.left), Math.max(top, clip.top)];
        [right, bottom] = [Math.min(right, clip.right), Math.min(bottom, clip.bottom)];
      }
      for (const other of lines) {
        const width = Math.min(right, other.right) - Math.max(left, other.left);
        const height = Math.min(bottom, other.bottom) - Math.max(top, other.top);
        if (other.node !== node && width > 2 && height > 5)
          faults.push(`"${data}" lies over "${other.node.data}"`);
      }
      lines.push({ node, left, top, right, bottom });
    }
  }
  for (const slider of document.querySelectorAll<HTMLElement>('.stage [type=range]')) {
    if (slider.offsetWidth < 120) faults.push(`a slider is ${slider.offsetWidth} px wide`);
  }
  return faults;
}

test.for(pages)(
  '%s fits, with whole words and no text over text, in both directions',
  async (id) => {
    for (const direction of ['ltr', 'rtl']) {
      await open(id, `direction:${direction}`);
      expect(await page.evaluate(findFaults), direction).toEqual([]);
      // A slider at its least makes a demo as narrow as it gets.
      for (const slider of await page.locator('.stage [type=range]').all())
        await slider.press('Home');
      expect(await page.evaluate(findFaults), `${direction}, sliders down`).toEqual([]);
    }
  },
);

test('the theme builder has its theme when the reader comes back', async () => {
  await open('theme-builder--docs');
  await page.getByLabel('Delay').fill('120');
  await open('transitions-spring--docs');
  await page.goBack();
  expect(await page.getByLabel('Delay').inputValue()).toBe('120');
});

test("the theme builder's preview is in sight beside each control, and its CSS runs left to right", async () => {
  await open('theme-builder--docs', 'direction:rtl');
  await page.getByLabel('Tooltip distance').scrollIntoViewIfNeeded();
  const [preview, slider] = [page.locator('.builder-screen'), page.getByLabel('Tooltip distance')];
  const [{ y: top }, { y, height }] = [await preview.boundingBox(), await slider.boundingBox()];
  expect([y > top, y + height - top < 812]).toEqual([true, true]);
  const code = await page.$eval('.builder-css', (pre) => [
    pre.dir,
    getComputedStyle(pre).textAlign,
  ]);
  expect(code).toEqual(['ltr', 'left']);
});

test('"Show code" gives the code and each stylesheet that it needs', async () => {
  await open('layout-tooltip--docs');
  await page.getByText('Show code').first().click();
  await page.getByText('/* example.css */').waitFor();
  const [code, css] = await page
    .locator('.docblock-source pre')
    .first()
    .or(page.locator('.docblock-source:has(.language-css) pre').first())
    .allInnerTexts();
  expect(code).toMatch(/import 'afterpaint\/styles.css';\nimport '.\/example.css';/);
  expect(css).toMatch(/--accent:[^]*\.button \{/);
});

test('the introduction has the install commands of the README', async () => {
  await open('introduction--docs');
  const commands = readFileSync('README.md', 'utf8').match(/^npm install .*KIT.*/gm);
  expect(commands).toHaveLength(2);
  for (const command of commands)
    await expect.poll(() => page.innerText('.sbdocs-content')).toContain(command);
});

test("a story's Code panel has the stylesheet too", async () => {
  await page.setViewportSize({ width: 1200, height: 800 });
  await page.goto('?path=/story/transitions-fadein--playground');
  // A click on a tab can be lost while the story and its controls load.
  await page.frameLocator('#storybook-preview-iframe').locator('.stage').waitFor();
  await page.getByRole('tab', { name: /Controls.*\d/ }).waitFor();
  await page.getByText('Set number').first().waitFor();
  await page.getByRole('tab', { name: 'Code' }).click();
  await expect
    .poll(() => page.innerText('#storybook-panel-root'), { timeout: 10_000 })
    .toMatch(/Save the rest as example.css:[^]*\.card \{/);
});
