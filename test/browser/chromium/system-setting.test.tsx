import { SlideIn, TransitionConfig, useReducedMotion } from 'afterpaint';
import { expect, test } from 'vitest';
import { cdp } from 'vitest/browser';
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

test('print media shows what waits to be scrolled into view', async () => {
  t.mount(<SlideIn id="box" inView style={{ marginTop: 5000 }} />);
  await t.frames(3);
  expect(t.opacityOf('box')).toBe(0);
  t.onCleanUp(() => void cdp().send('Emulation.setEmulatedMedia', { media: '' }));
  await cdp().send('Emulation.setEmulatedMedia', { media: 'print' });
  await t.untilPhase('box', 'entered');
  expect(t.opacityOf('box')).toBe(1);
});
