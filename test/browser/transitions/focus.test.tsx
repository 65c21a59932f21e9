import { FadeIn } from 'afterpaint';
import { expect, test } from 'vitest';
import * as t from '../../support';

const ui = (show, { opener = true, ...props } = {}) => (
  <main id="page">
    {opener && <button id="opener">Open</button>}
    <button id="other">Other</button>
    <FadeIn id="box" show={show} {...t.MANUAL} {...props}>
      <input id="first" autoFocus />
      <input id="second" />
    </FadeIn>
  </main>
);

async function open(props?) {
  const { render } = t.mount(ui(false, props));
  t.byId('opener').focus();
  render(ui(true, props));
  await t.untilPhase('box', 'entering');
  t.seek(0.5);
  return render;
}

test('entering content takes focus at once', () => {
  t.mount(ui(true));
  expect([t.phaseOf('box'), t.focused()]).toEqual(['beforeEnter', 'first']);
});

test('leaving content is inert, and interactive again if it comes back', async () => {
  const render = await open();
  render(ui(false));
  expect(t.byId('box').inert).toBe(true);
  render(ui(true));
  expect(t.byId('box').inert).toBe(false);
  t.byId('second').focus();
  expect(t.focused()).toBe('second');
});

test('focus returns to where it came from, with no frame on the body', async () => {
  const render = await open();
  t.byId('second').focus();
  const frames = await t.record(t.focused, () => render(ui(false, { duration: 30 })));
  expect(t.distinct(frames)).toEqual(['opener']);
});

test('focus returns when the element is hidden before its first paint', async () => {
  const { render } = t.mount(ui(false));
  t.byId('opener').focus();
  render(ui(true));
  render(ui(false));
  await t.frames();
  expect(t.focused()).toBe('opener');
});

test('focus that is elsewhere stays there', async () => {
  const render = await open();
  t.byId('other').focus();
  render(ui(false));
  await t.frames();
  expect(t.focused()).toBe('other');
});

test('focus goes to the parent when its origin is gone, and the parent is left as it was', async () => {
  const render = await open();
  render(ui(false, { opener: false }));
  await t.frames(2);
  expect(t.focused()).toBe('page');
  t.byId('other').focus();
  expect(t.byId('page').hasAttribute('tabindex')).toBe(false);
});

test.skipIf(t.isLite)(
  'focus returns from a modal dialog, which keeps the page inert until it is gone',
  async () => {
    const render = await open({ as: 'dialog', ref: t.showModal });
    await t.record(t.focused, () => render(ui(false, { as: 'dialog', duration: 30 })));
    expect(t.focused()).toBe('opener');
  },
);
