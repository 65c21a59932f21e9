import { spring } from 'afterpaint';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const pointsOf = (easing) => String(easing).slice('linear('.length, -1).split(',').map(Number);

test('any duration and bounce run from 0 to 1 in that time, and overshoot only with bounce', () => {
  const bounce = fc.integer({ min: -90, max: 90 }).map((percent) => percent / 100);
  fc.assert(
    fc.property(fc.integer({ min: 50, max: 5000 }), bounce, (duration, bounce) => {
      const easing = spring({ duration, bounce });
      const points = pointsOf(easing);
      expect([easing.duration, points[0], points.at(-1)]).toEqual([duration, 0, 1]);
      expect(Math.abs(points.at(-2) - 1)).toBeLessThan(0.002);
      if (bounce <= 0) expect(Math.max(...points)).toBe(1);
      if (bounce >= 0.2) expect(Math.max(...points)).toBeGreaterThan(1.01);
    }),
    { seed: 1 },
  );
});

test.for([
  { damping: 0 },
  { damping: -1 },
  { damping: 0.001 },
  { stiffness: 0 },
  { stiffness: NaN },
  { mass: 0 },
  { mass: -1, stiffness: -1 },
  { bounce: 1 },
  { bounce: -1 },
  { duration: 0 },
  { duration: Infinity },
])('%o never settles, and says so', (options) => {
  const [[name, value]] = Object.entries(options);
  expect(() => spring(options)).toThrow(
    new RegExp(`spring\\(\\{ ${name}: ${value}.* does not settle.* Give it`),
  );
});

test('its data survives the way from a Server Component', () => {
  const easing = spring();
  expect({ ...easing }).toEqual({ duration: 500, easing: String(easing) });
});
