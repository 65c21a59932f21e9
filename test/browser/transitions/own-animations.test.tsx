import { AnimatedList, AutoSize, Collapsible, FadeIn } from 'afterpaint';
import { expect, test } from 'vitest';
import * as t from '../../support';

const timing = { duration: 30 };

const cases = [
  {
    name: 'a fade',
    style: { opacity: '0.5' },
    ui: (on) => <FadeIn id="box" show={on} keepMounted {...timing} />,
  },
  {
    name: 'a collapse',
    style: { height: '70px' },
    ui: (on) => <Collapsible id="box" open={on} keepMounted {...timing} children="Text" />,
  },
  {
    name: 'a glide',
    style: { marginTop: '7px' },
    ui: (on) => (
      <AutoSize id="box" {...timing}>
        <div style={{ height: on ? 20 : 80 }} />
      </AutoSize>
    ),
  },
  {
    name: 'the glide of a list',
    style: { marginTop: '7px' },
    ui: (on) => (
      <AnimatedList id="box" {...timing}>
        {on && <div key="a" style={{ height: 20 }} />}
        <div key="b" style={{ height: 20 }} />
      </AnimatedList>
    ),
  },
];

test.for(cases)(
  'the app’s own animation that fills forwards outlasts $name',
  async ({ style, ui }) => {
    const { render } = t.mount(ui(true));
    await t.settled();
    const own = t.byId('box').animate(style, { duration: 1, fill: 'forwards' });
    await own.finished;
    for (const on of [false, true]) {
      render(ui(on));
      await t.frames(2);
      await t.until(() => t.animations().every((animation) => animation === own));
    }
    const [[property, value]] = Object.entries(style);
    expect(getComputedStyle(t.byId('box'))[property]).toBe(value);
    own.cancel();
  },
);
