import { Collapsible, FadeIn, Presence, SlideIn } from 'afterpaint';
import { Suspense, startTransition, useState } from 'react';
import { expect, test, vi } from 'vitest';
import * as t from '../../support';

const list = (keys: string, props = {}) => (
  <Presence {...props}>
    {[...keys].map((key) => (
      <FadeIn key={key} id={key} appear={false} {...t.MANUAL}>
        {key}
        <input />
      </FadeIn>
    ))}
  </Presence>
);
const finishOwn = (id) => t.byId(id).getAnimations()[0].finish();

test('a conditional child enters from its start state and stays until it has left', async () => {
  const ui = (open) => <Presence>{open && <FadeIn key="a" id="a" />}</Presence>;
  const look = () => t.byId('a') && t.opacityOf('a');
  const { render } = t.mount(ui(false));
  const entrance = await t.record(look, () => render(ui(true)));
  expect([entrance[0], entrance.at(-1)]).toEqual([0, 1]);
  const exit = await t.record(look, () => render(ui(false)));
  expect([exit[0], exit.at(-1)]).toEqual([1, null]);
  t.expectFalling(exit.filter((opacity) => opacity !== null));
});

test('each child leaves when its own exit ends, and onExitComplete follows the last', async () => {
  const onExitComplete = vi.fn();
  const { render, container } = t.mount(list('abc', { onExitComplete }));
  render(list('b', { onExitComplete }));
  await t.frames();
  finishOwn('c');
  await t.frames();
  expect([container.textContent, onExitComplete.mock.calls.length]).toEqual(['ab', 0]);
  finishOwn('a');
  await t.frames();
  expect([container.textContent, onExitComplete.mock.calls.length]).toEqual(['b', 1]);
  render(list('bd', { onExitComplete }));
  expect(onExitComplete).toHaveBeenCalledTimes(1);
});

test('a child that comes back mid-exit is mounted anew, and turns back from where the old one was', async () => {
  const onExitComplete = vi.fn();
  const { render } = t.mount(list('a', { onExitComplete }));
  const field = t.byId('a').querySelector('input');
  render(list('', { onExitComplete }));
  await t.frames();
  t.seek(0.25);
  render(list('a', { onExitComplete }));
  await t.frames();
  t.seek(0);
  expect([t.phaseOf('a'), t.opacityOf('a')]).toEqual(['entering', expect.closeTo(0.75)]);
  expect(field!.isConnected).toBe(false);
  t.finish();
  await t.settled();
  expect(onExitComplete).not.toHaveBeenCalled();
});

test('a child that has left can be added again, and leave again', async () => {
  const { render, container } = t.mount(list('a'));
  for (let round = 0; round < 2; round++) {
    render(list(''));
    await t.frames();
    expect(t.phaseOf('a')).toBe('exiting');
    t.finish();
    await t.frames();
    expect(container.textContent).toBe('');
    render(list('a'));
    await t.frames(2);
  }
});

test('a child with no transition inside is gone by the next paint', async () => {
  const { render, container } = t.mount(<Presence children={[<p key="a">Text</p>, 'Bare']} />);
  const frames = await t.record(
    () => container.textContent,
    () => render(<Presence />),
  );
  expect(t.distinct(frames)).toEqual(['']);
});

test('a child waits for every transition inside it, at any depth', async () => {
  const Row = () => (
    <div id="row">
      <SlideIn id="a" appear={false} {...t.MANUAL} />
      <Collapsible id="b" {...t.MANUAL} children="Text" />
    </div>
  );
  const { render } = t.mount(<Presence children={<Row key="row" />} />);
  render(<Presence />);
  await t.frames();
  finishOwn('a');
  await t.frames(2);
  expect([t.opacityOf('a'), t.phaseOf('b')]).toEqual([0, 'exiting']);
  t.finish();
  await t.frames();
  expect(t.byId('row')).toBeNull();
});

test.for([
  ['abc', 'ac', 'abc'],
  ['abc', 'ca', 'cab'],
  ['abc', 'xac', 'xabc'],
  ['abc', 'cb', 'cab'],
  ['abcd', 'ad', 'abcd'],
  ['a', 'b', 'ab'],
  ['abc', 'axc', 'abxc'],
])('from %s to %s the leavers keep their neighbours: %s', async ([before, after, shown]) => {
  const { render, container } = t.mount(list(before));
  await t.frames(2);
  render(list(after));
  await t.frames();
  expect(container.textContent).toBe(shown);
});

test('an exit further out reaches through, and waits', async () => {
  const ui = (show) => (
    <FadeIn id="outer" show={show} appear={false} duration={0} children={list('a')} />
  );
  t.mount(ui(true)).render(ui(false));
  await t.frames(3);
  expect([t.phaseOf('outer'), t.phaseOf('a')]).toEqual(['exiting', 'exiting']);
  t.finish();
  await t.frames();
  expect(t.byId('outer')).toBeNull();
});

test('a child from a render that React abandons never appears', async () => {
  const never = new Promise(() => {});
  const Suspend = () => {
    throw never;
  };
  let setKeys;
  function App() {
    const [keys, set] = useState('a');
    setKeys = set;
    return (
      <Suspense>
        {list(keys)}
        {keys.includes('x') && <Suspend />}
      </Suspense>
    );
  }
  const { container } = t.mount(<App />);
  startTransition(() => setKeys('ax'));
  await t.frames(3);
  setKeys('ab');
  await t.frames(3);
  expect(container.textContent).toBe('ab');
});

test.for([
  ['a child has no key', [<p key="a">1</p>, <p>2</p>]],
  ['two children have the key "a"', [<p key="a">1</p>, <p key="a">2</p>]],
] as const)('"%s" is a warning, and all content is shown', ([warning, children]) => {
  const { container } = t.mount(<Presence children={children} />);
  expect(container.textContent).toBe('12');
  expect(t.takeMessages().filter((message) => message.startsWith('afterpaint'))).toEqual([
    expect.stringContaining(`Presence: ${warning}`),
  ]);
});

test('a child that comes back takes its place before one that is still leaving', async () => {
  const { render, container } = t.mount(list('abdc'));
  render(list('ac'));
  await t.frames();
  render(list('abc'));
  expect(container.textContent).toBe('abdc');
});
