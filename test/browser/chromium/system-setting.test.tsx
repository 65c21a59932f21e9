import { SlideIn, TransitionConfig, useReducedMotion } from 'afterpaint';
import { expect, test } from 'vitest';
import * as t from '../../support';
import { preferReducedMotion } from './devtools';

test('the system setting reduces motion by default, and useReducedMotion follows it', async () => {
  const Report = () => String(useReducedMotion());
  const { container } = t.mount(<Report />);
  expect(container.textContent).toBe('false');
  await preferReducedMotion('reduce');
  await t.until(() => container.textContent === 'true');

  t.mount(
    <>
      <SlideIn id="follows" />
      <TransitionConfig reducedMotion="never" children={<SlideIn id="never" />} />
    </>,
  );
  await Promise.resolve();
  const offset = (id) => Math.round(t.rectOf(id).y - t.byId(id).offsetTop);
  expect([offset('follows'), offset('never'), t.opacityOf('follows')]).toEqual([0, 16, 0]);
});
