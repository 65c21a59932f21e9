import { Collapsible, FadeIn, TransitionConfig } from 'afterpaint';
import { expect, test, vi } from 'vitest';
import {
  animations,
  byId,
  css,
  distinct,
  expectFalling,
  expectRising,
  isLite,
} from '../../support';
import { finish, frames, LONG, mount, onCleanUp, phaseOf, record, rectOf } from '../../support';
import { seek, settled, takeMessages, untilPhase } from '../../support';
import { Block, expectSame, heightOf, page, REAL_TIME, started } from './panel';

const timing = () => animations()[0].effect.getComputedTiming();
const below = () => rectOf('below').y;

test('it opens from nothing and shuts to nothing, with no flash at either end', async () => {
  const { render } = mount(page(false, REAL_TIME));
  const look = () => ({ phase: phaseOf('panel'), height: heightOf('panel') ?? 0 });
  const opening = await record(look, () => render(page(true, REAL_TIME)));
  expect(opening[0]).toEqual({ phase: 'beforeEnter', height: 0 });
  expectRising(opening.map(({ height }) => height));
  expect(opening.at(-1)).toEqual({ phase: 'entered', height: 100 });

  const shutting = await record(look, () => render(page(false, REAL_TIME)));
  expectFalling(shutting.map(({ height }) => height));
  expect(distinct(shutting.map(({ phase }) => phase))).toEqual(['exiting', 'unmounted']);
});

test('the first frame shows nothing of a border', async () => {
  css('#panel { border: 4px solid; position: relative; z-index: 1 }');
  mount(page(true, { appear: true }));
  await started();
  const hit = (fraction) => {
    seek(fraction);
    return document.elementFromPoint(100, rectOf('panel').y + 1).id;
  };
  expect([hit(0), hit(0.5)]).toEqual(['below', 'panel']);
});

test('mounted open, it does not animate', async () => {
  const heights = await record(
    () => heightOf('panel'),
    () => mount(page(true, REAL_TIME)),
  );
  expect(distinct(heights)).toEqual([100]);
});

test.for([
  ['a plain panel', {}],
  ['a panel with a box', { style: { padding: 10, border: '3px solid', margin: 5 } }],
  ...(isLite ? [] : [['a panel with collapsedSize', { collapsedSize: 20 }]]),
] as const)('%s turns back from where it is, in time scaled to the way left', async ([, props]) => {
  const { render } = mount(page(false, props));
  render(page(true, props));
  await started();
  for (const [open, share] of [
    [false, 0.5],
    [true, 0.75],
  ] as const) {
    seek(0.5);
    const before = below();
    render(page(open, props));
    await frames();
    expectSame([below()], [before], 'the turn');
    expect((timing().duration as number) / LONG).toBeCloseTo(share);
  }
});

test.for([true, false])('a storm of toggles ends as the last one says (%s)', async (last) => {
  css('body > div { display: grid; gap: 10px }');
  const { render } = mount(page(false, REAL_TIME));
  for (let i = 0; i < 20; i++) {
    render(page(i % 2 === 0, REAL_TIME));
    await (i % 3 ? frames(1) : Promise.resolve());
  }
  render(page(last, REAL_TIME));
  await settled();
  expect(phaseOf('panel')).toBe(last ? 'entered' : 'unmounted');
  expect(heightOf('panel')).toBe(last ? 100 : null);
  expect(animations()).toEqual([]);
});

test.for([
  ['with zero duration', { duration: 0 }, '', () => {}],
  ['under display: none', { duration: 30 }, 'body > div { display: none }', () => {}],
  ['when cancelled from outside', {}, '', () => animations().forEach((one) => one.cancel())],
] as const)('it comes to rest %s', async ([, props, styles, disturb]) => {
  css(styles);
  const events = [];
  const all = { ...props, onPhaseChange: (phase) => events.push(phase) };
  const { render } = mount(page(false, all));
  for (const open of [true, false]) {
    render(page(open, all));
    await started();
    disturb();
    await untilPhase('panel', open ? 'entered' : 'unmounted');
  }
  expect(events).toEqual(['beforeEnter', 'entering', 'entered', 'exiting', 'unmounted']);
});

test('at rest it has its natural size, clips nothing and runs nothing', async () => {
  const ui = (open) => page(open, { duration: 30 }, <Block id="content" />);
  const { render } = mount(ui(false));
  render(ui(true));
  await settled();
  expect(byId('panel').getAttribute('style')).toBeNull();
  expect(getComputedStyle(byId('panel')).overflow).toBe('visible');
  expect(animations()).toEqual([]);

  const request = vi.spyOn(window, 'requestAnimationFrame');
  onCleanUp(() => request.mockRestore());
  byId('content').style.height = '250px';
  expect(heightOf('panel')).toBe(250);
  await new Promise((next) => requestAnimationFrame(() => requestAnimationFrame(next)));
  expect(request).toHaveBeenCalledTimes(2);
});

test('unmounted on the way, it leaves nothing running', async () => {
  css('body > div { display: grid; gap: 10px }');
  const { render } = mount(page(true, { appear: true }));
  await started();
  const running = animations();
  render(null);
  await frames();
  expect(running.map(({ playState }) => playState)).toEqual(['idle', 'idle']);

  const request = vi.spyOn(window, 'requestAnimationFrame');
  onCleanUp(() => request.mockRestore());
  await new Promise((next) => requestAnimationFrame(() => requestAnimationFrame(next)));
  expect(request).toHaveBeenCalledTimes(2);
});

test('with reduced motion it opens and shuts at once', async () => {
  const ui = (open) => <TransitionConfig reducedMotion="always">{page(open)}</TransitionConfig>;
  const { render } = mount(ui(false));
  const height = () => heightOf('panel');
  expect(distinct(await record(height, () => render(ui(true))))).toEqual([100]);
  expect(distinct(await record(height, () => render(ui(false))))).toEqual([null]);
});

test('theme variables set its timing', async () => {
  css(`body { --ap-duration: 500s; --ap-exit-duration: 300s; --ap-easing: ease-in;
    --ap-delay: 100s }`);
  const { render } = mount(page(true, { ...REAL_TIME, appear: true }));
  await started();
  expect(timing()).toMatchObject({ duration: 500_000, easing: 'ease-in', delay: 100_000 });
  finish();
  await settled();
  render(page(false, REAL_TIME));
  await frames();
  expect(timing()).toMatchObject({ duration: 300_000, easing: 'ease-in', delay: 0 });
});

test("the user's own styles hold during and after", async () => {
  const style = { opacity: '0.5', translate: '10px', width: '300px', overflowY: 'scroll' };
  mount(page(true, { appear: true, style: { ...style, transition: 'all 100s' } }));
  const look = () => Object.keys(style).map((key) => getComputedStyle(byId('panel'))[key]);
  await started();
  seek(0.5);
  const during = look();
  expect(heightOf('panel')).toBe(50);
  finish();
  await settled();
  expect(during).toEqual(look());
  expect(byId('panel').style).toMatchObject(style);
});

test.skipIf(isLite)(
  'with no state of its own it follows the enclosing transition, which waits',
  async () => {
    const ui = (show) => (
      <FadeIn id="outer" show={show} appear={false} duration={0}>
        <Collapsible id="panel" duration={LONG}>
          <Block />
        </Collapsible>
      </FadeIn>
    );
    mount(ui(true)).render(ui(false));
    await frames(2);
    expect([phaseOf('outer'), phaseOf('panel')]).toEqual(['exiting', 'exiting']);
    finish();
    await untilPhase('outer', 'unmounted');
  },
);

test.skipIf(isLite).for([
  ['collapsedSize', -5, '-5'],
  ['collapsedSize', NaN, 'NaN'],
  ['collapsedSize', 'tall', '"tall"'],
  ['collapsedSize', '3lines', '"3lines"'],
  ['orientation', 'diagonal', '"diagonal"'],
])('a bad %s (%s) falls back to the default, with one warning', async ([prop, value, quoted]) => {
  const { render } = mount(page(false, { [prop]: value }));
  expect(phaseOf('panel')).toBe('unmounted');
  render(page(true, { [prop]: value }));
  await started();
  seek(0.5);
  expect(heightOf('panel')).toBe(50);
  expect(takeMessages()).toEqual([expect.stringContaining(`Collapsible: ${prop} is ${quoted}`)]);
});
