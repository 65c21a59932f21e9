import { AnimatedList, Collapsible } from 'afterpaint';
import { expect, test } from 'vitest';
import * as t from '../../support';
import { Block, started } from '../collapsible/panel';
import { Below, CLASSIC, expectSmooth, Item, PREFLIGHT, UTILITIES } from './promises';

const a = <Item key="a" id="a" />;
const b = <Item key="b" id="b" />;
const panel = (open) => <Collapsible key="panel" open={open} {...t.MANUAL} children={<Block />} />;
const list = (children, props = {}) => (
  <AnimatedList {...t.MANUAL} {...props} children={children} />
);
const row = (item) => <tr key={item.key} children={<td children={item} />} />;

const CHANGES = {
  'a panel that is last under space-y': (on) => (
    <div className="space-y-4" children={[a, panel(on)]} />
  ),
  'a row of a table': (on) => (
    <table>
      <tbody>
        {row(a)}
        <Collapsible as="tr" open={on} {...t.MANUAL} children={<td>Details</td>} />
        {row(b)}
      </tbody>
    </table>
  ),
  'a last row under space-y': (on) =>
    list([a, on && <Block key="x" />], { className: 'space-y-4' }),
};

test.for(Object.keys(CHANGES))(
  '%s turns back from where it is, and leaves nothing',
  async (name) => {
    t.css(CLASSIC + PREFLIGHT + UTILITIES);
    const ui = (on) => (
      <>
        {CHANGES[name](on)}
        <Below />
      </>
    );
    const { render, container } = t.mount(ui(false));
    await t.frames(3);
    const [html, start] = [container.innerHTML, t.rectOf('below').y];
    render(ui(true));
    await t.frames();
    await started();
    t.seek(0.6);
    await t.frames(2);
    const { before, after } = await expectSmooth(() => render(ui(false)), undefined, 1.1);
    expect(before['below y']).toBeGreaterThan(start + 5);
    expect([container.innerHTML, after['below y']]).toEqual([html, start]);
  },
);
