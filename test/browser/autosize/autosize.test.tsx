import { AutoSize, Collapsible, Measure, TransitionConfig, spring } from 'afterpaint';
import { recordFrames } from 'afterpaint/testing';
import { describe, expect, test } from 'vitest';
import * as t from '../../support';

const block = (height, style = {}) => <div id="content" style={{ height, ...style }} />;
const page = (children, props = {}) => (
  <div id="page" style={{ width: 300, display: 'flow-root' }}>
    <p style={{ margin: '0 0 10px', height: 10 }} />
    <AutoSize id="box" {...t.MANUAL} {...props} children={children} />
    <p id="below" style={{ margin: '14px 0 0', height: 10 }} />
  </div>
);
const height = () => t.rectOf('box').height;
const width = () => t.rectOf('box').width;
const below = () => t.rectOf('below').top;
const near = (value) => expect.closeTo(value, 0);

async function start(ui) {
  const mounted = t.mount(ui);
  await t.frames(3);
  return mounted;
}

/** What `read` sees in the first frame after the change, halfway, at the very end, and at rest. */
async function stages(read, change) {
  const recording = recordFrames(read, { frames: 1 });
  change();
  const seen = await recording;
  for (const fraction of [0.5, 0.99999]) {
    t.seek(fraction);
    seen.push(...(await recordFrames(read, { frames: 1 })));
  }
  t.finish();
  await t.frames(2);
  expect(t.animations()).toEqual([]);
  return [...seen, read()];
}
const glideOf = (from, to) => [from, (from + to) / 2, to, to].map(near);

/** Changes `#content` with no change to the DOM inside the box. */
const restyle = (rule) => t.css(`#content { ${rule} !important }`);

describe('a change of content', () => {
  test.for([
    [40, 140],
    [140, 40],
  ])('glides from %d to %d, with no frame at the new size first', async ([from, to]) => {
    const { render } = await start(page(block(from)));
    expect(await stages(height, () => render(page(block(to))))).toEqual(glideOf(from, to));
  });

  test('moves one way in real time, with an inline ref too', async () => {
    const ui = (size) => page(block(size), { duration: 120, ref: () => {} });
    const { render } = await start(ui(40));
    const heights = await t.record(height, () => render(ui(140)));
    expect([heights[0], heights.at(-1)]).toEqual([near(40), 140]);
    t.expectRising(heights);
  });

  test('glides when a stylesheet makes it', async () => {
    await start(page(block(40)));
    expect(await stages(height, () => restyle('height: 140px'))).toEqual(glideOf(40, 140));
  });

  test('glides when bare text changes outside React', async () => {
    await start(page('One', { style: { whiteSpace: 'pre', lineHeight: '20px' } }));
    const change = () => (t.byId('box').firstChild!.nodeValue = 'One\nTwo\nThree');
    expect(await stages(height, change)).toEqual(glideOf(20, 60));
  });

  test('glides when an image loads', async () => {
    await start(page(<img id="image" alt="" style={{ display: 'block' }} />));
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="80" height="120"/>';
    const url = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
    const recording = recordFrames(height, { until: () => t.animations().length > 0 });
    t.byId('image').setAttribute('src', url);
    expect(Math.max(...(await recording))).toBeLessThan(1);
    t.finish();
    await t.frames();
    expect(height()).toBe(120);
  });

  test('does not glide from a size that was never painted', async () => {
    const { render } = t.mount(page(block(40)));
    await Promise.resolve().then().then().then();
    expect(await t.record(height, () => render(page(block(140))))).toEqual([140, 140]);
  });

  test('costs no animation when the size stays', async () => {
    const { render } = await start(page('One'));
    render(page('Two'));
    await t.frames();
    expect(t.animations()).toEqual([]);
  });
});

describe('axis', () => {
  test('both glides width and height', async () => {
    const ui = (size) => page(block(size, { width: size }), { axis: 'both' });
    const { render } = await start(ui(40));
    const seen = await stages(
      () => [width(), height()],
      () => render(ui(140)),
    );
    expect(seen).toEqual(glideOf(40, 140).map((size) => [size, size]));
  });

  test('width glides, also in a parent that wraps it, and leaves the height', async () => {
    const box = (
      <AutoSize id="box" axis="width" {...t.MANUAL} children={block(40, { width: 40 })} />
    );
    await start(<div style={{ float: 'left' }}>{box}</div>);
    const seen = await stages(
      () => [width(), height()],
      () => restyle('width: 140px !important; height: 60px'),
    );
    expect(seen).toEqual(glideOf(40, 140).map((size) => [size, 60]));
  });

  test('a label does not wrap on its way to a greater width', async () => {
    const ui = (text) => page(text, { axis: 'both', as: 'span' });
    const { render } = await start(ui('Save'));
    const lines = () => {
      const range = document.createRange();
      range.selectNodeContents(t.byId('box'));
      return range.getClientRects().length;
    };
    const before = width();
    const seen = await stages(
      () => [lines(), width()],
      () => render(ui('Saving all your changes')),
    );
    expect(seen).toEqual(glideOf(before, width()).map((size) => [1, size]));
    expect(width()).toBeGreaterThan(before);
  });
});

describe('interruption', () => {
  test.for([
    ['React', (render) => render(page(block(240)))],
    ['a stylesheet', () => restyle('height: 240px')],
  ] as const)('a new size from %s sets off from where the box is', async ([, change]) => {
    const { render } = await start(page(block(40)));
    render(page(block(140)));
    await t.frames();
    t.seek(0.5);
    const [first, middle, ...ends] = await stages(height, () => change(render));
    expect([first, ...ends]).toEqual([90, 240, 240].map(near));
    expect(middle).toBeLessThan(230);
  });

  test('content that grows in every frame does not stall it', async () => {
    const ui = (size) => page(block(size), { duration: 100, easing: 'ease-in' });
    const { render } = await start(ui(40));
    let size = 40;
    const heights: number[] = [];
    while (height() < 80 && heights.length < 100) {
      render(ui((size += 10)));
      heights.push(...(await recordFrames(height, { frames: 1 })));
    }
    expect(height()).toBeGreaterThanOrEqual(80);
    t.expectRising(heights, 0.1);
  });

  test('a reversal takes time scaled to the distance', async () => {
    const { render } = await start(page(block(40)));
    render(page(block(140)));
    await t.frames();
    t.seek(0.25);
    render(page(block(40)));
    await t.frames();
    expect(t.animations()[0].effect!.getTiming().duration).toBeCloseTo(t.LONG / 4, -3);
    expect(height()).toEqual(near(65));
  });

  test('a change that keeps the goal leaves the glide alone', async () => {
    const { render } = await start(page(block(40)));
    render(page(block(140)));
    await t.frames();
    const [playing] = t.animations();
    render(page(block(140, { color: 'red' })));
    await t.frames();
    expect(t.animations()[0]).toBe(playing);
  });

  test('a spring keeps its velocity when it is turned back', async () => {
    const props = { easing: spring({ duration: 1000, bounce: 0 }), duration: t.LONG };
    const { render } = await start(page(block(40), props));
    render(page(block(240), props));
    await t.frames();
    t.seek(0.1);
    const turnedAt = height();
    render(page(block(40), props));
    await t.frames();
    t.seek(0.01);
    expect(height()).toBeGreaterThan(turnedAt + 1);
  });
});

describe('what is below never steps', () => {
  const spaced = (size, margin) => block(size, { margin: `${margin}px 0` });
  test.for([
    ['child margins', spaced(40, 30), spaced(140, 30), {}],
    ['child margins that change', spaced(40, 0), spaced(140, 30), {}],
    ['from empty', null, spaced(100, 30), {}],
    ['to empty', spaced(100, 30), null, {}],
    ['padding and border', spaced(40, 8), spaced(140, 8), { padding: 9, border: '2px solid' }],
    ['a border box', block(140), block(40), { padding: 9, boxSizing: 'border-box' }],
  ] as const)('%s', async ([, before, after, style]) => {
    const { render } = await start(page(before, { style }));
    const origin = below();
    const [first, middle, last, rest] = await stages(below, () => render(page(after, { style })));
    expect([first, last]).toEqual([near(origin), near(rest)]);
    expect((middle - origin) / (rest - origin)).toBeCloseTo(0.5, 0);
  });

  test('nor does content with a top margin', async () => {
    const { render } = await start(page(spaced(40, 30)));
    const top = () => t.byId('box').firstElementChild.getBoundingClientRect().top;
    const origin = top();
    expect(await stages(top, () => render(page(spaced(140, 30))))).toEqual(Array(4).fill(origin));
  });

  test('a scaled ancestor', async () => {
    t.css('#page { scale: 0.5 }');
    const { render } = await start(page(block(40)));
    expect(await stages(height, () => render(page(block(140))))).toEqual(glideOf(20, 70));
  });
});

test.for([
  'display: flex; flex-direction: column',
  'display: flex; flex-wrap: wrap',
  'display: grid; grid-auto-rows: 1fr',
])('rows are neither squeezed nor stretched under %s', async (rule) => {
  t.css(`#box { ${rule} } #box > * { width: 100%; overflow: hidden }`);
  const rows = (count) =>
    page(
      Array.from({ length: count }, (_, i) => <div key={i} id={`r${i}`} children={block(30)} />),
    );
  const { render } = await start(rows(2));
  const row = () => [t.rectOf('r1').top - t.rectOf('box').top, t.rectOf('r1').height];
  for (const count of [5, 2]) {
    expect(await stages(row, () => render(rows(count)))).toEqual(
      Array(4).fill([near(30), near(30)]),
    );
  }
});

describe('changes that are not fought', () => {
  test.for(['height', 'both'])(
    'with axis %s, a narrower parent resizes it at once',
    async (axis) => {
      await start(page('Some words that wrap. '.repeat(8), { axis }));
      const before = height();
      t.byId('page').style.width = '150px';
      await t.frames();
      expect([t.animations(), width()]).toEqual([[], 150]);
      expect(height()).toBeGreaterThan(before);
    },
  );

  test('it keeps step with a Collapsible inside', async () => {
    const ui = (open) =>
      page(<Collapsible id="in" open={open} duration={120} children={block(100)} />);
    const { render } = await start(ui(false));
    for (const open of [true, false]) {
      const lag = () => Math.abs(height() - (t.byId('in') ? t.rectOf('in').height : 0));
      expect(Math.max(...(await t.record(lag, () => render(ui(open)))))).toBeLessThan(0.5);
    }
  });

  test('also if the whole of that falls between two frames', async () => {
    const ui = (open) =>
      page(<Collapsible id="in" open={open} {...t.MANUAL} children={block(100)} />);
    const { render } = await start(ui(false));
    for (const open of [true, false]) {
      render(ui(open));
      await t.untilPhase('in', open ? 'entering' : 'exiting');
      t.byId('in').getAnimations()[0].finish();
      await t.frames(3);
      expect(height()).toBe(open ? 100 : 0);
    }
  });

  test('nested and measured boxes agree, with no "ResizeObserver loop" error', async () => {
    const inner = <AutoSize id="in" duration={120} children={block(40)} />;
    await start(<Measure>{page(inner)}</Measure>);
    const seen = await t.record(
      () => [height(), t.rectOf('in').height],
      () => restyle('height: 140px'),
    );
    expect([seen[0][0], seen.at(-1)![0]]).toEqual([near(40), 140]);
    expect(seen.filter(([outer, own]) => Math.abs(outer - own) > 0.5)).toEqual([]);
    expect(t.takeMessages()).toEqual([]);
  });

  test("the app's own observer on an ancestor raises no loop error", async () => {
    const { render } = await start(page(block(40), { duration: 60 }));
    const observer = new ResizeObserver(() => {});
    observer.observe(t.byId('page'));
    t.onCleanUp(() => observer.disconnect());
    await t.record(height, () => render(page(block(140), { duration: 60 })));
    expect([height(), t.takeMessages()]).toEqual([140, []]);
  });
});

describe('it always settles', () => {
  test('with no duration, and with reduced motion', async () => {
    for (const [reducedMotion, duration] of [
      ['never', 0],
      ['always', t.LONG],
    ] as const) {
      const ui = (size) => (
        <TransitionConfig
          reducedMotion={reducedMotion}
          children={page(block(size), { duration })}
        />
      );
      const { render, unmount } = await start(ui(40));
      expect(t.distinct(await t.record(height, () => render(ui(140))))).toEqual([140]);
      expect(t.animations()).toEqual([]);
      unmount();
    }
  });

  test('when something else cancels the glide, and it glides again later', async () => {
    const { render } = await start(page(block(40)));
    render(page(block(140)));
    await t.frames();
    t.animations()[0].cancel();
    await t.frames(2);
    expect([height(), t.animations()]).toEqual([140, []]);
    expect(await stages(height, () => render(page(block(60))))).toEqual(glideOf(140, 60));
  });

  test('under display: none, and does not glide when revealed', async () => {
    const { render } = await start(page(block(40)));
    render(page(block(140), { hidden: true }));
    await t.frames();
    expect(await t.record(height, () => render(page(block(90))))).toEqual([90, 90]);
  });

  test('in a background tab', async () => {
    const { render } = await start(page(block(40)));
    t.hideTab();
    render(page(block(140)));
    await expect.poll(() => [height(), t.animations()], { timeout: 5000 }).toEqual([140, []]);
  });
});

test('it clips only on the way, polls nothing at rest, and leaves nothing after unmount', async () => {
  const activity = t.watchActivity();
  const { render, unmount } = await start(page(block(40)));
  const overflow = () => getComputedStyle(t.byId('box')).overflowY;
  const seen = await stages(overflow, () => render(page(block(140))));
  expect(seen).toEqual(['clip', 'clip', 'clip', 'visible']);
  await t.frames(2);
  expect(activity.live().sort()).toEqual(['MutationObserver', 'ResizeObserver']);
  expect(t.byId('box').getAttributeNames().sort()).toEqual(['class', 'id']);
  render(page(block(40)));
  await t.frames();
  unmount();
  await t.frames();
  expect(activity.live()).toEqual([]);
});

test('its own styles and the focus inside survive a glide', async () => {
  const style = { opacity: 0.5, translate: '5px', overflow: 'auto', maxHeight: 100 };
  const ui = (size) =>
    page(<input id="in" style={{ display: 'block', height: size }} />, { style });
  const { render } = await start(ui(40));
  t.byId('in').focus();
  const { opacity, translate, overflowY } = getComputedStyle(t.byId('box'));
  const look = () => {
    const now = getComputedStyle(t.byId('box'));
    return [now.opacity, now.translate, now.overflowY, document.activeElement!.id];
  };
  const seen = await stages(look, () => render(ui(140)));
  expect(seen).toEqual(Array(4).fill([opacity, translate, overflowY, 'in']));
  expect(height()).toBe(100);
});

test('bad props fall back to the theme, with one warning each', async () => {
  const props = { axis: 'y', duration: -1, style: { '--ap-duration': `${t.LONG}ms` } };
  const { render } = await start(page(block(40), props));
  expect(await stages(height, () => render(page(block(140), props)))).toEqual(glideOf(40, 140));
  expect(t.takeMessages()).toEqual([
    expect.stringContaining('AutoSize: axis is "y"'),
    expect.stringContaining('AutoSize: duration is -1'),
  ]);
});
