import { AnimatedLayout, AnimatedList, Collapsible, spring, TransitionConfig } from 'afterpaint';
import { useLayoutEffect } from 'react';
import { beforeEach, expect, test } from 'vitest';
import * as t from '../../support';
import { along, near, seen } from './helpers';

beforeEach(() => t.css('body { margin: 0 }'));

const Box = (props) => <AnimatedLayout id="box" {...t.MANUAL} {...props} />;
const read = () => seen('box');
const at = (left, props = {}) => (
  <Box style={{ marginLeft: left, width: 50, height: 20 }} {...props} />
);

test('it glides to its new place in every painted frame, and leaves nothing', async () => {
  const { render } = t.mount(at(0));
  await t.frames();
  const activity = t.watchActivity();
  const frames = await t.record(
    () => read()[0],
    () => render(at(200, { duration: 150 })),
  );
  expect([frames[0], frames.at(-1), t.animations(), activity.live()]).toEqual([0, 200, [], []]);
  t.expectRising(frames);
});

test('a render on the way restarts nothing, and a new goal starts from where it is seen', async () => {
  const { render } = t.mount(at(0));
  await along(() => render(at(200)), read);
  const playing = t.animations();
  render(at(200));
  await t.afterTheBatch();
  expect([t.animations(), read()[0]]).toEqual([playing, 100]);
  expect(
    await along(
      () => render(at(400)),
      () => read()[0],
    ),
  ).toEqual([100, 250]);
  // Only this plays on the compositor.
  expect(t.animations().map(({ effect }) => effect.composite)).toEqual(['replace']);
});

test('a spring keeps its speed', async () => {
  const props = { easing: spring({ bounce: 0 }), duration: 500_000 };
  const { render } = t.mount(at(0, props));
  const speed = (time) => {
    const [before, after] = [time, time + 1000].map(
      (moment) => ((t.animations()[0].currentTime = moment), read()[0]),
    );
    return after - before;
  };
  await along(() => render(at(500, props)), read, [0]);
  const before = speed(100_000);
  await along(() => render(at(0, props)), read, [0]);
  expect(speed(0) / before).toBeGreaterThan(0.7);
});

const SIZES = [
  { width: 100, height: 40 },
  { width: 300, height: 140 },
];

test.for([
  ['a block', {}, {}, {}],
  ['a block between margins', {}, { marginBottom: 30 }, { marginTop: 16 }],
  ['a block above a margin', {}, {}, { marginTop: 16 }],
  ['a centred block', {}, { margin: '0 auto' }, {}],
  ['a right-to-left block', { direction: 'rtl' }, {}, {}],
  [
    'a centred flex item',
    { display: 'flex', justifyContent: 'center', alignItems: 'center', gap: 8 },
    {},
    {},
  ],
  ['a grid item', { display: 'grid', placeItems: 'end' }, {}, {}],
  ['a box with padding and a border', {}, { padding: 10, border: '2px solid' }, {}],
  ['a box that is fixed to a corner', {}, { position: 'fixed', right: 20, bottom: 20 }, {}],
  [
    'a box centred by a transform',
    {},
    { position: 'fixed', left: '50%', top: '50%', transform: 'translate(-50%,-50%)' },
    {},
  ],
  ['a box with a scrollbar', {}, { overflow: 'scroll' }, {}],
  ['a box in a scaled parent', { scale: '0.5' }, {}, {}],
] as const)(
  '%s resizes in a straight line, unstretched, and moves no neighbour',
  async ([, parent, own, next]) => {
    const ui = (size) => (
      <div style={parent}>
        <Box style={{ ...own, ...SIZES[size], borderRadius: size ? 0 : 12 }}>
          <div id="square" style={{ width: 20, height: 20 }} />
        </Box>
        <div id="next" style={{ width: 30, height: 30, ...next }} />
      </div>
    );
    const { render } = t.mount(ui(0));
    const square = seen('square').slice(2);
    for (const size of [1, 0]) {
      const first = read();
      const look = () => [
        read(),
        seen('next'),
        seen('square').slice(2),
        parseFloat(getComputedStyle(t.byId('box')).borderRadius),
      ];
      const frames = await along(() => render(ui(size)), look, [0, 0.5, 0.9]);
      await t.playToTheEnd();
      const [last, neighbour] = look();
      const expected = [0, 0.5, 0.9].map((share) => [
        first.map((value, i) => value + (last[i] - value) * share),
        neighbour,
        square,
        12 * (size ? 1 - share : share),
      ]);
      expect(frames).toEqual(near(expected));
    }
  },
);

test.for([
  [
    'out of its last child',
    (size) => (
      <Box style={{ width: SIZES[size].width }}>
        <p style={{ margin: '20px 0', height: SIZES[size].height }} />
      </Box>
    ),
  ],
  [
    'out of its parent',
    (size) => (
      <div>
        <Box style={{ marginBottom: 16, ...SIZES[size] }} />
      </div>
    ),
  ],
] as const)('a margin that comes %s moves no neighbour', async ([, content]) => {
  const ui = (size) => (
    <>
      {content(size)}
      <p id="next" style={{ margin: '18px 0', height: 9 }} />
    </>
  );
  const { render } = t.mount(ui(0));
  for (const size of [1, 0]) {
    const way = await along(
      () => render(ui(size)),
      () => seen('next'),
      [0, 0.5, 0.9, 0.999],
    );
    await t.playToTheEnd();
    expect(way).toEqual(near(Array(4).fill(seen('next'))));
  }
});

test('a shape in a scaled drawing starts where it was seen', async () => {
  const ui = (cx) => (
    <svg viewBox="0 0 100 100" width={200}>
      <Box as="circle" r={5} cx={cx} />
    </svg>
  );
  const { render } = t.mount(ui(10));
  expect(
    await along(
      () => render(ui(90)),
      () => read()[0],
    ),
  ).toEqual(near([10, 90]));
});

test('an inline box, which cannot move, is a warning', async () => {
  t.mount(at(0, { as: 'span', children: 'Text' })).render(
    at(100, { as: 'span', children: 'Text' }),
  );
  await t.frames(3);
  expect(t.takeMessages()).toEqual([expect.stringContaining('Give it display: inline-block')]);
});

test("a toolbar's items and text keep their size while it widens", async () => {
  const ui = (count) => (
    <Box style={{ display: 'inline-flex' }}>
      {Array.from({ length: count }, (_, key) => (
        <i key={key} id={`item${key}`} style={{ width: 40, height: 20 }} />
      ))}
      <span id="text">Two words</span>
    </Box>
  );
  const { render } = t.mount(ui(1));
  const sizes = () => [seen('item0').slice(2), seen('text').slice(2)];
  const before = sizes();
  expect(await along(() => render(ui(5)), sizes)).toEqual(near([before, before]));
});

test('a resize that is interrupted goes on from where it is seen', async () => {
  const ui = (size) => <Box style={{ margin: '0 auto', ...SIZES[size] }} />;
  const { render } = t.mount(ui(0));
  const [, halfway] = await along(() => render(ui(1)), read);
  render(ui(1));
  await t.afterTheBatch();
  expect(read()).toEqual(near(halfway));
  expect(await along(() => render(ui(0)), read, [0])).toEqual(near([halfway]));
});

test('one inside another moves once, and by its own way if it has one', async () => {
  const ui = (outer, inner) => (
    <Box id="outer" style={{ marginLeft: outer, width: 300 }}>
      {at(inner)}
    </Box>
  );
  const { render } = t.mount(ui(0, 0));
  expect(
    await along(
      () => render(ui(200, 0)),
      () => read()[0],
    ),
  ).toEqual([0, 100]);
  expect(t.byId('box').getAnimations()).toEqual([]);
  expect(
    await along(
      () => render(ui(0, 100)),
      () => read()[0],
    ),
  ).toEqual([100, 100]);
});

test.for([
  [
    'a row that moves',
    (on) => (
      <AnimatedList {...t.MANUAL}>
        {(on ? ['a', 'b'] : ['b', 'a']).map((key) => (
          <div key={key} style={{ height: 100 }}>
            {key === 'b' && at(0)}
          </div>
        ))}
      </AnimatedList>
    ),
  ],
  [
    'a panel above it',
    (on) => (
      <>
        <Collapsible open={on} {...t.MANUAL} children={<div style={{ height: 100 }} />} />
        {at(0)}
      </>
    ),
  ],
] as const)('it adds nothing to %s', async ([, ui]) => {
  const { render } = t.mount(ui(false));
  await t.frames(2);
  expect(
    await along(
      () => render(ui(true)),
      () => read()[1],
    ),
  ).toEqual(near([0, 50]));
});

test('scrolling is no move, before a render or within its commit', async () => {
  function Page({ top, left }) {
    useLayoutEffect(() => void (t.byId('scroller').scrollTop = top));
    return (
      <div id="scroller" style={{ height: 300, overflow: 'auto' }}>
        <div style={{ padding: '200px 0' }}>{at(left)}</div>
      </div>
    );
  }
  const { render } = t.mount(<Page top={0} left={0} />);
  t.byId('scroller').scrollTop = 50;
  for (const top of [50, 100]) {
    render(<Page top={top} left={0} />);
    await t.afterTheBatch();
    expect(t.animations()).toEqual([]);
  }
  expect(
    await along(
      () => render(<Page top={0} left={80} />),
      () => read().slice(0, 2),
    ),
  ).toEqual([
    [0, 200],
    [40, 200],
  ]);
});

test.for(['fixed', 'sticky'])(
  'a %s box does not go along with a scroll in its commit',
  async (position) => {
    function Page({ top, left }) {
      useLayoutEffect(() => void scrollTo(0, top));
      return (
        <div style={{ height: 3000 }}>
          <div style={{ position, top: 0 }}>{at(left)}</div>
        </div>
      );
    }
    const { render } = t.mount(<Page top={0} left={0} />);
    const way = await along(
      () => render(<Page top={500} left={80} />),
      () => read().slice(0, 2),
    );
    expect(way).toEqual([
      [0, 0],
      [40, 0],
    ]);
  },
);

test.for([
  [
    'under reduced motion',
    (left) => <TransitionConfig reducedMotion="always" children={at(left)} />,
  ],
  ['when it was hidden', (left) => <div hidden={!left} children={at(left)} />],
  ['out of sight', (left) => <div style={{ marginTop: 3000 }} children={at(left)} />],
] as const)('nothing plays %s', async ([, ui]) => {
  t.mount(ui(0)).render(ui(100));
  await t.afterTheBatch();
  expect([read()[0], t.animations()]).toEqual([100, []]);
});

test('it brings out no scrollbar on its way', async () => {
  const ui = (isWide) => (
    <div id="wrapper" style={{ width: isWide ? 600 : 100, overflow: 'auto' }}>
      {at(isWide ? 500 : 0)}
    </div>
  );
  const { render } = t.mount(ui(true));
  const overflow = () => getComputedStyle(t.byId('wrapper')).overflowX;
  expect(await along(() => render(ui(false)), overflow, [0])).toEqual(['hidden']);
  await t.playToTheEnd();
  expect(overflow()).toBe('auto');
});

test('removed on its way, it gives the scrollbar back', async () => {
  const ui = (width, content) => (
    <div id="wrapper" style={{ width, overflow: 'auto' }} children={content} />
  );
  const { render } = t.mount(ui(600, at(500)));
  const overflow = () => getComputedStyle(t.byId('wrapper')).overflowX;
  expect(await along(() => render(ui(100, at(0))), overflow, [0])).toEqual(['hidden']);
  render(ui(100, null));
  expect(await t.inNextFrame(overflow)).toBe('auto');
});

test.for([
  ['shrinks', (on) => <Box style={{ height: on ? 50 : 300 }} />],
  ['moves up', (on) => <div style={{ paddingTop: on ? 0 : 300 }} children={at(0)} />],
] as const)(
  'one that %s brings no scrollbar to a scroller that shrinks with it',
  async ([, content]) => {
    const ui = (on) => (
      <div id="wrapper" style={{ maxHeight: 400, overflow: 'auto' }} children={content(on)} />
    );
    const { render } = t.mount(ui(false));
    const overflow = () => getComputedStyle(t.byId('wrapper')).overflowY;
    expect(await along(() => render(ui(true)), overflow, [0])).toEqual(['hidden']);
    await t.playToTheEnd();
    expect(overflow()).toBe('auto');
  },
);

test.for([
  [
    'a panel',
    (on) => <Collapsible open={on} {...t.MANUAL} children={<div style={{ height: 100 }} />} />,
  ],
  [
    'a list',
    (on) => <AnimatedList {...t.MANUAL} children={on && <div key="a" style={{ height: 100 }} />} />,
  ],
] as const)('it leaves its size to %s inside it', async ([, content]) => {
  const ui = (on) => (
    <>
      <Box>
        <div style={{ height: 20 }} />
        {content(on)}
      </Box>
      <div id="next" />
    </>
  );
  const { render } = t.mount(ui(false));
  await t.frames(2);
  const look = () => [read()[3], seen('next')[1]];
  expect(await along(() => render(ui(true)), look)).toEqual(
    near([
      [20, 20],
      [70, 70],
    ]),
  );
});

test('as the row of a list that reorders, it moves once', async () => {
  const ui = (keys) => (
    <AnimatedList {...t.MANUAL}>
      {[...keys].map((key) => (
        <Box key={key} id={key} style={{ height: 50 }} />
      ))}
    </AnimatedList>
  );
  const { render } = t.mount(ui('ab'));
  await t.frames(2);
  expect(
    await along(
      () => render(ui('ba')),
      () => seen('a')[1],
    ),
  ).toEqual(near([0, 25]));
});
