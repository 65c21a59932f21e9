import { AnimatedList, Collapsible } from 'afterpaint';
import { Fragment, useState } from 'react';
import { flushSync } from 'react-dom';
import { beforeEach, describe, expect, test } from 'vitest';
import * as t from '../../support';
import { Block } from '../collapsible/panel';
import { list } from '../list/list';
import {
  Below,
  CLASSIC,
  expectSmooth,
  expectSmoothBothWays,
  expectSmoothUnder,
  Item,
  marks,
  PREFLIGHT,
  SPACINGS,
  UTILITIES,
} from './promises';

beforeEach(() => t.css(CLASSIC + PREFLIGHT + UTILITIES));

const page = (children, props = {}) => (
  <>
    <AnimatedList id="list" {...t.MANUAL} {...props} children={children} />
    <Below />
  </>
);
const items = (keys) => [...keys].map((key) => <Item key={key} id={key} />);
const sizesOf =
  (...ids) =>
  () => ({
    ...marks(),
    ...Object.fromEntries(
      ids.flatMap((id) => [
        [`${id} width`, t.rectOf(id).width],
        [`${id} height`, t.rectOf(id).height],
      ]),
    ),
  });

describe.for(SPACINGS)('under %s', (className) => {
  test.for(['xab', 'axb', 'abx'])('one glide takes ab to %s and back', (keys) =>
    expectSmoothUnder(className)((on) => page(items(on ? keys : 'ab'), { className })),
  );
});

describe('with no change of keys', () => {
  test('a row that grows glides, and so do its neighbours', () =>
    expectSmoothBothWays(
      (on) => page([<Item key="x" id="x" height={on ? 130 : 30} data-row />, ...items('ab')]),
      () => ({ ...marks(), 'row y': t.byId('x').parentElement.getBoundingClientRect().bottom }),
    ));

  test.for([3, 50])('so do %i rows of plain text', (count) => {
    const keys = Array.from({ length: count }, (_, index) => `r${index}`);
    return expectSmoothBothWays(
      (on) => list(keys, {}, { height: on ? 12 : 6, overflow: 'hidden' }),
      () => ({ 'r2 y': t.rectOf('r2').y, 'below y': t.rectOf('below').y }),
    );
  });

  test('a row that changes its own state is followed', async () => {
    let setHeight;
    function Row() {
      const [height, set] = useState(30);
      setHeight = set;
      return <Item id="x" height={height} />;
    }
    t.mount(page([<Row key="x" />, ...items('ab')]));
    await t.frames(3);
    const { before, half } = await expectSmooth(() => flushSync(() => setHeight(130)));
    expect(half['a y'] - before['a y']).toBeCloseTo(50, 0);
  });

  test('a detail row comes and goes in a fragment', () =>
    expectSmoothBothWays((on) =>
      page([
        <Fragment key="x">
          <Item id="x" />
          {on && <Block />}
        </Fragment>,
        ...items('ab'),
      ]),
    ));

  test('a cell of a grid grows, and its line with it', () =>
    expectSmoothBothWays((on) =>
      page([<Item key="x" id="x" height={on ? 130 : 30} />, ...items('abc')], {
        style: { display: 'grid', gridTemplateColumns: '1fr 1fr', gap: 10 },
      }),
    ));

  test('a chip grows wider, and pushes another to the next line', () =>
    expectSmoothBothWays(
      (on) =>
        page(
          [
            <div key="x" id="x" children={<div style={{ width: on ? 80 : 20 }} />} />,
            ...items('abc'),
          ],
          {
            style: { display: 'flex', flexWrap: 'wrap', gap: 10, width: 150 },
          },
        ),
      sizesOf('x'),
    ));

  test('a panel in a row moves the others by itself', async () => {
    const ui = (open) =>
      page([
        <div key="x" children={<Collapsible open={open} {...t.MANUAL} children={<Block />} />} />,
        ...items('a'),
      ]);
    const { render } = t.mount(ui(false));
    await t.frames(3);
    render(ui(true));
    await t.frames(3);
    expect(t.animations()).toHaveLength(1);
    await t.playToTheEnd();
    await t.frames(2);
    t.byId('a').className = 'hovered';
    t.byId('list').firstElementChild.className = 'hovered';
    await t.frames(2);
    expect(t.animations()).toEqual([]);
  });

  test.for([
    ['a width from outside', 'body > div { width: 300px }'],
    ['a stylesheet', '#list > * { padding: 10px }'],
  ])('what %s did earlier is not played back', async ([, styles]) => {
    t.mount(page(items('ab')));
    await t.frames(4);
    t.css(styles);
    await t.frames(2);
    t.byId('a').className = 'hovered';
    await t.frames(2);
    expect(t.animations()).toEqual([]);
  });

  test('a row that the app animates is left to the app', async () => {
    t.mount(page(items('ab')));
    await t.frames(3);
    const { currentTime } = document.timeline;
    let step = 0;
    Object.defineProperty(document.timeline, 'currentTime', {
      configurable: true,
      get: () => Number(currentTime) + step * 16,
    });
    t.onCleanUp(() => delete (document.timeline as { currentTime?: unknown }).currentTime);
    for (step = 1; step <= 4; step++) {
      t.byId('a').style.height = `${30 + step * 10}px`;
      await t.frames();
    }
    expect(t.rectOf('b').y).toBe(70);
  });
});

describe('widths glide', () => {
  test('of a list that fits its rows, and of those', () =>
    expectSmoothBothWays(
      (on) =>
        page(
          [
            <div key="a" id="row" children={<Item id="a" />} />,
            on && <div key="x" style={{ width: 200, height: 30 }} />,
          ],
          { style: { width: 'fit-content' } },
        ),
      sizesOf('list', 'row'),
    ));

  test('of cards that share a line', () =>
    expectSmoothBothWays(
      (on) =>
        page(
          [...(on ? 'axb' : 'ab')].map((key) => (
            <div key={key} id={`card-${key}`} children={<Item id={key} />} />
          )),
          {
            style: { display: 'grid', gridAutoFlow: 'column', gridAutoColumns: '1fr', gap: 10 },
          },
        ),
      sizesOf('card-a', 'card-b'),
    ));

  const table = (children) => (
    <>
      <div id="wrapper" style={{ overflowX: 'auto' }}>
        <table>
          <thead
            children={
              <tr
                children={['h1', 'h2'].map((id) => (
                  <th key={id} children={<Item id={id} height={10} />} />
                ))}
              />
            }
          />
          <AnimatedList as="tbody" {...t.MANUAL} children={children} />
        </table>
      </div>
      <Below />
    </>
  );
  const row = (id, text = '') => (
    <tr key={id}>
      <td>{text}</td>
      <td children={<Item id={id} />} />
    </tr>
  );

  describe.for(['width: 400px', 'border-collapse: collapse'])('in a table with %s', (styles) => {
    beforeEach(() =>
      t.css(`table { ${styles} } td { padding: 6px } tr { border-bottom-width: 1px }`),
    );

    // WebKit gives the empty row that stands in for a leaving one a pixel of collapsed border.
    test('of its columns', () =>
      expectSmoothBothWays(
        (on) => table([row('a'), on && row('x', 'A rather long name'), row('b')]),
        marks,
        styles.includes('collapse') ? 1.1 : undefined,
      ));

    test('and a detail row moves those below it', () =>
      expectSmoothBothWays((on) =>
        table([
          <Fragment key="a">
            {row('a')}
            {on && <tr children={<td colSpan={2} children={<Block />} />} />}
          </Fragment>,
          row('b'),
        ]),
      ));
  });
});

test.for([
  ['leaves', 'abx', 'ab'],
  ['enters', 'ab', 'abx'],
])('a last row that %s is not drawn over what is below', async ([, from, to]) => {
  t.css('#x { pointer-events: auto; position: relative }');
  t.mount(list(from)).render(list(to));
  await t.frames(3);
  t.byId('x').inert = false;
  for (const at of [0.25, 0.5, 0.75]) {
    t.seek(at);
    const { y } = t.rectOf('below');
    expect([-2, 2].map((by) => document.elementFromPoint(100, y + by).id)).toEqual(['x', 'below']);
  }
});
