import {
  AnimatedList,
  Collapsible,
  FadeIn,
  Presence,
  SlideIn,
  Stagger,
  Transition,
} from 'afterpaint';
import { recordFrames } from 'afterpaint/testing';
import { describe, expect, test } from 'vitest';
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

describe('exits', () => {
  const exitDelays = (ids) => t.frames(2).then(() => [...ids].map(delayOf));

  test('delay takes one for each direction, and the element is whole until its own has passed', async () => {
    const ui = (show) =>
      items('a', { show, appear: false, duration: 100, delay: { exit: t.LONG } });
    t.mount(ui(true)).render(ui(false));
    expect(await recordFrames(() => t.opacityOf('a'), { frames: 12 })).toEqual(Array(12).fill(1));
    expect([t.phaseOf('a'), t.byId('a').inert]).toEqual(['exiting', true]);
    await t.playToTheEnd();
    expect(t.byId('a')).toBe(null);
  });

  test('a single delay is for the entrance, and the theme has one for exits', async () => {
    t.css('#b, #c { --ap-exit-delay: .3s } #a { --ap-delay: 1s }');
    const ui = (show) => [
      items('ab', { show, appear: false, delay: 50 }),
      <Collapsible key="c" id="c" open={show} {...t.MANUAL} children="Text" />,
    ];
    t.mount(ui(true)).render(ui(false));
    expect(await exitDelays('abc')).toEqual([0, 300, 300]);
  });

  test('an entrance that turns back does not wait', async () => {
    const ui = (show) => (
      <Stagger interval={{ exit: 70 }}>{items('ab', { show, delay: { exit: 500 } })}</Stagger>
    );
    const { render } = t.mount(ui(true));
    await delays('ab');
    t.seek(0.5);
    render(ui(false));
    expect(await exitDelays('ab')).toEqual([0, 0]);
  });

  test('they take turns in DOM order, whatever plays them, and their parent waits', async () => {
    t.css('#d { transition: opacity 1000s } #d[data-phase=exiting] { opacity: 0 }');
    const ui = (open) => (
      <Presence appear={false}>
        {open && (
          <Stagger interval={{ enter: 10, exit: 70 }}>
            <Collapsible id="a" {...t.MANUAL} children="Text" />
            {items('bc')}
            <Transition id="d" />
          </Stagger>
        )}
      </Presence>
    );
    const { render, container } = t.mount(ui(true));
    await t.frames();
    render(ui(false));
    expect(await exitDelays('abcd')).toEqual([0, 70, 140, 210]);
    await t.playToTheEnd();
    expect(container.innerHTML).toBe('');
  });

  test('no frame has a later row ahead', async () => {
    const ui = (ids) => (
      <AnimatedList stagger={{ exit: 60 }} duration={100} style={{ height: 99 }}>
        {[...ids].map((id) => (
          <p key={id} id={id} children={id} />
        ))}
      </AnimatedList>
    );
    const { render } = t.mount(ui('abc'));
    const frames = await t.record(
      () => [...'abc'].map((id) => (t.byId(id) ? t.opacityOf(id) : 0)),
      () => render(ui('')),
    );
    for (const frame of frames) t.expectRising(frame);
    expect([frames[0], frames.at(-1), frames.some(([a, , c]) => a < c)]).toEqual([
      [1, 1, 1],
      [0, 0, 0],
      true,
    ]);
  });
});

describe('inView', () => {
  const group = (inView: unknown = true) => (
    <div style={{ padding: '2000px 0' }}>
      <Stagger inView={inView as boolean}>
        {items('ab', { style: { height: 1000 } })}
        <SlideIn id="c" from="left" distance="200vw" {...t.MANUAL} children="Text" />
        <FadeIn id="own" show appear={false} />
      </Stagger>
    </div>
  );
  const phases = () => t.distinct([...'abc'].map(t.phaseOf));

  test.for(['a', 'c'])('all wait unseen, and start in turn when %s is scrolled to', async (id) => {
    t.mount(group());
    await t.frames(6);
    expect([phases(), [...'abc'].map(t.opacityOf), t.phaseOf('own')]).toEqual([
      ['beforeEnter'],
      [0, 0, 0],
      'entered',
    ]);
    t.byId(id).scrollIntoView();
    expect(await delays('abc')).toEqual([0, 40, 80]);
  });

  test('server HTML is visible, and what nobody has seen gets its entrance', async () => {
    const { hydrate } = t.serve(group({ amount: 0.1 }));
    expect([...'abc'].map(t.opacityOf)).toEqual([1, 1, 1]);
    await hydrate();
    await t.until(() => `${phases()}` === 'beforeEnter');
    await t.frames(3);
    t.byId('a').scrollIntoView();
    expect(await delays('abc')).toEqual([0, 40, 80]);
  });

  test('no observer outlasts it', async () => {
    const activity = t.watchActivity();
    const { unmount } = t.mount(group());
    await t.frames(4);
    unmount();
    await t.frames(2);
    expect(activity.live()).toEqual([]);
  });
});
