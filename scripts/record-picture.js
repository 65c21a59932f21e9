// Plays the scenes of stories/why/picture in Chromium, and writes the README's picture.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright';
import { build } from 'vite';
import { launchOptions } from './browser.js';

const path = (file) => fileURLToPath(new URL(`../${file}`, import.meta.url));
const PICTURE = 'docs/frames.svg';

const [{ output }] = await build({
  root: path(''),
  logLevel: 'error',
  define: { 'process.env.NODE_ENV': '"production"' },
  build: {
    write: false,
    lib: { entry: path('stories/why/picture/main.tsx'), formats: ['iife'], name: 'scenes' },
  },
});

const browser = await chromium.launch(launchOptions());
try {
  const page = await browser.newPage();
  await page.setContent('<!doctype html>');
  await page.addScriptTag({ content: output[0].code });
  const svg = await page.evaluate(() => globalThis.scenes.recordPicture());
  writeFileSync(path(PICTURE), `${svg}\n`);
  console.log(`Wrote ${PICTURE}`);
} finally {
  await browser.close();
}
