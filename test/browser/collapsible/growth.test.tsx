import { Collapsible } from 'afterpaint';
import { recordFrames } from 'afterpaint/testing';
import { expect, test, vi } from 'vitest';
import * as t from '../../support';
import { Block, started } from './panel';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

const panel = (open, key, content = <Block height={2} />) => (
  <Collapsible key={key} open={open} appear {...t.MANUAL} children={content} />
);

const LAYOUTS = {
  'side by side in a grid with a gap': (count, open) => (
    <div style={{ display: 'grid', gap: 1 }}>
      <Block height={20} />
      {times(count, (key) => panel(open, key))}
      <Block height={20} />
    </div>
  ),
  'between margins': (count, open) =>
    times(count, (key) => panel(open, key, <p style={{ margin: 1, height: 2 }} />)),
  'each last in the one before': (count, open) =>
    times(count, String).reduce(
      (inner, key) => panel(open, key, [<Block key="own" height={2} />, inner] as never),
      null,
    ),
  'each alone in the one before': (count, open) =>
    times(count, String).reduce((inner, key) => panel(open, key, inner), <p>Text</p>),
};

test.for(Object.keys(LAYOUTS))('reads grow no faster than the panels, %s', async (name) => {
  const spies = [
    vi.spyOn(window, 'getComputedStyle'),
    vi.spyOn(Element.prototype, 'getBoundingClientRect'),
    vi.spyOn(Range.prototype, 'getBoundingClientRect'),
  ];
  t.onCleanUp(() => vi.restoreAllMocks());

  async function readsFor(count) {
    const { render, unmount } = t.mount(LAYOUTS[name](count, false));
    const reads = [];
    for (const open of [true, false]) {
      for (const spy of spies) spy.mockClear();
      render(LAYOUTS[name](count, open));
      await t.afterTheBatch();
      reads.push(spies.reduce((sum, spy) => sum + spy.mock.calls.length, 0));
      expect(t.animations().length).toBeGreaterThanOrEqual(count);
      await t.playToTheEnd();
    }
    unmount();
    return reads;
  }
  const few = await readsFor(10);
  const many = await readsFor(100);
  expect(Math.min(...few)).toBeGreaterThan(10);
  many.forEach((reads, index) => expect(reads).toBeLessThan(few[index] * 12));
});

const sections = (open, header) =>
  times(100, (key) => (
    <section key={key}>
      <Block height={header} />
      <Collapsible className="panel" open={open} {...t.MANUAL}>
        <p style={{ margin: 10, height: 30 }} />
      </Collapsible>
    </section>
  ));

const moving = () => t.animations().map(({ effect }) => (effect as KeyframeEffect).target);
const inView = () =>
  [...document.querySelectorAll('.panel')].filter(
    (each) => each.getBoundingClientRect().top < innerHeight,
  );

test.for([40, 1])(
  '"expand all" moves each panel that is seen (headers of %i px)',
  async (header) => {
    const { render } = t.mount(sections(false, header));
    for (const open of [true, false]) {
      render(sections(open, header));
      await t.afterTheBatch();
      await started();
      for (const fraction of [0, 0.5, 0.999]) {
        t.seek(fraction);
        expect(inView().filter((each) => !moving().includes(each))).toEqual([]);
      }
      if (header === 40) expect(moving().length).toBeLessThan(innerHeight / 30);
      await t.playToTheEnd();
      expect(document.querySelectorAll('.panel[data-phase=entered]')).toHaveLength(open ? 100 : 0);
    }
  },
);

test('a panel above the window moves, and one below it reports its phases at once', async () => {
  const phases = [];
  const ui = (open) => (
    <>
      <Collapsible id="above" open={open} {...t.MANUAL} children={<Block />} />
      <Block height={5000} />
      <Collapsible open={open} {...t.MANUAL} onPhaseChange={(phase) => phases.push(phase)}>
        <Block />
      </Collapsible>
    </>
  );
  const { render } = t.mount(ui(false));
  scrollTo(0, 1000);
  render(ui(true));
  await t.until(() => phases.includes('entered'));
  expect(phases).toEqual(['beforeEnter', 'entering', 'entered']);
  expect(moving()).toEqual([t.byId('above')]);
});

test('many panels take turns to look at their content, and each follows it', async () => {
  const { render } = t.mount(times(60, (key) => panel(false, key)));
  render(times(60, (key) => panel(true, key)));
  await started();
  const panels = [...document.querySelectorAll('.ap-collapsible')];

  const reads = vi.spyOn(Element.prototype, 'getBoundingClientRect');
  t.onCleanUp(() => reads.mockRestore());
  const counts = await recordFrames(() => reads.mock.calls.length, { frames: 5 });
  expect(counts[4] / 5).toBeLessThan(panels.length / 2);

  for (const each of panels) (each.firstChild as HTMLElement).style.height = '8px';
  await t.frames(8);
  t.seek(0.9999);
  const heights = panels.map((each) => Math.round(each.getBoundingClientRect().height));
  expect(t.distinct(heights)).toEqual([8]);
});
