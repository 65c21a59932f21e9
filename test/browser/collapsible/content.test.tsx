import { Collapsible } from 'afterpaint';
import { expect, test } from 'vitest';
import {
  byId,
  css,
  distinct,
  expectFalling,
  expectRising,
  finish,
  frames,
  isLite,
} from '../../support';
import {
  MANUAL,
  mount,
  phaseOf,
  playToTheEnd,
  record,
  rectOf,
  seek,
  settled,
  until,
} from '../../support';
import { Block, expectSame, heightOf, page, REAL_TIME, started } from './panel';

const below = () => rectOf('below').y;

test.for<[string, (render) => void]>([
  ['React makes it taller', (render) => render(page(true, {}, <Block height={300} />))],
  ['React makes it shorter', (render) => render(page(true, {}, <Block height={70} />))],
  ['it becomes shorter than the panel', (render) => render(page(true, {}, <Block height={10} />))],
  ['bare text is added', () => byId('panel').append('More')],
  ['something deep in it resizes', () => (byId('deep').style.height = '250px')],
  ['it gets a margin', () => (byId('deep').style.cssText = 'height: 120px; margin-bottom: 30px')],
])('an opening panel follows its content when %s', async ([, change]) => {
  const content = (
    <section>
      <Block id="deep" />
    </section>
  );
  const { render } = mount(page(true, { appear: true }, content));
  await started();
  seek(0.5);
  const midway = below();

  change(render);
  await frames(2);
  seek(0);
  expectSame([below()], [midway], 'it goes on from where it was');
  seek(0.9999);
  const end = below();
  finish();
  await settled();
  expectSame([end], [below()], 'it arrives where it rests');
});

test('a change in the very last frame is glided to as well', async () => {
  mount(page(true, { appear: true }, <Block id="content" />));
  await started();
  finish();
  byId('content').style.height = '200px';
  await frames(2);
  expect(phaseOf('panel')).toBe('entering');
  expect(heightOf('panel')).toBeCloseTo(100, 0);
});

test('a shutting panel is not disturbed by its content', async () => {
  const { render } = mount(page(true));
  render(page(false));
  await frames();
  seek(0.5);
  render(page(false, {}, <Block height={300} />));
  await frames(2);
  expect(heightOf('panel')).toBe(50);
});

test('a panel keeps moving while its content grows in every frame', async () => {
  mount(page(true, { appear: true, duration: 2000 }, <Block id="content" />));
  await started();
  const heights = [];
  for (let step = 1; step <= 8; step++) {
    byId('content').style.height = `${100 + step * 10}px`;
    await frames();
    heights.push(heightOf('panel'));
  }
  expectRising(heights, 0.05);
  expect(distinct(heights).length).toBeGreaterThan(2);
});

const nested = (outer, inner) =>
  page(
    outer,
    { ...REAL_TIME, keepMounted: true },
    <>
      <p>Outer</p>
      <Collapsible id="inner" open={inner}>
        <p style={{ height: 100 }}>Inner</p>
      </Collapsible>
    </>,
  );

test('nested panels open together, and shut together, without turning back', async () => {
  const { render } = mount(nested(false, false));
  const shut = below();
  const opening = await record(below, () => render(nested(true, true)));
  expectSame([opening[0]], [shut], 'the first frame');
  expectRising(opening, 0.05);
  expect(heightOf('inner')).toBe(100);

  const shutting = await record(below, () => render(nested(false, false)));
  expectFalling([opening.at(-1), ...shutting], 0.05);
  expect(shutting.at(-1)).toBe(shut);
});

test('a panel that opens during its parent does not make it turn back', async () => {
  const { render } = mount(nested(false, false));
  const path = await record(below, async () => {
    render(nested(true, false));
    await until(() => phaseOf('panel') !== 'beforeEnter');
    render(nested(true, true));
  });
  expectRising(path, 0.05);
  expect([phaseOf('panel'), phaseOf('inner')]).toEqual(['entered', 'entered']);
});

test('a panel that opens halfway through its parent takes the page on from there', async () => {
  const ui = (outer, inner) =>
    page(
      outer,
      {},
      <>
        <Block />
        <Collapsible id="inner" open={inner} {...MANUAL}>
          <Block />
        </Collapsible>
      </>,
    );
  const { render } = mount(ui(false, false));
  const shut = below();
  render(ui(true, false));
  await started();
  seek(0.5);

  render(ui(true, true));
  await started();
  expect([phaseOf('panel'), phaseOf('inner')]).toEqual(['entering', 'entering']);
  expectSame([below()], [shut + 50], 'it goes on from where it was');
  await playToTheEnd();
  expect(below()).toBe(shut + 200);
});

test.skipIf(isLite)('content shorter than collapsedSize never moves', async () => {
  css('#content { padding-top: 0.33px; margin: 16px 0 }');
  const ui = (open) =>
    page(open, { ...REAL_TIME, collapsedSize: 200 }, <Block id="content" height={100} />);
  const { render } = mount(ui(false));
  const rest = below();
  const opening = await record(below, () => render(ui(true)));
  const shutting = await record(below, () => render(ui(false)));
  expect(distinct([...opening, ...shutting])).toEqual([rest]);
});

test('an empty panel between margins moves nothing, and comes to rest', async () => {
  css('p, #below { margin: 16px 0 }');
  const ui = (open) => (
    <>
      <p>Above</p>
      {page(open, REAL_TIME, null)}
    </>
  );
  const { render } = mount(ui(false));
  const rest = below();
  const opening = await record(below, () => render(ui(true)));
  const shutting = await record(below, () => render(ui(false)));
  expect(distinct([...opening, ...shutting])).toEqual([rest]);
  expect(phaseOf('panel')).toBe('unmounted');
});
