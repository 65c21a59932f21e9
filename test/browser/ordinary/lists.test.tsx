import { AnimatedList, AutoSize, Collapsible } from 'afterpaint';
import { beforeEach, describe, expect, test } from 'vitest';
import * as t from '../../support';
import { Block } from '../collapsible/panel';
import { list } from '../list/list';
import {
  Below,
  CLASSIC,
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
  test('a row that holds an AutoSize glides, and so do its neighbours', () =>
    expectSmoothBothWays((on) =>
      page([
        <AutoSize key="x" {...t.MANUAL} children={<Item id="x" height={on ? 130 : 30} />} />,
        ...items('ab'),
      ]),
    ));

  test('a row that grows takes its new size at once, and costs no animation', async () => {
    const ui = (height) => page([<Item key="x" id="x" height={height} />, ...items('ab')]);
    const { render } = t.mount(ui(30));
    await t.frames(3);
    render(ui(130));
    await t.frames(2);
    expect([t.rectOf('a').y, t.animations()]).toEqual([130, []]);
  });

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
