import { FadeIn, ScaleIn, SharedElement, TransitionConfig, spring } from 'afterpaint';
import { beforeEach, expect, test } from 'vitest';
import * as t from '../../support';

const PLACES = {
  small: { left: 20, top: 30, width: 50, height: 40 },
  large: { left: 320, top: 130, width: 250, height: 100 },
  wide: { left: 600, top: 10, width: 300, height: 10 },
};
const at = (place, props = {}) => (
  <SharedElement
    key={place}
    id={place}
    name="photo"
    {...t.MANUAL}
    {...props}
    style={{ position: 'absolute', ...PLACES[place], ...props.style }}
  />
);
const seen = (id) => {
  const { left, top, width, height } = t.rectOf(id);
  return { left, top, width, height };
};
const near = (box) =>
  Object.fromEntries(Object.entries(box).map(([key, value]) => [key, expect.closeTo(value, 0)]));

// What the last test removed can be travelled from until the next paint.
beforeEach(() => t.frames(2));

/** Makes the change, and puts what it started at its first moment. */
async function change(render, ui) {
  render(ui);
  await t.frames();
  t.seek(0);
}

test('it starts on the element that it replaces, and travels to its own place', async () => {
  const activity = t.watchActivity();
  const { render } = t.mount(at('small'));
  await t.frames();
  expect(t.animations()).toEqual([]);
  const frames = await t.record(
    () => seen('large'),
    () => render(at('large', { duration: 150 })),
  );
  expect([frames[0], frames.at(-1)]).toEqual([near(PLACES.small), PLACES.large]);
  t.expectRising(frames.map((frame) => frame.left));
  t.expectRising(
    frames.map((frame) => frame.width),
    0.01,
  );
  expect([t.animations(), activity.live()]).toEqual([[], []]);
});

test('interrupted, the next one starts where the last was seen', async () => {
  const { render } = t.mount(at('small'));
  await change(render, at('large'));
  t.seek(0.5);
  const halfway = { left: 170, top: 80, width: 150, height: 70 };
  expect(seen('large')).toEqual(near(halfway));
  await change(render, at('wide'));
  expect(seen('wide')).toEqual(near(halfway));
});

test('with a spring it keeps its velocity', async () => {
  const props = {
    easing: spring({ bounce: 0 }),
    duration: 500_000,
    style: { top: 0, width: 9, height: 9 },
  };
  const { render } = t.mount(at('small', props));
  await change(render, at('large', props));
  const speed = (id, time) => {
    const [before, after] = [time, time + 2000].map((moment) => {
      t.byId(id).getAnimations()[0].currentTime = moment;
      return t.rectOf(id).left;
    });
    return after - before;
  };
  const before = speed('large', 120_000);
  await change(render, at('small', props));
  expect(before).toBeGreaterThan(1);
  expect(speed('small', 0)).toBeGreaterThan(before / 2);
});

test('it starts right when the same commit moves the old one before removing it', async () => {
  const ui = (isOpen) => (
    <>
      <div>
        {isOpen && <SharedElement id="hero" name="a" {...t.MANUAL} style={{ height: 300 }} />}
      </div>
      <div>
        {!isOpen && <SharedElement id="thumb" name="a" style={{ width: 40, height: 40 }} />}
      </div>
    </>
  );
  const { render } = t.mount(ui(false));
  await t.frames();
  const before = seen('thumb');
  await change(render, ui(true));
  expect(seen('hero')).toEqual(near(before));
});

test.for([
  ['a scaled ancestor', (ui) => <div style={{ scale: '0.5', height: 400 }}>{ui}</div>, {}],
  ['a transform of its own', (ui) => ui, { transform: 'translate(-50%, -50%) scale(1.5)' }],
  ['an origin of its own', (ui) => ui, { transformOrigin: 'right top' }],
] as const)('it starts right with %s', async ([, wrap, style]) => {
  const { render } = t.mount(wrap(at('small', { style })));
  const before = seen('small');
  await change(render, wrap(at('large', { style })));
  expect(seen('large')).toEqual(near(before));
});

test('it starts right inside a transition that is entering', async () => {
  const { render } = t.mount(at('small'));
  const frames = await t.record(
    () => seen('large'),
    () => render(<ScaleIn scale={0.5} children={at('large', { duration: 50 })} />),
  );
  expect(frames[0]).toEqual(near(PLACES.small));
});

test('one in a leaving transition hands over, is hidden, and takes over again if it returns', async () => {
  const ui = (isOpen) => (
    <>
      {!isOpen && at('small')}
      <FadeIn show={isOpen} appear={false} {...t.MANUAL} children={at('large')} />
    </>
  );
  const { render } = t.mount(ui(true));
  await change(render, ui(false));
  expect([seen('small'), t.opacityOf('large')]).toEqual([near(PLACES.large), 0]);
  t.seek(0.5);
  const halfway = seen('small');
  await change(render, ui(true));
  expect([seen('large'), t.opacityOf('large')]).toEqual([near(halfway), 1]);
});

test('the page stays interactive, the traveller included', async () => {
  const { render } = t.mount(at('small'));
  await change(render, at('large'));
  t.seek(0.5);
  expect(document.elementFromPoint(200, 100)).toBe(t.byId('large'));
});

test.for([
  ['has another name', async (render) => render(at('large', { name: 'other' }))],
  ['stays', async (render) => render([at('small'), at('large')])],
  [
    'was removed before the last paint',
    async (render) => (render(null), await t.frames(2), render(at('large'))),
  ],
  [
    'is under reduced motion',
    async (render) => render(<TransitionConfig reducedMotion="always" children={at('large')} />),
  ],
] as const)('nothing travels if the old one %s', async ([, replace]) => {
  const { render } = t.mount(at('small'));
  await t.frames();
  await replace(render);
  await t.frames();
  expect([seen('large'), t.animations()]).toEqual([PLACES.large, []]);
});

test('unmounting on the way leaves nothing running', async () => {
  const activity = t.watchActivity();
  const { render, unmount } = t.mount(at('small'));
  await change(render, at('large'));
  unmount();
  await t.frames(2);
  expect(activity.live()).toEqual([]);
});
