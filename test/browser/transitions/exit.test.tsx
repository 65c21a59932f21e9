import { FadeIn, SlideIn, Transition } from 'afterpaint';
import { expect, test } from 'vitest';
import * as t from '../../support';

const look = () => t.byId('box') && t.opacityOf('box');

test('an exit only falls, and no frame shows the element again before it is gone', async () => {
  const { render } = t.mount(<FadeIn id="box" appear={false} />);
  const frames = await t.record(look, () => render(<FadeIn id="box" show={false} />));
  t.expectFalling(frames.filter((opacity) => opacity !== null));
  expect(frames[0]).toBe(1);
  expect(frames.at(-1)).toBeNull();
});

test('the element is gone in the very frame in which its exit ends', async () => {
  const { render } = t.mount(<FadeIn id="box" appear={false} />);
  render(<FadeIn id="box" show={false} {...t.MANUAL} />);
  await t.frames(2);
  expect(await t.record(look, t.finish)).toEqual([null, null]);
});

test('exitTo is where it leaves to', async () => {
  const props = { id: 'box', from: { translate: '-40px' }, exitTo: { translate: '80px' } };
  const { render } = t.mount(<Transition {...props} appear={false} />);
  const rest = t.rectOf('box').x;
  render(<Transition {...props} {...t.MANUAL} show={false} />);
  await t.frames();
  t.seek(0.5);
  expect(t.rectOf('box').x - rest).toBeCloseTo(40);
});

test('keepMounted keeps node and state, out of layout even against a display class', async () => {
  t.css('.row { display: flex }');
  const ui = (show) => (
    <SlideIn id="box" className="row" show={show} keepMounted duration={30}>
      <input id="field" />
    </SlideIn>
  );
  const { render } = t.mount(ui(true));
  await t.settled();
  const field = t.byId('field') as HTMLInputElement;
  field.value = 'draft';

  const shown = () => (t.byId('box').getClientRects().length ? t.opacityOf('box') : 0);
  t.expectFalling(await t.record(shown, () => render(ui(false))));
  expect(t.phaseOf('box')).toBe('exited');
  expect(t.byId('box').hidden).toBe(true);
  expect(t.byId('box').getClientRects()).toHaveLength(0);

  const frames = await t.record(shown, () => render(ui(true)));
  expect(frames[0]).toBe(0);
  t.expectRising(frames);
  expect(t.byId('field')).toBe(field);
  expect(field.value).toBe('draft');
  expect(getComputedStyle(t.byId('box')).display).toBe('flex');
});
