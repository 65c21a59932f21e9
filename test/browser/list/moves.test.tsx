import { AnimatedList, spring, TransitionConfig } from 'afterpaint';
import { expect, test } from 'vitest';
import * as t from '../../support';
import { boxesOf, end, expectBoxes, expectNoJump, list, ROW, topOf } from './list';

const LAYOUTS = {
  block: '',
  'rows with margins': 'li { margin: 10px 0 }',
  'margins between rows': 'li + li { margin-top: 10px } #frame { display: flow-root }',
  'flex column': '#list { display: flex; flex-direction: column; gap: 8px }',
  'wrapping flex': '#list { display: flex; flex-wrap: wrap; width: 200px } li { width: 90px }',
  grid: '#list { display: grid; grid-template-columns: 1fr 1fr; gap: 8px }',
  'right to left': '#list { direction: rtl; display: grid; grid-template-columns: 1fr 1fr }',
  'scaled parent': '#frame { transform: scale(0.5, 0.75) }',
  'scrolled parent': '#frame { height: 100px; overflow: auto }',
  'scrolled list': '#list { height: 100px; overflow: auto }',
  'anchored to the bottom': '#frame { position: fixed; bottom: 0; width: 200px }',
  'reversed column': '#list { display: flex; flex-direction: column-reverse }',
  'rows with transforms of their own': 'li { translate: 5px 7px; scale: 0.9 }',
};

test.for(Object.entries(LAYOUTS))('%s: no change makes anything jump', async ([, styles]) => {
  t.css(styles);
  const ui = (keys) => <div id="frame">{list(keys, { from: 'top' }, { margin: undefined })}</div>;
  const { render } = t.mount(ui('abcde'));
  t.byId('frame').scrollTop = t.byId('list').scrollTop = 15;
  const isScrolled = styles.includes('overflow');
  const watched = (keys) => (isScrolled ? [...'abc'] : [...keys, 'below']);

  await expectNoJump(watched('abcde'), () => render(ui('cxbe')));
  t.seek(0.4);
  await expectNoJump(watched('abcdex'), () => render(ui('bacyzwe')));
  t.seek(0.4);
  await expectNoJump(watched('abcdexy'), () => render(ui('cabe')));
  t.seek(0.9999);
  const last = boxesOf([...'cabe', 'below']);
  await end();
  // There a leaver gives the first row a margin, and its going starts one more move.
  if (!styles.includes('li + li')) expectBoxes(last);
  expect(t.byId('list').textContent).toBe('cabe');
});

test('one change enters, leaves and moves, while what is below glides', async () => {
  const { render } = t.mount(list('abcd'));
  await expectNoJump('abcd', () => render(list('dxa')));
  t.seek(0.5);
  expect([...'abcdx', 'below'].map(topOf)).toEqual([30, 30, 60, 45, 30, 105]);
  expect([...'abx'].map(t.opacityOf)).toEqual([1, 0.5, 0.5]);
  expect([...'abx'].map(t.phaseOf)).toEqual(['entered', 'exiting', 'entering']);
});

test('in real time, every frame is further along than the last', async () => {
  const timing = { duration: 120, easing: 'ease-out' };
  const { render } = t.mount(list('abc', timing));
  const frames = await t.record(
    () => [topOf('c'), topOf('below')],
    () => render(list('bc', timing)),
  );
  expect([frames[0], frames.at(-1)]).toEqual([
    [60, 90],
    [30, 60],
  ]);
  for (const index of [0, 1]) t.expectFalling(frames.map((frame) => frame[index]));
});

test('a frame from just before the start time finds every row at its start', async () => {
  const { render } = t.mount(list('abc'));
  await expectNoJump([...'abc', 'below'], () => render(list('cb')));
  for (const animation of t.animations()) {
    animation.pause();
    animation.currentTime = -1;
  }
  expect([...'abc', 'below'].map(topOf)).toEqual([0, 30, 60, 90]);
  await expectNoJump('bc', () => render(list('bc')));
});

test('rows start where they were seen after the list has moved', async () => {
  const { render, container } = t.mount(list('abc'));
  await t.frames();
  container.style.paddingTop = '80px';
  await expectNoJump('abc', () => render(list('cb')));
});

test('two commits before a paint are one change', async () => {
  const { render } = t.mount(list('abc'));
  await expectNoJump([...'abc', 'below'], () => ['ca', 'bxc'].forEach((k) => render(list(k))));
  await end();
  expect([...'bxc'].map(topOf)).toEqual([0, 30, 60]);
});

test('a row whose place is unchanged goes on with its move', async () => {
  const { render } = t.mount(list('abc'));
  await expectNoJump('abc', () => render(list('bac')));
  t.seek(0.5);
  const [move] = t.byId('a').getAnimations();
  await expectNoJump('abc', () => render(list('bacx')));
  expect(t.byId('a').getAnimations()[0]).toBe(move);
});

test('a spring that is turned back first keeps going', async () => {
  const timing = { easing: spring({ bounce: 0 }), duration: t.LONG };
  const { render } = t.mount(list('abcd', timing));
  await expectNoJump('a', () => render(list('bcda', timing)));
  t.seek(0.1);
  const top = topOf('a');
  await expectNoJump('a', () => render(list('abcd', timing)));
  t.seek(0.02);
  expect(topOf('a')).toBeGreaterThan(top + 1);
});

test('a list in a moving row does not add that move to its own', async () => {
  const ui = (groups: string[][]) => (
    <AnimatedList {...t.MANUAL}>
      {groups.map(([name, keys]) => (
        <AnimatedList key={name} id={name} {...t.MANUAL}>
          {[...keys].map((key) => (
            <p key={key} id={key} style={ROW} />
          ))}
        </AnimatedList>
      ))}
    </AnimatedList>
  );
  const { render } = t.mount(
    ui([
      ['one', 'abc'],
      ['two', 'de'],
    ]),
  );
  await expectNoJump('abcde', () =>
    render(
      ui([
        ['two', 'edx'],
        ['one', 'ca'],
      ]),
    ),
  );
  t.seek(0.5);
  await expectNoJump('abcde', () =>
    render(
      ui([
        ['one', 'abc'],
        ['two', 'd'],
      ]),
    ),
  );
});

test('a page scrolled to its end does not jump when a row goes', async () => {
  const ui = (keys) => (
    <>
      <div id="above" style={{ height: 3000 }} />
      {list(keys)}
    </>
  );
  const { render } = t.mount(ui('abc'));
  scrollTo(0, 9999);
  await t.frames();
  const ids = [...'abc', 'above', 'below'];
  await expectNoJump(ids, () => render(ui('ac')));
  await expectNoJump(ids, () => {});
  const { bottom } = t.rectOf('above');
  t.seek(0.5);
  await t.frames(2);
  expect(t.rectOf('above').bottom).toBeCloseTo(bottom + 15, 0);
});

test.for(['separate', 'collapse'] as const)(
  'in a table with %s borders, a leaving row keeps its cells and nothing below jumps',
  async (borderCollapse) => {
    t.css('td { border: 2px solid; padding: 4px }');
    const ui = (keys) => (
      <>
        <table style={{ borderCollapse, width: 300 }}>
          <AnimatedList as="tbody" id="list" {...t.MANUAL}>
            {[...keys].map((key) => (
              <tr key={key}>
                <td id={key}>Name</td>
                <td id={key + 2}>A longer text</td>
              </tr>
            ))}
          </AnimatedList>
          <tfoot>
            <tr>
              <td id="foot">Sum</td>
            </tr>
          </tfoot>
        </table>
        <p id="below">Below</p>
      </>
    );
    const { render } = t.mount(ui('abc'));
    // In WebKit the columns change at once while the first row leaves, here by under a pixel.
    const hasColumnStep = t.isWebKit && borderCollapse === 'collapse';
    const ids = hasColumnStep ? ['b', 'below'] : [...'abc', 'b2', 'foot', 'below'];
    const leaving = boxesOf(['b', 'b2']);
    await expectNoJump(ids, () => render(ui('ca')));
    t.seek(0.5);
    expectBoxes(leaving);
    await expectNoJump(ids, () => render(ui('abcx')));
    await end();
    expect(t.byId('list').querySelectorAll(':scope > tr:not([style])')).toHaveLength(4);
  },
);

test('with reduced motion rows fade, and nothing glides', async () => {
  const ui = (keys) => (
    <TransitionConfig reducedMotion="always">{list(keys, { from: 'top' })}</TransitionConfig>
  );
  const { render } = t.mount(ui('abc'));
  await expectNoJump('b', () => render(ui('ca')));
  t.seek(0.5);
  expect([...'cab', 'below'].map(topOf)).toEqual([0, 30, 30, 60]);
  expect(t.opacityOf('b')).toBe(0.5);
});

test('rows that stay out of view are not animated', async () => {
  const keys = Array.from({ length: 200 }, (_, index) => `r${index}`);
  const ui = (shown) => list(shown, { style: { height: 100, overflow: 'auto' } });
  const { render } = t.mount(ui(keys));
  const next = ['r199', ...keys.slice(0, 100), 'new', ...keys.slice(101, 199)];
  await expectNoJump(['r0', 'r3', 'r199'], () => render(ui(next)));
  const moving = t.animations().map(({ effect }) => (effect as KeyframeEffect).target!.id);
  expect(moving.sort()).toEqual(['r0', 'r1', 'r199', 'r2', 'r3']);
  expect([t.phaseOf('r100'), t.opacityOf('new')]).toEqual(['unmounted', 1]);
});

test('a scroller at its end gives way gradually, with no scroll anchoring', async () => {
  const ui = (keys) => (
    <div id="frame" style={{ height: 200, overflow: 'auto', overflowAnchor: 'none' }}>
      <div style={{ height: 500 }} />
      {list(keys)}
    </div>
  );
  const { render } = t.mount(ui('abcd'));
  const frame = t.byId('frame');
  frame.scrollTop = 9999;
  const top = frame.scrollTop;
  await expectNoJump('abcd', () => render(ui('cd')));
  for (const fraction of [0.25, 0.5, 0.75]) {
    t.seek(fraction);
    await t.frames(2);
    expect(frame.scrollTop).toBeCloseTo(top - 60 * fraction, 0);
  }
});
