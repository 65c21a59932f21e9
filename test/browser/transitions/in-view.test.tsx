import { Collapsible, FadeIn, SlideIn, Transition } from 'afterpaint';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import * as t from '../../support';

const page = (ui) => <div style={{ padding: '3000px 0' }}>{ui}</div>;
const box = (inView, style = {}) =>
  page(<FadeIn id="box" inView={inView} duration={20} style={{ height: 100, ...style }} />);

/** Scrolls until this many pixels of the box are above the bottom of the viewport. */
async function reveal(pixels) {
  scrollTo(0, t.byId('box').offsetTop - document.documentElement.clientHeight + pixels);
  await t.frames(5);
}
const hasStarted = () => t.phaseOf('box') !== 'beforeEnter';

test('it is unseen until scrolled into view, then plays from its start state, once', async () => {
  const activity = t.watchActivity();
  t.mount(page(<SlideIn id="box" inView distance={50} children="Text" />));
  await t.frames(5);
  expect([t.phaseOf('box'), t.opacityOf('box')]).toEqual(['beforeEnter', 0]);
  expect(activity.live().filter((kind) => !kind.startsWith('listener'))).toEqual([
    'IntersectionObserver',
  ]);

  const offset = () => t.rectOf('box').y + scrollY - t.byId('box').offsetTop;
  const frames = await t.record(
    () => ({ phase: t.phaseOf('box'), opacity: t.opacityOf('box'), offset: offset() }),
    () => t.byId('box').scrollIntoView({ block: 'center' }),
  );
  t.expectRising(frames.map((frame) => frame.opacity));
  expect(frames.findLast((frame) => frame.phase === 'beforeEnter').offset).toBeCloseTo(50, 0);
  scrollTo(0, 0);
  await t.frames(3);
  expect([t.phaseOf('box'), activity.live()]).toEqual(['entered', []]);
});

test('there is one observer for each set of options', async () => {
  const activity = t.watchActivity();
  const options = [true, {}, { amount: 0.5 }, { amount: 0.5 }, { margin: 10 }, { margin: '10px' }];
  t.mount(page(options.map((inView, i) => <FadeIn key={i} inView={inView} />)));
  await t.frames(2);
  expect(activity.live().filter((kind) => kind === 'IntersectionObserver')).toHaveLength(3);
  t.cleanUp();
});

test.for([
  [{ amount: 0.5 }, 100, 40, 55],
  [{ amount: 1 }, 100, 90, 101],
  [{ margin: '0px 0px -50px' }, 100, 40, 60],
  [{ margin: 200 }, 100, -210, -190],
] as const)('with %o it waits for just that', async ([inView, height, tooLittle, enough]) => {
  t.mount(box(inView, { height }));
  await reveal(tooLittle);
  expect(hasStarted()).toBe(false);
  await reveal(enough);
  expect(hasStarted()).toBe(true);
});

test.for([0.5, 1])('one taller than the viewport enters with amount %d', async (amount) => {
  t.mount(box({ amount }, { height: 9000 }));
  await reveal(innerHeight * amount * 0.7);
  expect(hasStarted()).toBe(false);
  await reveal(innerHeight * amount);
  expect(hasStarted()).toBe(true);
});

test('one taller than its scroller enters', async () => {
  t.mount(
    <div style={{ height: 100, overflow: 'auto' }}>
      <FadeIn id="box" inView={{ amount: 0.8 }} style={{ height: 500 }} />
    </div>,
  );
  await t.untilPhase('box', 'entered');
  expect(t.opacityOf('box')).toBe(1);
});

test.for([
  ['SlideIn', <SlideIn id="box" inView from="left" distance="200vw" children="Text" />],
  ['your CSS', <Transition id="box" inView className="far" children="Text" />],
  ['Collapsible', <Collapsible id="box" inView open appear children="Text" />],
] as const)('%s enters though its start state is outside the viewport or empty', async ([, ui]) => {
  t.css('.far[data-phase=beforeEnter] { translate: -200vw }');
  t.mount(page(ui));
  await reveal(-100);
  expect(hasStarted()).toBe(false);
  await reveal(100);
  await t.settled();
  expect([t.phaseOf('box'), t.opacityOf('box'), t.animations()]).toEqual(['entered', 1, []]);
});

test('with once: false it enters each time, and is hidden only when out of sight', async () => {
  const inView = { once: false, margin: '0px 0px -50px' };
  t.mount(
    page(
      <FadeIn
        id="box"
        inView={inView}
        duration={20}
        children={<FadeIn id="child" duration={20} children="Text" />}
      />,
    ),
  );
  for (let round = 0; round < 2; round++) {
    await reveal(100);
    await t.settled();
    await reveal(10);
    expect(t.opacityOf('box')).toBe(1);
    await reveal(-10);
    expect([t.phaseOf('box'), t.phaseOf('child'), t.opacityOf('box')]).toEqual([
      'beforeEnter',
      'beforeEnter',
      0,
    ]);
  }
});

test('taking inView away lets it enter', async () => {
  const { render } = t.mount(box(true));
  await t.frames(3);
  render(box(false));
  await t.settled();
  expect(t.opacityOf('box')).toBe(1);
});

test('printing shows everything at once', async () => {
  t.mount(page(<SlideIn id="box" inView children={<FadeIn id="child" />} />));
  await t.frames(3);
  dispatchEvent(new Event('beforeprint'));
  expect([t.opacityOf('box'), t.opacityOf('child'), t.animations()]).toEqual([1, 1, []]);
});

test('server HTML is visible, and after hydration only what is out of sight waits', async () => {
  const ui = (
    <>
      <FadeIn id="seen" inView children="Text" />
      {box(true)}
    </>
  );
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(ui);
  t.takeMessages();
  expect([t.opacityOf('seen'), t.opacityOf('box')]).toEqual([1, 1]);
  const root = hydrateRoot(container, ui);
  t.onCleanUp(() => (root.unmount(), container.remove()));
  await t.until(() => {
    expect(t.opacityOf('seen')).toBe(1);
    return t.phaseOf('box') === 'beforeEnter';
  });
  await reveal(50);
  await t.settled();
  expect([t.opacityOf('seen'), t.opacityOf('box')]).toEqual([1, 1]);
});

test.for([
  ['inView.margin is "2rem"', { margin: '2rem' }],
  ['inView.amount is 50', { amount: 50 }],
] as const)('"%s" is a warning, and it still enters', async ([warning, inView]) => {
  t.mount(<FadeIn id="box" inView={inView} duration={0} children="Text" />);
  await t.untilPhase('box', 'entered');
  expect(t.takeMessages()).toEqual([expect.stringContaining(warning)]);
});
