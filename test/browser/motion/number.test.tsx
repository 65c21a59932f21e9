import { AnimatedNumber, TransitionConfig } from 'afterpaint';
import { Profiler } from 'react';
import { expect, test, vi } from 'vitest';
import * as t from '../../support';

const number = (value, props = {}) => (
  <AnimatedNumber id="box" value={value} locales="en" {...t.MANUAL} {...props} />
);
const shown = () => t.byId('box').firstChild.lastChild.textContent;
const spoken = () => t.byId('box').querySelector(':scope > * > :not([aria-hidden])').textContent;

async function at(fraction) {
  await t.afterTheBatch();
  t.seek(fraction);
  await t.frames();
  return shown();
}

test('it counts in every painted frame with no render, while the value is what is read out', async () => {
  const onRender = vi.fn();
  const ui = (value) => (
    <Profiler id="" onRender={onRender} children={number(value, { duration: 200 })} />
  );
  const { render } = t.mount(ui(100));
  await t.frames();
  const activity = t.watchActivity();
  onRender.mockClear();
  const frames = await t.record(
    () => [shown(), spoken()],
    () => render(ui(900)),
  );
  const digits = frames.map(([text]) => Number(text));
  expect([digits[0], digits.at(-1), digits.every(Number.isInteger)]).toEqual([100, 900, true]);
  t.expectRising(digits);
  expect(t.distinct(frames.map(([, text]) => text))).toEqual(['900']);
  expect([onRender.mock.calls.length, t.byId('box').innerHTML, activity.live()]).toEqual([
    1,
    '<span><span>900</span></span>',
    [],
  ]);
});

test.for([
  [{}, 0, 3001, '750'],
  [{}, 0, 1.5, '0.4'],
  [{ format: { style: 'percent' } }, 0, 1, '25%'],
  [{ format: { style: 'currency', currency: 'EUR' }, locales: 'de' }, 0, 5001, '1.250,25\u00a0€'],
  [{ format: { notation: 'compact' } }, 0, 6000, '1.5K'],
  [{}, -1, 2, '0'],
  [{}, 0n, 400n, '100'],
] as const)('%o from %d to %d shows %s on the way', async ([props, from, value, text]) => {
  t.mount(number(value, { from, ...props }));
  expect(await at(0.25)).toBe(text);
});

test('a new value is counted to from what is shown', async () => {
  const { render } = t.mount(number(1000, { from: 0 }));
  expect(await at(0.5)).toBe('500');
  render(number(100, { from: 0 }));
  expect([await at(0), await at(0.5)]).toEqual(['500', '300']);
});

test('a value that loads later is counted to from its from', async () => {
  t.mount(number(undefined, { from: 0 })).render(number(100, { from: 0 }));
  expect(await at(0.5)).toBe('50');
});

test.for([{ from: 0 }, { inView: true }])(
  'far down a scroller, %o does not stretch the page',
  async (props) => {
    t.mount(
      <div style={{ height: 200, overflow: 'auto' }}>
        <p style={{ marginTop: 3000 }}>{number(100, props)}</p>
      </div>,
    );
    await t.frames(2);
    expect([shown(), document.documentElement.scrollHeight]).toEqual(['0', innerHeight]);
  },
);

test('as SVG text it is drawn, and only its digits take room', async () => {
  t.mount(
    <svg>
      {number(1e6, { as: 'text', from: 0 })}
      <text id="control">500,000</text>
    </svg>,
  );
  const lengthOf = (id) => (t.byId(id) as unknown as SVGTextElement).getComputedTextLength();
  expect([await at(0.5), lengthOf('box')]).toEqual([
    '500,000',
    expect.closeTo(lengthOf('control'), 0),
  ]);
});

test('with inView it waits at its start, and follows the latest value', async () => {
  const ui = (value) =>
    number(value, { inView: true, style: { display: 'block', marginTop: 3000 } });
  t.mount(ui(50)).render(ui(80));
  await t.frames(4);
  expect([shown(), spoken(), t.animations()]).toEqual(['0', '80', []]);
  t.byId('box').scrollIntoView();
  await t.until(() => t.animations().length);
  expect(await at(0.5)).toBe('40');
});

test('the server renders the value, and hydration does not replay', async () => {
  const { hydrate } = t.serve(number(1200, { from: 0, inView: true }));
  expect(t.byId('box').textContent).toBe('1,200');
  await hydrate();
  await t.frames(4);
  expect(t.byId('box').textContent).toBe('1,200');
});

test('under reduced motion it is at its value', async () => {
  const ui = (value) => (
    <TransitionConfig reducedMotion="always" children={number(value, { from: 0 })} />
  );
  t.mount(ui(5)).render(ui(9));
  await t.frames();
  expect([t.byId('box').textContent, t.animations()]).toEqual(['9', []]);
});

test('unmounting on the way leaves nothing running', async () => {
  const activity = t.watchActivity();
  const { unmount } = t.mount(number(9, { from: 0 }));
  await t.frames(2);
  unmount();
  await t.frames();
  expect(activity.live()).toEqual([]);
});

test.for([
  [NaN, {}, 'NaN', 'value is NaN'],
  [7, { format: { style: 'currency' }, duration: 0 }, '7', 'So that is left out'],
  [7, { format: '0.00', duration: 0 }, '7', 'format is a string'],
] as const)('%d with %o is shown, with one warning', async ([value, props, text, warning]) => {
  t.mount(number(value, { from: 0, ...props }));
  await t.frames(3);
  expect([t.byId('box').textContent, t.takeMessages()]).toEqual([
    text,
    [expect.stringContaining(warning)],
  ]);
});

test('it stays between its ends under an easing that bounces', async () => {
  const ui = (value) => number(value, { easing: 'linear(0, -0.2, 0.5, 1.2, 1)' });
  const { render } = t.mount(ui(200));
  render(ui(0));
  expect([await at(0.25), await at(0.5), await at(0.75)]).toEqual(['200', '100', '0']);
});

test('whoever selects it while it counts gets its value', async () => {
  const { render, container } = t.mount(number(100));
  render(number(900));
  await at(0.5);
  getSelection().selectAllChildren(container);
  expect(getSelection().toString().trim()).toBe('900');
  getSelection().removeAllRanges();
});

test('a function formats the value, and numbers on the way that are rounded like the ends', async () => {
  const format = (seconds) => `${Math.floor(seconds / 60)}:${`${seconds % 60}`.padStart(2, '0')}`;
  const ui = (value) => number(value, { format, duration: 200 });
  const { render } = t.mount(ui(5));
  const seen = () => (t.byId('box').querySelector('[aria-hidden]') ?? t.byId('box')).textContent;
  const frames = await t.record(seen, () => render(ui(125)));
  await t.frames(2);
  expect([frames[0], seen(), frames.filter((text) => !/^\d:\d\d$/.test(text))]).toEqual([
    '0:05',
    '2:05',
    [],
  ]);
});
