import { FadeIn, Swap, TransitionConfig } from 'afterpaint';
import { recordFrames } from 'afterpaint/testing';
import fc from 'fast-check';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import * as t from '../../support';

const HEIGHTS = { a: 40, b: 140, c: 80 };
const Panel = ({ name }) => (
  <div id={name} style={{ height: HEIGHTS[name], width: HEIGHTS[name] }}>
    {name}
    <input id={`${name}-field`} style={{ width: 10 }} />
  </div>
);
const swap = (name, props = {}) => (
  <Swap id="swap" {...t.MANUAL} {...props}>
    {name && <Panel key={name} name={name} />}
  </Swap>
);
const CROSSFADE = { mode: 'crossfade' };
const near = (value) => expect.closeTo(value, 0);
const itemOf = (name) => t.byId(name).parentElement!;
const height = () => t.rectOf('swap').height;
/** The height of the container, and the opacity of each child in it. */
const look = () => ({
  height: Math.round(height()),
  ...Object.fromEntries(
    [...t.byId('swap').children].map((item) => [
      item.textContent,
      Number(Number(getComputedStyle(item).opacity).toFixed(2)),
    ]),
  ),
});

async function start(ui) {
  const mounted = t.mount(ui);
  await t.frames(3);
  return mounted;
}

/** Returns the first frame after the change, once any entrance is under way. */
async function firstFrame(change, read: () => unknown = look) {
  const recording = recordFrames(read, { frames: 1 });
  change();
  const [first] = await recording;
  await t.untilStarted();
  return first;
}

test('out-in: the old child leaves, then the new one enters while the size glides', async () => {
  const { render } = await start(swap('a'));
  expect(await firstFrame(() => render(swap('b')))).toEqual({ height: 40, a: 1, b: 0 });
  t.seek(0.5);
  expect(look()).toEqual({ height: 40, a: 0.5, b: 0 });
  expect(await firstFrame(t.finish)).toEqual({ height: 40, b: 0 });
  t.seek(0.5);
  expect(look()).toEqual({ height: 90, b: 0.5 });
  expect(await firstFrame(t.finish)).toEqual({ height: 140, b: 1 });
});

test.for(['ltr', 'rtl'])(
  'crossfade, %s: both share one place while the size glides',
  async (dir) => {
    const props = { ...CROSSFADE, dir, style: { padding: 10 } };
    const { render } = await start(swap('b', props));
    const before = t.rectOf('b').toJSON();
    expect(await firstFrame(() => render(swap('a', props)))).toEqual({ height: 160, a: 0, b: 1 });
    t.seek(0.5);
    expect(look()).toEqual({ height: 110, a: 0.5, b: 0.5 });
    expect([t.rectOf('b').toJSON(), t.rectOf('a').top]).toEqual([before, before.top]);
    expect(await firstFrame(t.finish)).toEqual({ height: 60, a: 1 });
  },
);

test.for(['out-in', 'crossfade'])(
  '%s moves one way in real time, with child margins',
  async (mode) => {
    t.css('#a { margin: 20px 0 } #b { margin: 5px 0 }');
    const ui = (name) => [
      <div key="swap">{swap(name, { mode, duration: 80 })}</div>,
      <p key="p" id="p" />,
    ];
    const { render } = await start(ui('a'));
    const origin = t.rectOf('p').top;
    const tops = await t.record(
      () => t.rectOf('p').top - origin,
      () => render(ui('b')),
    );
    expect([tops[0], tops.at(-1)]).toEqual([near(0), 70]);
    t.expectRising(tops, 0.1);
  },
);

test('text swaps by its value, and in a line its width glides with no wrapping', async () => {
  const ui = (count) => (
    <p>
      <Swap id="swap" as="span" mode="crossfade" {...t.MANUAL}>
        {count} new messages
      </Swap>
    </p>
  );
  const { render } = await start(ui(0));
  const before = t.rectOf('swap');
  const first = await firstFrame(
    () => render(ui(1000000)),
    () => t.rectOf('swap').width,
  );
  t.seek(0.5);
  const middle = t.rectOf('swap').width;
  expect(look()).toEqual({
    height: near(before.height),
    '0 new messages': 0.5,
    '1000000 new messages': 0.5,
  });
  await firstFrame(t.finish);
  expect([first, middle]).toEqual(
    [before.width, (before.width + t.rectOf('swap').width) / 2].map(near),
  );
  expect(middle).toBeGreaterThan(before.width + 5);
});

test('it swaps from and to nothing', async () => {
  const { render } = await start(swap(null));
  expect(await firstFrame(() => render(swap('a')))).toEqual({ height: 0, a: 0 });
  await firstFrame(t.finish);
  expect(await firstFrame(() => render(swap(null)))).toEqual({ height: 40, a: 1 });
  expect(await firstFrame(t.finish)).toEqual({ height: 40 });
  expect(await firstFrame(t.finish)).toEqual({ height: 0 });
});

test('the first child enters only with appear', async () => {
  const { render } = t.mount(null);
  expect(await firstFrame(() => render(swap('a')))).toEqual({ height: 40, a: 1 });
  render(null);
  expect(await firstFrame(() => render(swap('a', { appear: true })))).toEqual({ height: 40, a: 0 });
});

test('from and exitTo take sides and keyframes', async () => {
  const props = { ...CROSSFADE, from: 'right', exitTo: { translate: '-40px 0' } };
  const { render } = await start(swap('a', props));
  const { left } = t.rectOf('a');
  await firstFrame(() => render(swap('b', props)));
  t.seek(0.5);
  expect([t.rectOf('a').left - left, t.rectOf('b').left - left]).toEqual([near(-20), near(8)]);
});

test('it waits for the transitions inside the leaving child', async () => {
  const ui = (name) => (
    <Swap
      id="swap"
      duration={0}
      children={<FadeIn key={name} id={name} appear={false} {...t.MANUAL} />}
    />
  );
  const { render } = await start(ui('a'));
  render(ui('b'));
  await t.frames(3);
  expect([t.phaseOf('a'), t.phaseOf('b')]).toEqual(['exiting', 'entered']);
  expect(getComputedStyle(itemOf('b')).opacity).toBe('0');
  await firstFrame(t.finish);
  expect([t.phaseOf('a'), t.phaseOf('b')]).toEqual(['unmounted', 'entered']);
});

test('under a scaled ancestor the sizes are those of the layout', async () => {
  const ui = (name) => <div style={{ scale: '0.5' }}>{swap(name, CROSSFADE)}</div>;
  const { render } = await start(ui('b'));
  expect(await firstFrame(() => render(ui('a')))).toEqual({ height: 70, a: 0, b: 1 });
  t.seek(0.5);
  expect([height(), itemOf('b').getBoundingClientRect().height]).toEqual([near(45), 70]);
});

test('with reduced motion it fades, and size and place change at once', async () => {
  const ui = (name) => (
    <TransitionConfig
      reducedMotion="always"
      children={swap(name, { ...CROSSFADE, from: 'left' })}
    />
  );
  const { render } = await start(ui('a'));
  expect(await firstFrame(() => render(ui('b')))).toEqual({ height: 140, a: 1, b: 0 });
  expect(t.rectOf('b').left).toBe(t.rectOf('swap').left);
});

test('out-in mounts each child at once, as React would', async () => {
  const mounted: string[] = [];
  const ui = (name) => (
    <Swap {...t.MANUAL} children={<p key={name} ref={(p) => void (p && mounted.push(name))} />} />
  );
  const { render } = await start(ui('a'));
  for (const name of 'bc')
    await firstFrame(
      () => render(ui(name)),
      () => 0,
    );
  await firstFrame(t.finish, () => 0);
  expect(t.distinct(mounted)).toEqual(['a', 'b', 'c']);
});

describe.for(['out-in', 'crossfade'])('%s', (mode) => {
  test('a child that comes back mid-exit turns back, with new nodes', async () => {
    const { render } = await start(swap('a', { mode }));
    const [field, style] = [t.byId('a-field'), itemOf('a').style.cssText];
    await firstFrame(() => render(swap('b', { mode })));
    t.seek(0.25);
    const before = look();
    expect(before).toMatchObject({ a: 0.75 });
    // In out-in, the child that was waiting unseen is gone at once.
    if (mode === 'out-in') delete before['b'];
    expect(await firstFrame(() => render(swap('a', { mode })))).toEqual(before);
    expect([itemOf('a').inert, itemOf('a').dataset.phase]).toEqual([false, 'entering']);
    expect(await firstFrame(t.finish)).toEqual({ height: 40, a: 1 });
    expect(field.isConnected).toBe(false);
    expect(itemOf('a').style.cssText).toBe(style);
  });

  test('leaving content is inert, and its focus goes to the container', async () => {
    const { render } = await start(swap('a', { mode }));
    t.byId('a-field').focus();
    expect(await firstFrame(() => render(swap('b', { mode })), t.focused)).toBe('swap');
    expect(itemOf('a').inert).toBe(true);
    expect(await firstFrame(t.finish, t.focused)).toBe('swap');
    t.byId('b-field').focus();
    expect([t.focused(), t.byId('swap').hasAttribute('tabindex')]).toEqual(['b-field', false]);
  });

  test('entering content can take the focus', async () => {
    const ui = (name) => (
      <Swap
        mode={mode as never}
        duration={30}
        children={<input key={name} id={name} autoFocus />}
      />
    );
    const { render } = await start(ui('a'));
    const seen = await t.record(
      () => document.activeElement,
      () => render(ui('b')),
    );
    expect(seen).not.toContain(document.body);
    expect(seen.at(-1)).toBe(t.byId('b'));
  });

  test("the child's own styles are left alone", async () => {
    t.css('#a { opacity: 0.5; translate: 7px }');
    const { render } = await start(swap('a', { mode }));
    await firstFrame(() => render(swap('b', { mode })));
    t.seek(0.5);
    expect([t.opacityOf('a'), t.rectOf('a').left - t.rectOf('swap').left]).toEqual([0.5, 7]);
  });

  test.for([
    ['with no duration', { duration: 0 }, () => {}],
    ['under display: none', { duration: 20, hidden: true }, () => {}],
    ['in a background tab', {}, t.hideTab],
  ] as const)('it settles %s', async ([, props, prepare]) => {
    const { render } = await start(swap('a', { mode, ...props }));
    prepare();
    render(swap('b', { mode, ...props }));
    const state = () => [t.byId('swap').textContent, t.animations()];
    await expect.poll(state, { timeout: 5000 }).toEqual(['b', []]);
  });

  test('it settles when something else cancels its animations', async () => {
    const { render } = await start(swap('a', { mode }));
    await firstFrame(() => render(swap('b', { mode })));
    for (let round = 0; round < 2; round++) {
      await firstFrame(() => t.animations().forEach((animation) => animation.cancel()));
    }
    expect([look(), t.animations()]).toEqual([{ height: 140, b: 1 }, []]);
  });

  test('after any burst exactly the last child remains, and nothing is left', async () => {
    const activity = t.watchActivity();
    const step = fc.record({
      name: fc.constantFrom('a', 'b', 'c', null),
      wait: fc.constantFrom('none', 'microtask', 'frame', 'partway', 'end'),
    });
    const burst = fc.asyncProperty(
      fc.array(step, { minLength: 2, maxLength: 7 }),
      async (steps) => {
        const { render, unmount } = await start(swap('a', { mode }));
        const style = itemOf('a').style.cssText;
        try {
          for (const { name, wait } of steps) {
            const before = height();
            render(swap(name, { mode }));
            if (wait === 'none') {
              render(swap('c', { mode }));
              render(swap(name, { mode }));
            }
            if (wait === 'none' || wait === 'microtask') {
              await new Promise<void>(queueMicrotask);
              await new Promise<void>(queueMicrotask);
              continue;
            }
            await t.frames();
            expect(Math.abs(height() - before)).toBeLessThan(1);
            const active = t.byId('swap').querySelectorAll('.ap-swap-item:not([inert])');
            expect(active.length).toBeLessThan(2);
            if (wait === 'partway') t.seek(0.4);
            if (wait === 'end') await firstFrame(t.finish);
          }
          do await firstFrame(t.finish);
          while (t.animations().length);

          const last = steps.at(-1)!.name;
          expect(look()).toEqual(last ? { height: HEIGHTS[last], [last]: 1 } : { height: 0 });
          if (last)
            expect([itemOf(last).style.cssText, itemOf(last).inert]).toEqual([style, false]);
          expect(getComputedStyle(t.byId('swap')).overflow).toBe('visible');
        } finally {
          unmount();
        }
      },
    );
    await fc.assert(burst, { seed: 7, numRuns: 12, endOnFailure: true });
    await t.frames(2);
    expect(activity.live()).toEqual([]);
  });
});

test('server HTML is visible, and hydrates with no warning or replay', async () => {
  const ui = swap('a', { appear: true });
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(ui);
  // React 18 warns of layout effects here only because this "server" has a document.
  expect(t.takeMessages().filter((message) => !/useLayoutEffect/.test(message))).toEqual([]);
  const recording = recordFrames(look, { frames: 5 });
  const root = hydrateRoot(container, ui);
  t.onCleanUp(() => (root.unmount(), container.remove()));
  expect(await recording).toEqual(Array(5).fill({ height: 40, a: 1 }));
});

test.for([
  ['mode is "both"', { mode: 'both', children: 'Text' }],
  ['from is 3', { from: 3, appear: true, children: 'Text' }],
  ['the child has no key', { children: <p>Text</p> }],
  ['it has several children', { children: [<b key="a">Te</b>, <b key="b">xt</b>] }],
] as const)('"%s" is one warning, and the content is shown', async ([warning, props]) => {
  t.mount(<Swap id="swap" duration={10} {...(props as object)} />);
  await t.settled();
  expect(look()).toMatchObject({ Text: 1 });
  expect(t.takeMessages()).toEqual([expect.stringContaining(`Swap: ${warning}`)]);
});
