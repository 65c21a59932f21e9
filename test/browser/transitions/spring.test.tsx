import { FadeIn, SlideIn, spring } from 'afterpaint';
import { expect, test } from 'vitest';
import * as t from '../../support';

const offset = () => t.rectOf('box').y - t.byId('box').offsetTop;
function offsetAt(time) {
  const [animation] = t.animations();
  animation.pause();
  animation.currentTime = time;
  return offset();
}
async function slide(props) {
  const { render } = t.mount(<SlideIn id="box" distance={500} delay={t.LONG} {...props} />);
  await t.untilPhase('box', 'entering');
  t.animations()[0].pause();
  t.animations()[0].effect.updateTiming({ delay: 0 });
  return (next) => render(<SlideIn id="box" distance={500} {...props} {...next} />);
}

// x(t) for x'' + c x' + 100 x = 0, from x = 1 at rest, with t in seconds.
test.for([
  ['under', 12, (s) => Math.exp(-6 * s) * (Math.cos(8 * s) + 0.75 * Math.sin(8 * s))],
  ['critically', 20, (s) => Math.exp(-10 * s) * (1 + 10 * s)],
  ['over', 25, (s) => (4 * Math.exp(-5 * s) - Math.exp(-20 * s)) / 3],
] as const)('%s-damped, it follows the closed-form solution', async ([, damping, exact]) => {
  const easing = spring({ stiffness: 100, damping });
  await slide({ easing });
  const { duration } = t.animations()[0].effect.getTiming();
  expect(duration).toBeCloseTo(easing.duration);
  for (let time = 0; time < easing.duration; time += 13) {
    expect(Math.abs(offsetAt(time) - 500 * exact(time / 1000))).toBeLessThan(0.6);
  }
});

test.for([40, 120, 300])('interrupted at %dms, it keeps position and velocity', async (time) => {
  const update = await slide({ easing: spring({ stiffness: 100, damping: 10 }) });
  for (const show of [false, true]) {
    const ahead = offsetAt(time + 2);
    const now = offsetAt(time);
    update({ show });
    await Promise.resolve();
    expect(offsetAt(0)).toBeCloseTo(now, 0);
    const [before, after] = [(ahead - now) / 2, (offsetAt(2) - offsetAt(0)) / 2];
    expect(Math.sign(after)).toBe(Math.sign(before));
    // The new target pulls on it from the first moment, and the easing is sampled.
    expect(Math.abs(after - before)).toBeLessThan(0.3);
  }
});

test('an exit that has carried a velocity still ends', async () => {
  const update = await slide({ easing: spring({ duration: 150, bounce: 0.5 }) });
  offsetAt(20);
  update({ show: false });
  await t.settled();
  expect(t.byId('box')).toBeNull();
});

test('its own duration wins over the variable, and the prop over that', async () => {
  t.css('body { --ap-duration: 1ms }');
  const easing = spring({ duration: 700 });
  t.mount(<FadeIn easing={{ enter: easing }} />);
  t.mount(<FadeIn easing={easing} duration={900} />);
  await Promise.resolve();
  expect(t.animations().map(({ effect }) => effect.getTiming().duration)).toEqual([700, 900]);
});

test('its string form works in --ap-easing', async () => {
  const bouncy = spring({ bounce: 0.6 });
  t.css(`body { --ap-easing: ${bouncy}; --ap-duration: ${bouncy.duration}ms }`);
  await slide({});
  const offsets = Array.from({ length: 50 }, (_, i) => offsetAt(i * 10));
  expect(Math.min(...offsets)).toBeLessThan(-100);
});
