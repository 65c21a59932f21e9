import { Collapsible, FadeIn, SlideIn, Stagger, Transition } from 'afterpaint';
import { expect, test } from 'vitest';
import * as t from '../../support';

const delayOf = (id) => t.byId(id).getAnimations()[0].effect.getTiming().delay;
const items = (ids, props = {}) =>
  [...ids].map((id) => <FadeIn key={id} id={id} {...t.MANUAL} {...props} children="Text" />);

async function delays(ids) {
  await t.until(() => [...ids].every((id) => t.phaseOf(id) === 'entering'));
  return [...ids].map(delayOf);
}

test('entrances start in DOM order at any depth, and it renders no element', async () => {
  const { container } = t.mount(
    <Stagger>
      <SlideIn id="a" {...t.MANUAL}>
        <section>{items('b')}</section>
      </SlideIn>
      <Collapsible id="c" open appear {...t.MANUAL} children="Text" />
    </Stagger>,
  );
  const [a, b, c] = await delays('abc');
  expect([a, b, c]).toEqual([0, 40, 80]);
  expect(container.firstChild).toBe(t.byId('a'));
});

test('each waits in its start state, and no frame has a later one ahead', async () => {
  const frames = await t.record(
    () => [...'abc'].map(t.opacityOf),
    () => t.mount(<Stagger interval={60}>{items('abc', { duration: 100 })}</Stagger>),
  );
  expect([frames[0], frames.at(-1)]).toEqual([
    [0, 0, 0],
    [1, 1, 1],
  ]);
  for (const frame of frames) t.expectFalling(frame);
  for (const index of [0, 1, 2]) t.expectRising(frames.map((frame) => frame[index]));
});

test('the interval comes from the prop, else the variable, and adds to delay', async () => {
  t.css('body { --ap-stagger: .1s }');
  t.mount(<Stagger>{items('ab', { delay: 5 })}</Stagger>);
  t.mount(<Stagger interval={7}>{items('cd')}</Stagger>);
  expect(await delays('abcd')).toEqual([5, 105, 0, 7]);
});

test('max caps the total', async () => {
  t.mount(<Stagger interval={100} max={120} children={items('abcde')} />);
  expect(await delays('abcde')).toEqual([0, 30, 60, 90, 120]);
});

test('what starts later is a new group, and exits are not delayed', async () => {
  const { render } = t.mount(<Stagger>{items('ab')}</Stagger>);
  await delays('ab');
  render(<Stagger>{items('abcd')}</Stagger>);
  expect(await delays('cd')).toEqual([0, 40]);
  t.seek(0.5);
  render(<Stagger>{items('abcd', { show: false })}</Stagger>);
  await t.frames();
  expect([...'abcd'].map(delayOf)).toEqual([0, 0, 0, 0]);
});

test('your own CSS waits its turn in beforeEnter, and no timer outlives it', async () => {
  const activity = t.watchActivity();
  const { unmount } = t.mount(
    <Stagger interval={t.LONG} max={Infinity}>
      <Transition id="a" />
      <Transition id="b" />
    </Stagger>,
  );
  await t.untilPhase('a', 'entered');
  expect(t.phaseOf('b')).toBe('beforeEnter');
  unmount();
  await t.frames(2);
  expect(activity.live()).toEqual([]);
});

test('with inView, those that come into view together are a group', async () => {
  t.css('#a { margin-bottom: 3000px }');
  t.mount(<Stagger>{items('abc', { inView: true })}</Stagger>);
  expect(await delays('a')).toEqual([0]);
  t.byId('c').scrollIntoView({ block: 'end' });
  expect(await delays('bc')).toEqual([0, 40]);
});

test('inside a parent with inView, the children wait for it', async () => {
  t.mount(
    <FadeIn inView style={{ marginTop: 3000 }}>
      <Stagger>{items('abc')}</Stagger>
    </FadeIn>,
  );
  await t.frames(5);
  expect([...'abc'].map(t.phaseOf)).toEqual(Array(3).fill('beforeEnter'));
  t.byId('c').scrollIntoView({ block: 'end' });
  expect(await delays('abc')).toEqual([0, 40, 80]);
});

test('a bad interval falls back to the default, with a warning', async () => {
  t.mount(<Stagger interval={-1}>{items('ab')}</Stagger>);
  expect(await delays('ab')).toEqual([0, 40]);
  expect(t.takeMessages()).toEqual([expect.stringContaining('Stagger: interval is -1')]);
});
