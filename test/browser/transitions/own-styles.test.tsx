import { FadeIn, ScaleIn, SlideIn } from 'afterpaint';
import { expect, test } from 'vitest';
import * as t from '../../support';

const BOX = '#box { position: fixed; left: 300px; top: 200px; width: 100px; height: 100px }';
const centre = () => {
  const { x, y, width, height } = t.rectOf('box');
  return [x + width / 2, y + height / 2];
};
const near = (...values) => values.map((value) => expect.closeTo(value, 1));

test('a fade ends at the opacity that the element has', async () => {
  t.mount(<FadeIn id="box" style={{ opacity: 0.6 }} {...t.MANUAL} />);
  await t.untilPhase('box', 'entering');
  t.seek(0.5);
  expect(t.opacityOf('box')).toBeCloseTo(0.3);
  t.finish();
  await t.settled();
  expect(t.byId('box').style.opacity).toBe('0.6');
});

const CENTRING = ['translate: -50% -50%', 'transform: translate(-50%, -50%)'];

test.for(CENTRING)('a box centred with "%s" slides only by the distance', async (rule) => {
  t.css(`${BOX} #box { ${rule} }`);
  const { render } = t.mount(<SlideIn id="box" distance={20} {...t.MANUAL} />);
  await t.untilPhase('box', 'entering');
  t.seek(0);
  expect(centre()).toEqual(near(300, 220));
  t.seek(0.5);
  expect(centre()).toEqual(near(300, 210));
  render(<SlideIn id="box" distance={20} show={false} {...t.MANUAL} />);
  await t.frames();
  t.seek(0.5);
  expect(centre()).toEqual(near(300, 215));
});

test.for(CENTRING)('a box centred with "%s" stays centred as it scales', async (rule) => {
  t.css(`${BOX} #box { ${rule} }`);
  t.mount(<ScaleIn id="box" scale={0.5} {...t.MANUAL} />);
  await t.untilPhase('box', 'entering');
  for (const [fraction, width] of [
    [0, 50],
    [0.5, 75],
  ]) {
    t.seek(fraction);
    expect([...centre(), t.rectOf('box').width]).toEqual(near(300, 200, width));
  }
});

test.for(['scale: 2', 'transform: scale(2)'])('ScaleIn multiplies "%s"', async (rule) => {
  t.css(`${BOX} #box { ${rule} }`);
  t.mount(<ScaleIn id="box" scale={0.5} {...t.MANUAL} />);
  await t.untilPhase('box', 'entering');
  t.seek(0.5);
  expect(t.rectOf('box').width).toBeCloseTo(150, 1);
});

test('a transition of its own is kept, and the kit sets none of it off', async () => {
  t.css('#box { transition: all 100s }');
  const started = [];
  const { container } = t.mount(<SlideIn id="box" duration={30} />);
  container.addEventListener('transitionrun', (event) => started.push(event.propertyName));
  await t.untilPhase('box', 'entered');
  await t.frames(2);
  expect(started).toEqual([]);
  expect(t.opacityOf('box')).toBe(1);
  expect(getComputedStyle(t.byId('box')).transitionDuration).toBe('100s');
});
