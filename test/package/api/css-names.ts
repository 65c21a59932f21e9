import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { build, parseSync, Visitor, type Rolldown } from 'vite';
import { launchOptions } from '../../../scripts/browser.js';

declare function playEveryComponent(): Promise<string[]>;

/** Variables, classes and data attributes. `--_ap-*` and `data-ap-*` are private. */
const PUBLIC_NAME = /(?<![\w-])(?:--ap-|ap-|data-(?!ap-))[a-z-]*[a-z](?![\w-])/g;

const namesIn = (texts: string[]) => [...new Set(texts.join(' ').match(PUBLIC_NAME))].sort();

/**
 * The names that the stylesheet uses, and those that the components use in a browser. Reading the
 * code would not do: many names are put together at run time.
 */
export async function namesInUse(app: string) {
  const { output } = (await build({
    root: app,
    logLevel: 'silent',
    mode: 'production',
    build: {
      write: false,
      minify: false,
      rolldownOptions: { input: join(app, 'every-component.jsx'), output: { format: 'iife' } },
    },
  })) as Rolldown.RolldownOutput;

  const stylesheet = createRequire(join(app, 'package.json')).resolve('afterpaint/styles.css');
  const rules = readFileSync(stylesheet, 'utf8').replace(/\/\*[^]*?\*\//g, '');
  // Keyframes are named like classes, but are private.
  const keyframes = [...rules.matchAll(/@keyframes ([\w-]+)/g)].map(([, name]) => name);
  const styled = namesIn([rules]).filter((name) => !keyframes.includes(name));

  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ content: output[0].code });
    return namesIn([...styled, ...(await page.evaluate(() => playEveryComponent()))]);
  } finally {
    await browser.close();
  }
}

/** The names that stand whole in the package's strings. */
export function namesInCode(kit: string) {
  const texts: string[] = [];
  const visitor = new Visitor({
    Literal: ({ value }) => void texts.push(String(value)),
    TemplateElement: ({ value }) => void texts.push(value.raw),
  });
  for (const file of readdirSync(kit, { recursive: true, encoding: 'utf8' })) {
    if (!file.endsWith('.js') || file.includes('node_modules')) continue;
    visitor.visit(parseSync(file, readFileSync(join(kit, file), 'utf8')).program);
  }
  return namesIn(texts);
}
