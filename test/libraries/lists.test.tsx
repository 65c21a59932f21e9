import { recordFrames } from 'afterpaint/testing';
import { useState } from 'react';
import { expect, test } from 'vitest';
import * as t from '../support';
import { byText, halfway, seenOpacity, topOf } from './helpers';
import { People } from './samples/People';
import { Playlist } from './samples/Playlist';
import { VirtualNames } from './samples/VirtualNames';

test('rows of TanStack Table leave in place and move from where they were', async () => {
  const ui = (names) => <People data={names.map((name) => ({ id: name, name }))} />;
  const names = ['Ada', 'Grace', 'Lin'];
  const { render } = t.mount(ui(names));
  const [first, second, third] = names.map(topOf);
  render(ui(['Lin', 'Ada']));
  await t.frames();
  expect(names.map(topOf)).toEqual([first, second, third].map((top) => expect.closeTo(top, 0)));
  await halfway();
  expect([seenOpacity(byText('Grace')), topOf('Lin')]).toEqual([0.5, expect.closeTo(second, 0)]);
  await t.playToTheEnd();
  expect([topOf('Lin'), byText('Grace')]).toEqual([first, undefined]);
});

const NAMES = Array.from({ length: 500 }, (_, index) => `Name ${index}`);

test('rows of TanStack Virtual are whole and in place in every frame of a scroll', async () => {
  const { container } = t.mount(<VirtualNames names={NAMES} />);
  const scroller = container.firstElementChild!;
  await t.playToTheEnd();
  for (const row of [4, 12, 100, 103, 40]) {
    scroller.scrollTop = row * 30;
    const name = `Name ${row + 8}`;
    const read = () =>
      byText(name) && [
        seenOpacity(byText(name)),
        topOf(name) - scroller.getBoundingClientRect().top,
      ];
    for (const frame of await recordFrames(read, { frames: 2 })) expect(frame).toEqual([1, 240]);
  }
});

test('a row of TanStack Virtual leaves in place while the others close up', async () => {
  const { render } = t.mount(<VirtualNames names={NAMES} />);
  await t.playToTheEnd();
  const top = topOf('Name 2');
  render(<VirtualNames names={NAMES.toSpliced(2, 1)} />);
  await halfway();
  expect([seenOpacity(byText('Name 2')), topOf('Name 2'), topOf('Name 3')]).toEqual([
    0.5,
    top,
    top + 15,
  ]);
});

test('a row that dnd-kit drops glides on from there, and the others stay', async () => {
  function App() {
    const [ids, setIds] = useState(['One', 'Two', 'Three']);
    return <Playlist ids={ids} onChange={setIds} />;
  }
  t.css('li { height: 40px }');
  const { container } = t.mount(<App />);
  const top = topOf('One');
  const tops = () => ['One', 'Two', 'Three'].map((id) => Math.round(topOf(id) - top));
  async function pointer(type, y) {
    const init = { bubbles: true, isPrimary: true, clientX: 100, clientY: top + 20 + y };
    byText('One').dispatchEvent(new PointerEvent(type, init));
    await t.frames(2);
  }
  await pointer('pointerdown', 0);
  await pointer('pointermove', 30);
  await pointer('pointermove', 70);
  await t.playToTheEnd();
  expect(tops()).toEqual([70, 0, 40]);

  const dropped = recordFrames(() => tops().join(), { frames: 5 });
  await pointer('pointerup', 70);
  expect(t.distinct(await dropped)).toEqual(['70,0,40']);
  t.seek(0.5);
  expect(tops()).toEqual([75, 0, 40]);
  await t.playToTheEnd();
  expect(container.querySelector('ul')!.textContent).toBe('TwoThreeOne');
});
