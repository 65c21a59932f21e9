import { Collapsible } from 'afterpaint';
import { beforeEach, describe, expect, test } from 'vitest';
import * as t from '../../support';
import { Block, started } from '../collapsible/panel';
import {
  Below,
  CLASSIC,
  expectSmoothBothWays,
  Item,
  marks,
  PREFLIGHT,
  SPACINGS,
  UTILITIES,
} from './promises';

beforeEach(() => t.css(CLASSIC + PREFLIGHT + UTILITIES));

const panel = (open, props = {}) => (
  <Collapsible key="panel" id="panel" open={open} {...t.MANUAL} {...props}>
    <Block className="first" height={40} />
    <Block className="last" height={40} />
  </Collapsible>
);

const among = (count, index, child, props = {}) => (
  <>
    <Item id="above" />
    <div id="parent" {...props}>
      {Array.from({ length: count }, (_, key) => <Item key={key} id={`item${key}`} />).toSpliced(
        index,
        0,
        child,
      )}
    </div>
    <Below />
  </>
);

describe.for(SPACINGS.filter((name) => name !== 'pairs'))('under %s', (className) => {
  test.for([0, 1, 2])('nothing steps with the panel at %i', (index) =>
    expectSmoothBothWays((open) => among(2, index, panel(open), { className })),
  );

  test.for(['keepMounted', 'hiddenUntilFound'])('nor with %s', (prop) =>
    expectSmoothBothWays((open) => among(2, 2, panel(open, { [prop]: true }), { className })),
  );
});

test('a panel that is last under space-y makes one even glide', async () => {
  const ui = (open) => among(1, 1, panel(open), { className: 'space-y-4' });
  const { render } = t.mount(ui(false));
  const start = t.rectOf('below').y;
  render(ui(true));
  await started();
  const way = [0, 0.25, 0.5, 0.75].map((at) => (t.seek(at), t.rectOf('below').y - start));
  expect(way).toEqual([0, 24, 48, 72].map((y) => expect.closeTo(y, 1)));
});

test('nothing steps with a panel alone in the last row of a grid', () => {
  t.css(`#parent { border-width: 2px; display: grid; grid-template-columns: 1fr 1fr; gap: 12px }`);
  return expectSmoothBothWays(
    (open) => among(2, 2, panel(open)),
    () => ({ ...marks(), 'parent y': t.rectOf('parent').bottom }),
  );
});

test.for([
  ['overlapping rows', '#parent > * + * { margin-top: -8px }'],
  ['a last child with no box', '.last { display: contents } .first { margin-bottom: 20px }'],
])('nothing steps with %s', ([, styles]) => {
  t.css(styles);
  return expectSmoothBothWays((open) => among(2, 1, panel(open)));
});

describe.for([
  ['spaced cells', 'table { width: 400px }'],
  [
    'collapsed borders',
    'table { width: 400px; border-collapse: collapse } tr { border-bottom-width: 1px }',
  ],
  ['a width that fits', 'table { border-spacing: 0 } td { height: 40px }'],
])('as a row of a table with %s', ([, styles]) => {
  const row = (id) => (
    <tr>
      <td children={<Item id={`${id}1`} />} />
      <td children={<Item id={`${id}2`} />} />
    </tr>
  );
  const CELLS = {
    'one wide cell': <td colSpan={2} children={<Block />} />,
    'bare text': [<td key={1}>A rather long name</td>, <td key={2}>7</td>],
  };

  test.for(Object.keys(CELLS))('nothing steps with %s', async (cells) => {
    t.css(`td { padding: 8px } ${styles}`);
    await expectSmoothBothWays((open) => (
      <>
        <table>
          <tbody>
            {row('a')}
            <Collapsible as="tr" open={open} {...t.MANUAL} children={CELLS[cells]} />
            {row('b')}
          </tbody>
        </table>
        <Below />
      </>
    ));
  });

  test('an open row has only its own content', async () => {
    const ui = (open) => (
      <table
        children={
          <tbody
            children={<Collapsible as="tr" id="row" open={open} children={CELLS['bare text']} />}
          />
        }
      />
    );
    t.mount(ui(false)).render(ui(true));
    await t.untilPhase('row', 'entered');
    expect(t.byId('row').innerHTML).toBe('<td>A rather long name</td><td>7</td>');
  });
});

test('trying a page out without a panel leaves no trace', async () => {
  const made = [];
  customElements.define(
    'made-once',
    class extends HTMLElement {
      constructor() {
        super();
        made.push(this);
      }
    },
  );
  const Custom = 'made-once' as 'div';
  const ui = (open) => (
    <div className="space-y-4">
      <Custom />
      <Collapsible open={open} {...t.MANUAL}>
        <div
          id="scroller"
          style={{ height: 50, overflow: 'auto' }}
          children={<Block height={500} />}
        />
      </Collapsible>
    </div>
  );
  const { render } = t.mount(ui(true));
  t.byId('scroller').scrollTop = 120;
  const head = document.head.innerHTML;
  render(ui(false));
  await t.frames(2);
  expect([made.length, t.byId('scroller').scrollTop, document.head.innerHTML]).toEqual([
    1,
    120,
    head,
  ]);
});
