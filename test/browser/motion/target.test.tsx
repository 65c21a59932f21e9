import { spring, Transition, TransitionConfig, useEnterExit } from 'afterpaint';
import { forwardRef } from 'react';
import { describe, expect, test } from 'vitest';
import * as t from '../../support';
import { along, near, seen } from './helpers';

const box = (to, props = {}) => (
  <div style={{ position: 'absolute', left: 0, top: 0, width: 200 }}>
    <Transition id="box" to={to} {...t.MANUAL} {...props}>
      <div style={{ height: 40 }} />
    </Transition>
  </div>
);
const width = () => t.rectOf('box').width;
const height = () => t.rectOf('box').height;
const left = () => t.rectOf('box').left;
const opacity = () => t.opacityOf('box') * 100;

async function start(ui) {
  const app = t.mount(ui);
  await t.untilPhase('box', 'entered');
  return app.render;
}

test('with no from there is no entrance, and the server renders the style', async () => {
  const { hydrate } = t.serve(box({ width: '25%', x: 8 }));
  expect([width(), left()]).toEqual([50, 8]);
  await hydrate();
  t.cleanUp();
  const frames = await t.record(width, () => t.mount(box({ width: '25%' })));
  expect([t.distinct(frames), t.animations()]).toEqual([[50], []]);
});

test.for([
  ['a share', { width: '0%' }, { width: '50%' }, width, [0, 50, 100]],
  ['pixels to a share', { width: 20 }, { width: '50%' }, width, [20, 60, 100]],
  ['zero to auto', { height: 0 }, { height: 'auto' }, height, [0, 20, 40]],
  ['auto to zero', { height: 'auto' }, { height: 0 }, height, [40, 20, 0]],
  ['a limit to none', { maxHeight: 0 }, { maxHeight: 'none' }, height, [0, 20, 40]],
  ['numbers as text', { width: '20' }, { width: '100' }, width, [20, 60, 100]],
  ['x', { x: 0 }, { x: 100 }, left, [0, 50, 100]],
  ['scale', { scale: 1 }, { scale: 0.5 }, width, [200, 150, 100]],
  ['scaleX', { scaleX: 0 }, { scaleX: 1 }, width, [0, 100, 200]],
  ['a turn', { rotate: 0 }, { rotate: 180 }, width, [200, 40, 200]],
  ['a property that is new', {}, { opacity: 0.5 }, opacity, [100, 75, 50]],
  ['a property that is dropped', { x: 100 }, undefined, left, [100, 50, 0]],
] as const)(
  '%s glides, turns back from where it is seen, and leaves nothing',
  async ([, a, b, read, [first, middle, last]]) => {
    const render = await start(box(a));
    const activity = t.watchActivity();
    expect(await along(() => render(box(b)), read)).toEqual(near([first, middle]));
    expect(await along(() => render(box(a)), read, [0])).toEqual(near([middle]));
    expect(await along(() => render(box(b)), read, [0])).toEqual(near([middle]));
    await t.playToTheEnd();
    expect([read(), t.animations(), activity.live()]).toEqual([near(last), [], []]);
  },
);

test('a render with the same target, or a change of another property, restarts nothing', async () => {
  const render = await start(box({ x: 0, opacity: 1 }));
  await along(() => render(box({ x: 100, opacity: 1 })), left);
  const [move] = t.animations();
  render(box({ x: 100, opacity: 0.5 }));
  await t.afterTheBatch();
  expect([t.animations()[0], t.animations().length, left()]).toEqual([move, 2, 50]);
});

test.for([
  [{ x: 0 }, { x: 500 }, left],
  [{ width: 0 }, { width: 500 }, width],
  [{ width: 0 }, { width: '90%' }, width],
  [{ width: 20 }, { width: '90%' }, width],
] as const)('a spring keeps its speed between %o and %o', async ([a, b, read]) => {
  const props = { easing: spring({ bounce: 0 }), duration: 500_000 };
  const render = await start(box(a, props));
  const speed = (time) => {
    const [before, after] = [time, time + 1000].map(
      (moment) => ((t.animations()[0].currentTime = moment), read()),
    );
    return after - before;
  };
  await along(() => render(box(b, props)), read, [0]);
  const before = speed(100_000);
  await along(() => render(box(a, props)), read, [0]);
  expect(speed(0) / before).toBeGreaterThan(0.7);
});

test('from is the other end of a property that to sets, and a change on the way in does not jump', async () => {
  const ui = (x) => box({ x }, { from: { x: -100 } });
  const { render } = t.mount(ui(100));
  await t.untilPhase('box', 'entering');
  expect([0, 0.5].map((fraction) => (t.seek(fraction), left()))).toEqual([-100, 0]);
  expect(await along(() => render(ui(300)), left, [0])).toEqual(near([0]));
  await t.playToTheEnd();
  expect([left(), t.phaseOf('box')]).toEqual([300, 'entered']);
});

describe.for([
  ['translate', '-50% -50%'],
  ['transform', 'translate(-50%, -50%)'],
])('a box that is centred by its %s', ([property, value]) => {
  const CENTRED = `.centred { ${property}: ${value} } #box { position: absolute; width: 200px }`;
  const read = () => seen('box');

  describe.for([
    ['a class', CENTRED, { className: 'centred' }],
    [
      'a class with a transition',
      `${CENTRED} #box { transition: all 1000s linear }`,
      { className: 'centred' },
    ],
    ['its style', '', { style: { [property]: value } }],
  ] as const)('in %s', ([, css, props]) => {
    test.for([
      [{ y: 0 }, { y: 20 }, [-100, -10, 200, 40]],
      [{ scaleX: 1 }, { scaleX: 2 }, [-150, -20, 300, 40]],
      [{ scale: 1 }, { scale: 2 }, [-150, -30, 300, 60]],
      [{ rotate: 0 }, { rotate: 180 }, [-20, -100, 40, 200]],
      [undefined, { x: 20 }, [-90, -20, 200, 40]],
    ] as const)('stays so from %o to %o', async ([a, b, halfway]) => {
      t.css(css);
      const { render } = t.mount(box(a, props));
      const centred = [-100, -20, 200, 40];
      expect(await t.inNextFrame(read)).toEqual(near(centred));
      await t.untilPhase('box', 'entered');
      expect(t.animations()).toEqual([]);
      expect(await along(() => render(box(b, props)), read)).toEqual(near([centred, halfway]));
      t.seek(0.99999);
      const last = read();
      await t.playToTheEnd();
      expect(read()).toEqual(near(last));
    });
  });

  test('enters by the offset that is asked for', async () => {
    t.css(CENTRED);
    t.mount(box({ y: 0, scaleX: 1 }, { className: 'centred', from: { y: 20, scaleX: 0.5 } }));
    expect(await t.inNextFrame(read)).toEqual(near([-50, 0, 100, 40]));
    await t.untilPhase('box', 'entering');
    t.seek(0.5);
    expect(read()).toEqual(near([-75, -10, 150, 40]));
  });

  test('is not any more once the class is gone', async () => {
    t.css(CENTRED);
    const render = await start(box({ x: 10, scaleX: 1 }, { className: 'centred' }));
    render(box({ x: 10, scaleX: 1 }));
    expect(await t.inNextFrame(read)).toEqual(near([10, 0, 200, 40]));
  });
});

test("a slower CSS transition does not outlast a glide, and the user's others still play", async () => {
  t.css('#box { transition: all 9000s } .red { color: red }');
  const render = await start(box({ width: 20, padding: 0 }));
  render(box({ width: 100, padding: 4 }, { className: 'red' }));
  await t.afterTheBatch();
  const transitions = t
    .animations()
    .flatMap((each) => (each as CSSTransition).transitionProperty ?? []);
  expect([
    transitions.includes('color'),
    transitions.filter((name) => /width|padding/.test(name)),
  ]).toEqual([true, []]);
});

test("the start state of the user's own CSS is not taken for its transform, and still plays", async () => {
  t.css(
    '#box { transition: all 1000s linear } [data-phase=beforeEnter] { transform: translateX(80px); opacity: 0 }',
  );
  t.mount(box({ scale: 1 }));
  expect(await t.inNextFrame(() => [left(), opacity()])).toEqual([80, 0]);
  await t.untilPhase('box', 'entering');
  await t.frames();
  t.seek(0.5);
  expect([left(), opacity()]).toEqual(near([40, 50]));
  await t.playToTheEnd();
  expect(left()).toBe(0);
});

test('a centring transform counts while it is focused', async () => {
  t.css('#box { position: absolute; width: 200px; transform: translate(-50%, -50%) }');
  const render = await start(box(undefined, { tabIndex: 0 }));
  t.byId('box').focus();
  const way = await along(() => render(box({ scale: 2 }, { tabIndex: 0 })), left);
  expect(way).toEqual(near([-100, -150]));
});

test('a transform that it has only while it is focused is not kept', async () => {
  t.css('#box:focus { transform: translateX(9px) }');
  const render = await start(box({ scale: 1 }, { tabIndex: 0 }));
  t.byId('box').focus();
  render(box({ scale: 1 }, { tabIndex: 0, className: 'chosen' }));
  await t.frames();
  t.byId('box').blur();
  expect(left()).toBe(0);
});

test('a CSS animation is not taken for a transform of its own', async () => {
  t.css('#box { animation: away 1000s } @keyframes away { from { transform: translateX(99px) } }');
  t.mount(box({ scaleY: 2 }));
  await t.frames(2);
  await t.playToTheEnd();
  expect(seen('box')).toEqual(near([0, -20, 200, 80]));
});

test('a scale in from plays beside a transform in to', async () => {
  t.mount(box({ scaleY: 2 }, { from: { scale: 0 } }));
  await t.untilPhase('box', 'entering');
  t.seek(0.5);
  expect(seen('box').slice(2)).toEqual(near([100, 40]));
});

test('a variable glides once it is registered, and is a warning before', async () => {
  const ui = (name, value) => box({ [name]: value }, { style: { width: `var(${name})` } });
  const render = await start(ui('--loose', '0px'));
  await along(() => render(ui('--loose', '100px')), width);
  expect(t.takeMessages()).toEqual([expect.stringContaining('@property --loose')]);
  t.cleanUp();
  t.css("@property --typed { syntax: '<length>'; inherits: true; initial-value: 0px }");
  const renderTyped = await start(ui('--typed', '0px'));
  expect(await along(() => renderTyped(ui('--typed', '100px')), width)).toEqual(near([0, 50]));
});

test('under reduced motion only the fade glides', async () => {
  const ui = (to) => <TransitionConfig reducedMotion="always" children={box(to)} />;
  const render = await start(ui({ x: 0, opacity: 1 }));
  const frames = await along(
    () => render(ui({ x: 100, opacity: 0 })),
    () => [left(), opacity()],
  );
  expect(frames).toEqual([
    [100, 100],
    [100, 50],
  ]);
});

test('useEnterExit takes it, with the time of the theme', async () => {
  t.css('body { margin: 0; --ap-duration: 1000s; --ap-easing: linear }');
  function Bar({ x }) {
    return <div id="box" {...useEnterExit(true, { to: { x } }).props} />;
  }
  const render = await start(<Bar x={0} />);
  expect(await along(() => render(<Bar x={100} />), left)).toEqual([0, 50]);
});

test('a bad value is one warning, and the rest works', async () => {
  await start(box({ x: 10, width: NaN }));
  expect([left(), width()]).toEqual([10, 200]);
  expect(t.takeMessages()).toEqual([expect.stringContaining('to.width is NaN')]);
});

test('an easing in it is a warning, and stops no glide', async () => {
  const render = await start(box({ x: 0 }));
  expect(await along(() => render(box({ x: 100, easing: 'fast' })), left)).toEqual([0, 50]);
  expect(t.takeMessages()).toEqual([expect.stringContaining('to.easing is "fast"')]);
});

test.for(['/about', { pathname: '/about' }])("a link's own to, %o, reaches the link", (to) => {
  const Link = forwardRef<HTMLAnchorElement, { to }>(function Link({ to, ...props }, ref) {
    return <a ref={ref} href={to.pathname ?? to} {...props} />;
  });
  t.mount(box(to, { as: Link, from: { opacity: 0 } }));
  expect([t.byId('box').getAttribute('href'), t.byId('box').getAttribute('style')]).toEqual([
    '/about',
    null,
  ]);
});

test('the name of a variant is one warning', () => {
  t.mount(box('visible'));
  expect(t.takeMessages()).toEqual([expect.stringContaining('to is "visible"')]);
});

test.for([
  ['backgroundColor', 'oklch(0.6 0.2 20)', 'oklch(0.7 0.15 250)'],
  ['color', 'hsl(10 80% 50%)', 'hsl(250 80% 50%)'],
  ['filter', 'blur(2px) hue-rotate(0.1turn)', 'blur(0.5rem) hue-rotate(200deg)'],
  ['boxShadow', '0 0 2px hsl(0 90% 50%)', '0 9px 20px hsl(200 90% 50%)'],
])('a %s that is turned back sets off from what is shown', async ([name, first, second]) => {
  const ui = (value) => <Transition id="box" appear={false} to={{ [name]: value }} {...t.MANUAL} />;
  const shown = () => getComputedStyle(t.byId('box'))[name];
  const look = () =>
    shown()
      .match(/-?[\d.]+/g)
      .map(Number);
  const { render } = t.mount(ui(first));
  const [halfway] = await along(() => render(ui(second)), look, [0.5]);
  const [turned] = await along(() => render(ui(first)), look, [0]);
  expect(turned).toEqual(halfway.map((value) => expect.closeTo(value, 2)));
});

test.for([
  { x: 0 },
  { x: '0%', y: 0, scale: 1, rotate: 0 },
  { scaleX: 1, skewY: 0 },
  { filter: 'blur(0px)' },
])('at rest, %j does not hold a fixed child, in server HTML too', async (to) => {
  const ui = (now) => (
    <Transition id="box" to={now} {...t.MANUAL} style={{ margin: 50, height: 10 }}>
      <div id="layer" style={{ position: 'fixed', inset: 0 }} />
    </Transition>
  );
  const { hydrate } = t.serve(ui(to));
  expect(t.rectOf('layer').height).toBe(innerHeight);
  const render = await hydrate();
  for (const now of [{ x: 40 }, to]) {
    render(ui(now));
    await t.playToTheEnd();
  }
  expect(t.rectOf('layer').height).toBe(innerHeight);
});

test.for([
  ['backgroundImage', 'linear-gradient(red, blue)', 'radial-gradient(blue, lime)'],
  ['textAlign', 'left', 'right'],
])('%s cannot glide, and changes at once with a warning', async ([name, first, second]) => {
  const render = await start(box({ [name]: first, opacity: 1 }));
  render(box({ [name]: second, opacity: 0 }));
  await t.afterTheBatch();
  t.seek(0.25);
  const atFirst = getComputedStyle(t.byId('box'))[name];
  expect(opacity()).toBe(75);
  await t.playToTheEnd();
  expect(atFirst).toBe(getComputedStyle(t.byId('box'))[name]);
  expect(t.takeMessages()).toEqual([expect.stringContaining(`to.${name} cannot glide`)]);
});

test('a path is drawn from its bare data, and glides where the browser can', async () => {
  const ui = (x) => (
    <svg
      children={<Transition as="path" id="line" to={{ d: `M0 0\n L${x} 10` }} {...t.MANUAL} />}
    />
  );
  const width = () => (t.byId('line') as unknown as SVGPathElement).getBBox().width;
  const { render } = t.mount(ui(10));
  expect(await t.inNextFrame(width)).toBe(10);
  render(ui(50));
  await t.frames();
  t.seek(0.5);
  expect(width()).toBe(CSS.supports('d', 'path("M0 0")') ? 30 : 50);
  await t.playToTheEnd();
  expect(width()).toBe(50);
});
