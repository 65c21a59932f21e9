import { Collapsible, FadeIn, ScaleIn, SharedElement, SlideIn, Transition } from 'afterpaint';
import * as lite from 'afterpaint/lite';
import { Profiler } from 'react';
import { expect, test, vi } from 'vitest';
import * as t from '../../support';
import { countForcedWork } from './devtools';

const many = (Kit, props) =>
  Array.from({ length: 1000 }, (_, i) => <Kit key={i} {...props} {...t.MANUAL} children="Text" />);

/** Each call goes through all of the page's animations, so one for each element takes quadratic time. */
function countGetAnimations() {
  const spies = [Element, Document].map(({ prototype }) => vi.spyOn(prototype, 'getAnimations'));
  t.onCleanUp(() => spies.forEach((spy) => spy.mockRestore()));
  return () => spies.flatMap((spy) => spy.mock.calls).length;
}

test('the counter sees forced work', async () => {
  const { container } = t.mount('Text');
  const work = await countForcedWork(() => {
    for (const width of [1, 2, 3]) {
      container.style.width = `${width}px`;
      void container.offsetWidth;
    }
  });
  expect(work).toEqual({ styles: 3, layouts: 3 });
});

test.for([
  { Kit: FadeIn, props: {} },
  { Kit: SlideIn, props: { distance: '50%' } },
  { Kit: ScaleIn, props: {} },
  { Kit: Transition, props: { from: { opacity: 0, translate: '0 1em' } } },
])(
  '1,000 of $Kit.displayName force at most one style pass and no layout',
  async ({ Kit, props }) => {
    const { render } = t.mount(null);
    for (const show of [true, false]) {
      const work = await countForcedWork(() => render(many(Kit, { ...props, show })));
      expect(work.styles).toBeLessThanOrEqual(1);
      expect(work.layouts).toBe(0);
      await t.until(() => !document.querySelector('[data-phase=beforeEnter]'));
      expect(t.animations()).toHaveLength(1000);
      t.finish();
      await t.settled();
    }
  },
);

test('1,000 targets are mounted and changed in a few style passes, with no layout', async () => {
  t.css('.centred { transform: translate(-50%, -50%) }');
  const { render } = t.mount(null);
  for (const scaleX of [1, 0.5]) {
    const ui = many(Transition, { to: { scaleX }, className: 'centred' });
    const work = await countForcedWork(() => render(ui));
    expect(work.styles).toBeLessThanOrEqual(5);
    expect(work.layouts).toBe(0);
    await t.until(() => !document.querySelector('[data-phase=beforeEnter]'));
  }
});

test('1,000 Collapsibles force at most two layouts, when they turn back too', async () => {
  const { render } = t.mount(many(Collapsible, { open: false }));
  for (const open of [true, false, true]) {
    const work = await countForcedWork(() => render(many(Collapsible, { open })));
    expect(work.layouts).toBeGreaterThan(0);
    expect(work.layouts).toBeLessThanOrEqual(2);
    await t.until(() => !document.querySelector('[data-phase=beforeEnter]'));
    t.seek(0.5);
  }
});

test.for([
  { Kit: FadeIn, prop: 'show' },
  { Kit: Collapsible, prop: 'open' },
  { Kit: lite.Collapsible, prop: 'open' },
])(
  'exits ask for the page’s animations once, however many there are (%#)',
  async ({ Kit, prop }) => {
    const ui = (on) => many(Kit, { [prop]: on }).slice(0, 20);
    const { render } = t.mount(ui(true));
    await t.playToTheEnd();
    const asked = countGetAnimations();
    render(ui(false));
    await t.afterTheBatch();
    expect(asked()).toBe(1);
    expect(t.animations()).toHaveLength(20);
  },
);

test('1,000 served entrances ask for the page’s animations a few times as they hydrate', async () => {
  const { hydrate } = t.serve(many(FadeIn, {}));
  const asked = countGetAnimations();
  await hydrate();
  await t.frames(2);
  expect(asked()).toBeGreaterThan(0);
  expect(asked()).toBeLessThanOrEqual(3);
});

test('an entrance is one commit, and exits that end together are one more', async () => {
  let commits = 0;
  const ui = (show) => (
    <Profiler id="all" onRender={() => commits++}>
      {many(FadeIn, { show })}
    </Profiler>
  );
  const { render } = t.mount(ui(false), { strict: false });
  for (const [show, expected] of [
    [true, 1],
    [false, 2],
  ]) {
    commits = 0;
    render(ui(show));
    await t.frames(3);
    t.finish();
    await t.settled();
    expect(commits).toBe(expected);
  }
});

test.for([
  ['margins on a header and in its panel', 'h3, p { margin: 12px 0 }'],
  ['space-y', 'h3 { margin: 0 } section > :not(:last-child) { margin-bottom: 16px }'],
])(
  'sections with %s open and shut in a number of layouts that does not grow',
  async ([, styles]) => {
    t.css(`${styles} section { font-size: 2px }`);
    const layouts = [];
    for (const count of [3, 20]) {
      const ui = (open) =>
        Array.from({ length: count }, (_, key) => (
          <section key={key}>
            <h3>Header</h3>
            <Collapsible open={open} {...t.MANUAL} children={<p>Text</p>} />
          </section>
        ));
      const { render, unmount } = t.mount(ui(false));
      let most = 0;
      for (const open of [true, false]) {
        await t.frames(2);
        most = Math.max(most, (await countForcedWork(() => render(ui(open)))).layouts);
        await t.playToTheEnd();
      }
      layouts.push(most);
      unmount();
    }
    expect(layouts[1]).toBeLessThanOrEqual(Math.min(layouts[0], 7));
  },
);

test('150 of 200 shared elements are removed with at most one forced layout', async () => {
  const ui = (count) =>
    Array.from({ length: count }, (_, key) => (
      <SharedElement key={key} name={`${key}`} children="Card" />
    ));
  const { render } = t.mount(ui(200), { strict: false });
  await t.frames(2);
  expect((await countForcedWork(() => render(ui(50)))).layouts).toBeLessThanOrEqual(1);
});
