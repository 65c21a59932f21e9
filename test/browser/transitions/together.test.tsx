// Elements that start together with equal keyframes play copies of one effect.
import { FadeIn, Transition } from 'afterpaint';
import { createPortal } from 'react-dom';
import { expect, test } from 'vitest';
import * as t from '../../support';
import { untilStarted } from '../list/list';
import { addIframe } from '../measure/helpers';

test('each resolves the same keyframe by its own direction, font size and variables', async () => {
  const from = { marginInlineStart: '2em', paddingTop: 'var(--room)' };
  const box = (id, style) => <Transition {...{ id, from, style }} {...t.MANUAL} />;
  t.mount(
    <>
      {box('a', { direction: 'ltr', fontSize: 10, '--room': '10px' })}
      {box('b', { direction: 'rtl', fontSize: 20, '--room': '30px' })}
    </>,
  );
  await untilStarted();
  t.seek(0.5);
  const read = (id) => {
    const { marginLeft, marginRight, paddingTop } = getComputedStyle(t.byId(id));
    return [marginLeft, marginRight, paddingTop];
  };
  expect(read('a')).toEqual(['10px', '0px', '5px']);
  expect(read('b')).toEqual(['0px', '20px', '15px']);
});

test('each ends at its own style, and reverses without the others', async () => {
  const ui = (first) => (
    <>
      <FadeIn id="a" show={first} {...t.MANUAL} />
      <FadeIn id="b" style={{ opacity: 0.5 }} {...t.MANUAL} />
    </>
  );
  const { render } = t.mount(ui(true));
  await untilStarted();
  t.seek(0.5);
  expect([t.opacityOf('a'), t.opacityOf('b')]).toEqual([0.5, 0.25]);
  render(ui(false));
  await t.frames();
  t.seek(0.8);
  expect([t.opacityOf('a'), t.opacityOf('b')]).toEqual([expect.closeTo(0.1), expect.closeTo(0.4)]);
});

test('two dialogs that open together each fade their own backdrop', async () => {
  t.mount(
    ['a', 'b'].map((id) => <FadeIn key={id} id={id} as="dialog" ref={t.showModal} {...t.MANUAL} />),
  );
  await untilStarted();
  t.seek(0.5);
  for (const id of ['a', 'b']) {
    const backdrop = Number(getComputedStyle(t.byId(id), '::backdrop').opacity);
    expect([t.opacityOf(id), backdrop]).toEqual([0.5, 0.5]);
  }
});

test('one in an iframe plays on the clock of its own document', async () => {
  const { body } = await addIframe();
  t.mount(
    <>
      <FadeIn {...t.MANUAL} />
      {createPortal(<FadeIn {...t.MANUAL} />, body)}
    </>,
  );
  const framed = body.querySelector('[data-phase]');
  await t.until(() => framed.getAttribute('data-phase') === 'entering');
  const [animation] = framed.getAnimations();
  expect(animation.timeline).toBe(body.ownerDocument.timeline);
  animation.pause();
  animation.currentTime = t.LONG / 2;
  expect(getComputedStyle(framed).opacity).toBe('0.5');
});
