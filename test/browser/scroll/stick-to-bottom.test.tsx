import { AnimatedList, AutoSize, Collapsible, TransitionConfig, useMeasure } from 'afterpaint';
import { recordFrames } from 'afterpaint/testing';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as t from '../../support';
import {
  Chat,
  box,
  chat,
  fromBottom,
  isAtBottom,
  painted,
  range,
  scrollBox,
  topOf,
} from './helpers';

const worst = (values: number[], expected = 0) =>
  Math.max(...values.map((value) => Math.abs(value - expected)));
const resize = (id: string, height: number) => (t.byId(id).style.height = `${height}px`);

async function open(props = {}, top?: number) {
  const { render, unmount } = t.mount(<Chat {...props} />);
  await t.frames(2);
  if (top !== undefined) await scrollBox(top);
  return { unmount, update: (next) => render(<Chat {...props} {...next} />) };
}

describe.each(['auto', 'none'])('with overflow-anchor: %s', (anchoring) => {
  beforeEach(() => t.css(`* { overflow-anchor: ${anchoring} }`));

  test('is at the bottom in the first frame, whatever scroll-behavior says', async () => {
    const mount = () => t.mount(<Chat style={{ scrollBehavior: 'smooth' }} />);
    expect(await painted(fromBottom, mount)).toEqual([0, 0, 0]);
    expect([box().scrollTop, isAtBottom()]).toEqual([900, true]);
  });

  test('holds the bottom as rows come and go, and as they or the scroller resize', async () => {
    const { update } = await open({ to: 2 });
    for (const change of [
      () => update({ to: 40 }),
      () => resize('row39', 500),
      () => requestAnimationFrame(() => resize('row3', 200)),
      () => resize('box', 150),
      () => resize('box', 400),
      () => update({ to: 20 }),
      () => update({ from: 10, to: 35 }),
    ]) {
      const seen = await painted(() => `${fromBottom()} ${isAtBottom()}`, change);
      expect(t.distinct(seen)).toEqual(['0 true']);
    }
  });

  test('holds the bottom when an image loads', async () => {
    await open({ tail: <img id="image" alt="" style={{ display: 'block' }} /> });
    const image = t.byId('image') as HTMLImageElement;
    const recording = recordFrames(fromBottom, { until: () => image.height === 200 });
    image.src = `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="9" height="200"/>`;
    expect(worst(await recording)).toBe(0);
  });

  test('lets go for a scroll of one pixel in the very frame that a row arrives', async () => {
    const { update } = await open();
    const seen = await painted(
      () => `${box().scrollTop} ${isAtBottom()}`,
      () => (box().scrollBy(0, -1), update({ to: 31 })),
    );
    expect(t.distinct(seen)).toEqual(['899 false']);
  });

  test('a slow scroll gets away from the bottom', async () => {
    await open();
    for (let step = 0; step < 5; step++) await scrollBox(box().scrollTop - 1);
    expect([box().scrollTop, isAtBottom()]).toEqual([895, false]);
  });

  test('follows again a reader who reaches the bottom as it moves on', async () => {
    const { update } = await open({}, 200);
    const seen = await painted(fromBottom, () => (box().scrollTo(0, 890), update({ to: 35 })));
    expect([worst(seen), isAtBottom()]).toEqual([0, true]);
  });

  test.each([0, 10, 410])('holds the row when history is added, at scrollTop %i', async (top) => {
    const { update } = await open({}, top);
    const before = topOf(12);
    for (const change of [
      () => update({ from: -20 }),
      () => update({ from: -25, to: 50 }),
      () => resize('row-10', 300),
      () => update({ from: -5, to: 50 }),
      () => update({ from: -15, to: 40 }),
    ]) {
      expect(worst(await painted(() => topOf(12), change), before)).toBe(0);
    }
    expect(isAtBottom()).toBe(false);
  });

  test.each([
    ['stays', <button style={{ display: 'block' }}>Earlier</button>],
    ['goes', null],
  ])('holds the row, not a "load earlier" button that %s', async (_, head) => {
    const { update } = await open(
      { head: <button style={{ display: 'block' }}>Earlier</button> },
      0,
    );
    const before = topOf(0);
    const seen = await painted(
      () => topOf(0),
      () => update({ from: -20, head }),
    );
    expect(worst(seen, before)).toBeLessThan(1);
  });

  test('keeps a scroll made in the same frame as history is added', async () => {
    const { update } = await open({}, 400);
    const seen = await painted(
      () => topOf(10),
      () => (box().scrollBy(0, -30), update({ from: -1 })),
    );
    expect(seen).toEqual([30, 30, 30]);
  });

  test.each([0, 400])('a row that expands in view grows downwards, at %i', async (top) => {
    await open({}, top);
    const seen = await painted(
      () => box().scrollTop,
      () => resize(`row${top / 40 + 1}`, 200),
    );
    expect(worst(seen, top)).toBe(0);
  });

  describe.each([{}, { zoom: 1.1 }, { zoom: 0.67 }, { scale: '0.8' }])('at %o', (look) => {
    const props = { rowHeight: 20.37, style: { height: 300.6, ...look } };
    /** A pixel of the screen in the units of a rectangle, which in WebKit leave out the zoom. */
    const pixel = () => Math.max(1, t.rectOf('box').height / 300.6 / (look.zoom ?? 1));

    test('fractional growth never lets go or steps back', async () => {
      await open(props);
      const tops = [];
      for (const step of range(0, 20)) {
        const [[top, gap]] = await painted(
          () => [box().scrollTop, t.rectOf('content').bottom - t.rectOf('box').bottom],
          () => resize('row29', 21 + step * 0.7),
          1,
        );
        tops.push(top);
        expect(Math.abs(gap)).toBeLessThan(1.5);
        box().scrollTo(0, 1e6);
        expect(box().scrollTop, 'as far as the browser goes').toBe(top);
      }
      t.expectRising(tops);
      expect(isAtBottom()).toBe(true);
    });

    test('fractional history does not add up to a drift, and growth below moves nothing', async () => {
      const { update } = await open(props, 200);
      const before = topOf(12);
      const row = () => topOf(12);
      for (const step of range(1, 20)) {
        const seen = await painted(row, () => update({ from: -step }), 2);
        expect(worst(seen, before)).toBeLessThan(pixel());
        expect(seen[1]).toBe(seen[0]);
      }
      const scrollTo = vi.spyOn(box(), 'scrollTo');
      for (const step of range(31, 36))
        await painted(row, () => update({ from: -19, to: step }), 1);
      expect(scrollTo).not.toHaveBeenCalled();
    });
  });
});

test('sticky, hidden and boxless elements are not taken for the row', async () => {
  const List = ({ children }) => <div style={{ display: 'contents' }}>{children}</div>;
  const head = (
    <>
      <h2 style={{ position: 'sticky', top: 0 }}>Today</h2>
      <p hidden />
    </>
  );
  const { update } = await open({ List, head }, 400);
  const before = topOf(12);
  const seen = await painted(
    () => topOf(12),
    () => update({ from: -10 }),
  );
  expect(worst(seen, before)).toBe(0);
});

describe('with a bottom that moves on in every frame', () => {
  async function stream(props = {}) {
    // A scrollbar that takes up room, where the system's would not.
    t.css('::-webkit-scrollbar { width: 12px } ::-webkit-scrollbar-thumb { background: grey }');
    await open(props);
    let frame = requestAnimationFrame(function grow() {
      resize('row29', t.byId('row29').offsetHeight + 5);
      frame = requestAnimationFrame(grow);
    });
    t.onCleanUp(() => cancelAnimationFrame(frame));
  }

  async function expectToGetAway(input: () => Promise<void>) {
    let highest = 0;
    const away = t.until(
      () => (highest = Math.max(highest, box().scrollTop)) - box().scrollTop > 9,
    );
    await input();
    await away;
    // The next test must not begin while the browser is still animating this scroll.
    const tops = await recordFrames(() => box().scrollTop, {
      until: (top, all) => top === all.at(-10),
    });
    t.expectFalling(tops);
    expect(isAtBottom()).toBe(false);
  }

  test.each(['{PageUp}', '{ArrowUp}', '{Home}', '{Shift>} {/Shift}'])(
    'the keyboard gets away with %s',
    async (keys) => {
      await stream();
      box().focus();
      await expectToGetAway(() => userEvent.keyboard(keys));
    },
  );

  test('the keyboard gets away after a click in a scroller that takes no focus', async () => {
    await stream();
    box().removeAttribute('tabindex');
    await userEvent.click(box());
    await expectToGetAway(() => userEvent.keyboard('{PageUp}'));
  });

  test.each([
    ['ltr', 294],
    ['rtl', 6],
  ])('a click on the track of the scrollbar gets away, in %s', async (direction, x) => {
    await stream({ style: { direction } });
    await expectToGetAway(() => userEvent.click(box(), { position: { x, y: 60 } }));
  });

  test.each([
    ['the thumb', { x: 294, y: 265 }],
    ['the padding', { x: 150, y: 60 }],
  ])('a click on %s does not let go', async (_, position) => {
    await stream({ style: { paddingLeft: 200, boxSizing: 'border-box' } });
    await userEvent.click(box(), { position });
    await t.frames(3);
    expect([fromBottom(), isAtBottom()]).toEqual([0, true]);
  });

  const inner = { tabIndex: 0, style: { height: 50, overflow: 'auto' } };
  test.each([
    ['a field', <textarea id="inner" defaultValue={'One\nTwo'} rows={3} />],
    ['a widget', <div id="inner" {...inner} onKeyDown={(event) => event.preventDefault()} />],
    ['a scroller', <div id="inner" {...inner} children={<div style={{ height: 900 }} />} />],
  ])('a key that is used by %s in a message does not let go', async (_, tail) => {
    await stream({ tail });
    t.byId('inner').scrollTop = 500;
    t.byId('inner').focus();
    (t.byId('inner') as HTMLTextAreaElement).setSelectionRange?.(7, 7);
    await t.frames(2);
    await userEvent.keyboard('{ArrowUp}');
    const seen = await recordFrames(() => `${fromBottom()} ${isAtBottom()}`, { frames: 5 });
    expect(t.distinct(seen)).toEqual(['0 true']);
  });
});

test('a composer that collapses to measure itself is not taken for the reader', async () => {
  await open();
  const seen = await painted(fromBottom, () => {
    document.body.dispatchEvent(new Event('input', { bubbles: true }));
    resize('box', 360);
    expect(box().scrollTop).toBe(840);
    resize('box', 300);
  });
  expect([worst(seen), isAtBottom()]).toEqual([0, true]);
});

test('scrollToBottom is there in the next frame, and follows again', async () => {
  const { update } = await open({}, 100);
  const seen = await painted(
    () => `${fromBottom()} ${isAtBottom()}`,
    () => (chat.scrollToBottom(), update({ to: 40 })),
  );
  expect(t.distinct(seen)).toEqual(['0 true']);
});

test('a smooth scrollToBottom arrives at a bottom that moves on', async () => {
  const { update } = await open({}, 0);
  const recording = recordFrames(() => box().scrollTop, { until: () => !fromBottom() });
  chat.scrollToBottom({ behavior: 'smooth' });
  await t.frames();
  update({ to: 60 });
  const tops = await recording;
  t.expectRising(tops);
  expect([tops[0], fromBottom(), isAtBottom()]).toEqual([0, 0, true]);
});

test('the reader can interrupt a smooth scrollToBottom', async () => {
  await open({}, 300);
  chat.scrollToBottom({ behavior: 'smooth' });
  await t.frames();
  const seen = await painted(
    () => box().scrollTop,
    () => box().scrollTo(0, 100),
  );
  expect([worst(seen, 100), isAtBottom()]).toEqual([0, false]);
});

test('with reduced motion a smooth scrollToBottom is instant', async () => {
  t.mount(<TransitionConfig reducedMotion="always" children={<Chat />} />);
  await t.frames();
  await scrollBox(0);
  expect(worst(await painted(fromBottom, () => chat.scrollToBottom({ behavior: 'smooth' })))).toBe(
    0,
  );
});

test('new content, under a new key, starts at the bottom', async () => {
  const { update } = await open({}, 100);
  const seen = await painted(
    () => `${fromBottom()} ${isAtBottom()}`,
    () => update({ contentKey: 'other' }),
  );
  expect(t.distinct(seen)).toEqual(['0 true']);
});

test('what changes while it is hidden is made good in the frame that shows it', async () => {
  const { update } = await open({ style: { display: 'none' } });
  expect(worst(await painted(fromBottom, () => update({ style: {} })))).toBe(0);
  await scrollBox(400);
  await painted(fromBottom, () => update({ from: -10 }));
  const seen = await painted(
    () => topOf(10),
    () => update({ from: -10, style: {} }),
  );
  expect([worst(seen), isAtBottom()]).toEqual([0, false]);
});

describe('around the rest of the kit', () => {
  const block = (height) => <div style={{ height }} />;
  const watch = () => `${Math.abs(fromBottom()) <= 1} ${isAtBottom()}`;

  test.each([
    ['Collapsible', (isBig) => <Collapsible open={isBig}>{block(200)}</Collapsible>],
    ['AutoSize', (isBig) => <AutoSize>{block(isBig ? 200 : 20)}</AutoSize>],
    [
      'AnimatedList',
      (isBig) => <AnimatedList>{isBig && <div key="a">{block(200)}</div>}</AnimatedList>,
    ],
  ])('holds the bottom while %s grows and shrinks', async (_, tail) => {
    const { update } = await open({ tail: tail(false) });
    for (const isBig of [true, false]) {
      const seen = await t.record(watch, () => update({ tail: tail(isBig) }));
      expect(t.distinct(seen), `to big: ${isBig}`).toEqual(['true true']);
    }
  });

  test('holds the row when history is added to an AnimatedList', async () => {
    const { update } = await open({ List: AnimatedList }, 400);
    const seen = await t.record(
      () => topOf(12),
      () => update({ from: -5 }),
    );
    expect(worst(seen, 80), seen.join()).toBeLessThan(1.5);
  });

  test('holds the bottom when a measurement resizes a row', async () => {
    function Square() {
      const [ref, { width }] = useMeasure();
      return (
        <>
          <div id="ruler" ref={ref} style={{ width: 50 }} />
          {block(width)}
        </>
      );
    }
    await open({ tail: <Square /> });
    expect(worst(await painted(fromBottom, () => (t.byId('ruler').style.width = '200px')))).toBe(0);
  });
});

test('hydrates to the bottom', async () => {
  await t.serve(<Chat />).hydrate();
  await t.until(() => !fromBottom());
  expect(isAtBottom()).toBe(true);
});

test('leaves a reader alone who scrolled before it hydrated', async () => {
  const { hydrate } = t.serve(<Chat />);
  await scrollBox(200);
  await hydrate();
  await t.until(() => !isAtBottom());
  expect(box().scrollTop).toBe(200);
});

test('finds the row among 5,000 in a few reads', async () => {
  await open({ to: 5000 });
  const reads = vi.spyOn(Element.prototype, 'getBoundingClientRect');
  t.onCleanUp(() => reads.mockRestore());
  await scrollBox(100_000);
  expect(reads.mock.calls.length).toBeLessThan(60);
});

test('does nothing when idle, and leaves nothing behind', async () => {
  const activity = t.watchActivity();
  const { unmount } = await open({}, 100);
  const element = box();
  const { calls } = activity;
  await t.frames(5);
  expect(activity.calls).toBe(calls);
  chat.scrollToBottom({ behavior: 'smooth' });
  unmount();
  await t.frames();
  expect([activity.live(), element.style.getPropertyValue('overflow-anchor')]).toEqual([[], '']);
});
