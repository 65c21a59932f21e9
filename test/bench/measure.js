import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { chromium } from 'playwright';
import { build, preview } from 'vite';
import { launchOptions } from '../../scripts/browser.js';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** Builds the page for production, serves it and opens Chromium. */
export async function startLab({ minify = true } = {}) {
  const config = {
    root: path('.'),
    configFile: false,
    logLevel: 'error',
    plugins: [react()],
    resolve: {
      alias: {
        'afterpaint/lite': path('../../src/lite.ts'),
        afterpaint: path('../../src/index.ts'),
      },
      dedupe: ['react', 'react-dom'],
    },
    build: { minify, rolldownOptions: { input: [path('index.html'), path('heavy/index.html')] } },
    preview: { host: '127.0.0.1', port: 0 },
  };
  await build(config);
  const server = await preview(config);
  const browser = await chromium.launch(launchOptions());

  /** Gives `work` a new page that holds one contender. */
  async function withPage({ folder = '', ...query }, work) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    try {
      await page.goto(`${server.resolvedUrls.local[0]}${folder}?${new URLSearchParams(query)}`);
      await page.waitForFunction('window.bench');
      const call = (name, value) => page.evaluate(`bench.${name}(${value})`);
      return await work({ page, call, cdp: await page.context().newCDPSession(page) });
    } finally {
      await page.close();
    }
  }
  const close = () => Promise.all([browser.close(), server.close()]);
  return { withPage, close, version: browser.version() };
}

/** One round of one contender: there and back on a new page, and again once that has warmed it. */
export async function sample({ call, cdp }, { count, mustAnimate }) {
  await cdp.send('Performance.enable', { timeDomain: 'threadTicks' });
  async function metrics() {
    const { metrics: list } = await cdp.send('Performance.getMetrics');
    return Object.fromEntries(list.map(({ name, value }) => [name, value]));
  }
  async function heap() {
    for (let pass = 0; pass < 2; pass++) await cdp.send('HeapProfiler.collectGarbage');
    return (await metrics()).JSHeapUsedSize;
  }

  async function thereAndBack() {
    await heap();
    const before = await metrics();
    const firstFrame = await call('play', true);
    await call('play', false);
    const after = await metrics();
    return {
      cpu: (after.TaskDuration - before.TaskDuration) * 1000,
      firstFrame,
      layouts: after.LayoutCount - before.LayoutCount,
      styles: after.RecalcStyleCount - before.RecalcStyleCount,
    };
  }

  await call('render', false);
  await call('sleep', 500);
  const first = await thereAndBack();
  const warm = await thereAndBack();
  if (mustAnimate) for (const on of [true, false]) await call('check', on);

  await call('play', true);
  const full = await heap();
  await call('clear');
  return {
    ...first,
    warmCpu: warm.cpu,
    warmFirstFrame: warm.firstFrame,
    heap: (full - (await heap())) / count,
  };
}

/** How many different pictures reach the screen in one second of a blocked main thread. */
export async function framesWhileBlocked({ call, cdp }) {
  const frames = [];
  cdp.on('Page.screencastFrame', ({ data, metadata, sessionId }) => {
    frames.push({ data, time: metadata.timestamp });
    cdp.send('Page.screencastFrameAck', { sessionId }).catch(() => {});
  });
  await call('render', false);
  await cdp.send('Page.startScreencast', { format: 'png', maxWidth: 640 });
  const [from, to] = await call('block', 1000);
  // What was already on its way to the screen does not count.
  const during = frames.filter(({ time }) => time > from + 0.1 && time < to);
  return new Set(during.map(({ data }) => data)).size;
}

/** One click on the heavy page, from a trace: main-thread CPU and layouts, to the first paint and in all. */
export async function sampleHeavy({ page, call }) {
  const browser = page.context().browser();
  await page.waitForTimeout(150);
  await browser.startTracing(page, { categories: ['devtools.timeline'] });
  await call('there', '');
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const [start, painted, end] = ['start', 'painted', 'end'].map((mark) =>
    traceEvents.find((event) => event.args?.data?.message === mark),
  );
  const layouts = (until) =>
    traceEvents.filter(
      ({ name, pid, ts }) =>
        name === 'Layout' && pid === start.pid && ts > start.ts && ts < until.ts,
    ).length;
  // `tts` is the CPU time of the thread, in microseconds.
  const cpu = (until) => (until.tts - start.tts) / 1000;
  return {
    firstPaint: cpu(painted),
    cpu: cpu(end),
    firstLayouts: layouts(painted),
    layouts: layouts(end),
  };
}
