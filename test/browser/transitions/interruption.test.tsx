import { FadeIn, ScaleIn, SlideIn } from 'afterpaint';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import * as t from '../../support';

const durationNow = () => t.animations()[0].effect.getComputedTiming().duration as number;

test.for(['linear', 'ease-in', 'cubic-bezier(.3, 0, .2, 1)', 'steps(10)'])(
  'a reversal continues from the current value with %s, in time scaled to the distance',
  async (easing) => {
    const ui = (show) => <SlideIn id="box" show={show} duration={t.LONG} easing={easing} />;
    const look = () => [t.opacityOf('box'), t.rectOf('box').y];
    const { render } = t.mount(ui(true));
    await t.untilPhase('box', 'entering');

    for (const show of [false, true, false]) {
      t.seek(0.45);
      const [opacity, y] = look();
      render(ui(show));
      await t.frames();
      t.seek(0);
      expect(look()).toEqual([expect.closeTo(opacity, 3), expect.closeTo(y, 1)]);
      expect(durationNow() / t.LONG).toBeCloseTo(show ? 1 - opacity : opacity, 3);
      expect(t.animations()).toHaveLength(1);
    }
  },
);

test('a reversal during an overshoot continues from beyond the end', async () => {
  const props = { id: 'box', distance: 100, duration: t.LONG };
  const easing = 'cubic-bezier(.3, 2, .6, 1)';
  const { render } = t.mount(<SlideIn {...props} easing={easing} />);
  await t.untilPhase('box', 'entering');
  t.seek(0.5);
  const { y } = t.rectOf('box');
  expect(y).toBeLessThan(t.byId('box').offsetTop);
  render(<SlideIn {...props} easing={easing} show={false} />);
  await t.frames();
  t.seek(0);
  expect(t.rectOf('box').y).toBeCloseTo(y, 1);
});

test('a reversal keeps the origin of a scale', async () => {
  t.css('#box { position: fixed; left: 100px; width: 100px; height: 10px }');
  const ui = (show) => <ScaleIn id="box" scale={0} origin="left" show={show} {...t.MANUAL} />;
  const { render } = t.mount(ui(true));
  await t.untilPhase('box', 'entering');
  t.seek(0.8);
  expect(t.rectOf('box')).toMatchObject({ x: 100, width: expect.closeTo(80) });
  render(ui(false));
  await t.frames();
  t.seek(0.5);
  expect(t.rectOf('box')).toMatchObject({ x: 100, width: expect.closeTo(40) });
});

test('hiding before the first paint goes straight to the end', async () => {
  const onPhaseChange = vi.fn();
  const frames = await t.record(
    () => t.phaseOf('box'),
    () => {
      const { render } = t.mount(<FadeIn id="box" onPhaseChange={onPhaseChange} />);
      render(<FadeIn id="box" show={false} onPhaseChange={onPhaseChange} />);
    },
  );
  expect(t.distinct(frames)).toEqual(['unmounted']);
  expect(onPhaseChange.mock.calls.flat()).toEqual(['beforeEnter', 'unmounted']);
});

test('hiding during the delay never shows the element', async () => {
  const { render } = t.mount(<FadeIn id="box" delay={t.LONG} />);
  await t.untilPhase('box', 'entering');
  const frames = await t.record(
    () => (t.byId('box') ? t.opacityOf('box') : 0),
    () => render(<FadeIn id="box" show={false} />),
  );
  expect(t.distinct(frames)).toEqual([0]);
});

test('the end of an interrupted exit does not remove an element that has come back', async () => {
  const onExited = vi.fn();
  const ui = (show) => (
    <FadeIn id="box" show={show} appear={false} {...{ onExited }} {...t.MANUAL} />
  );
  const { render } = t.mount(ui(true));
  const box = t.byId('box');
  render(ui(false));
  await t.frames();
  t.finish();
  render(ui(true));
  await t.frames(3);
  expect(t.byId('box')).toBe(box);
  expect(t.phaseOf('box')).toBe('entering');
  expect(onExited).not.toHaveBeenCalled();
});

test('overlapping exits each get their full time', async () => {
  const ui = (a, b) => (
    <>
      <FadeIn id="a" show={a} appear={false} {...t.MANUAL} />
      <FadeIn id="b" show={b} appear={false} {...t.MANUAL} />
    </>
  );
  const { render } = t.mount(ui(true, true));
  render(ui(false, true));
  await t.frames();
  const [first] = t.animations();
  render(ui(false, false));
  await t.frames();
  first.finish();
  await t.frames(2);
  expect([t.phaseOf('a'), t.phaseOf('b')]).toEqual(['unmounted', 'exiting']);
  expect(durationNow()).toBe(t.LONG);
});

test('after any storm of toggles the DOM matches the last props', async () => {
  const pauses = {
    none: () => undefined,
    microtask: () => Promise.resolve(),
    task: () => new Promise((resolve) => setTimeout(resolve)),
    frame: () => new Promise(requestAnimationFrame),
  };
  const storm = fc.array(fc.constantFrom(...Object.keys(pauses)), { minLength: 1, maxLength: 12 });
  await fc.assert(
    fc.asyncProperty(storm, fc.boolean(), async (steps, keepMounted) => {
      const ui = (show) => <FadeIn id="box" {...{ show, keepMounted }} duration={30} />;
      const { render } = t.mount(ui(false));
      let show = false;
      for (const pause of steps) {
        render(ui((show = !show)));
        if (pause !== 'none') await pauses[pause]();
      }
      await t.settled();
      expect(t.phaseOf('box')).toBe(show ? 'entered' : keepMounted ? 'exited' : 'unmounted');
      if (show) expect(t.byId('box')).toMatchObject({ inert: false, hidden: false });
      expect(t.animations()).toEqual([]);
      t.cleanUp();
    }),
    { seed: 1, numRuns: 30 },
  );
});
