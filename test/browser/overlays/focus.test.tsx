import { AnimatedList, FadeIn } from 'afterpaint';
import { createPortal } from 'react-dom';
import { expect, test } from 'vitest';
import * as t from '../../support';

async function leaveWithFocus(props = {}) {
  const ui = (show) => (
    <>
      <button id="opener" />
      <button id="other" />
      <FadeIn show={show} appear={false} {...t.MANUAL} {...props}>
        <input id="first" />
        <input id="second" />
      </FadeIn>
    </>
  );
  const { render } = t.mount(ui(true));
  t.byId('opener').focus();
  t.byId('second').focus();
  render(ui(false));
  await t.frames(3);
  return (show) => render(ui(show));
}

test.for([{}, { as: 'dialog', ref: t.showModal }])(
  'what comes back during its exit has the focus where it was (%#)',
  async (props) => {
    const show = await leaveWithFocus(props);
    expect(t.focused()).not.toBe('second');
    show(true);
    expect(t.focused()).toBe('second');
  },
);

test('focus goes out again to where it first came from', async () => {
  const show = await leaveWithFocus();
  show(true);
  show(false);
  expect(t.focused()).toBe('opener');
});

test.for([
  [undefined, 'other'],
  ['dialog', 'second'],
])('once the user has moved on, only a dialog takes focus back (role %s)', async ([role, id]) => {
  const show = await leaveWithFocus({ role });
  t.byId('other').focus();
  show(true);
  expect(t.focused()).toBe(id);
});

const rows = (keys: string, menuOf?: string) => (
  <AnimatedList {...t.MANUAL}>
    {[...keys].map((key) => (
      <div key={key}>
        <button />
        <button id={`more-${key}`} aria-expanded={key === menuOf} />
        {key === menuOf && createPortal(<button id="delete" />, document.body)}
      </div>
    ))}
  </AnimatedList>
);

test('a row that is deleted from its own portalled menu passes focus to the next', async () => {
  const { render } = t.mount(rows('abc', 'b'));
  t.byId('delete').focus();
  render(rows('ac'));
  await t.frames(2);
  expect(t.focused()).toBe('more-c');
});

test('a row that comes back during its exit has the focus again', async () => {
  const { render } = t.mount(rows('abc'));
  t.byId('more-b').focus();
  render(rows('ac'));
  await t.frames(2);
  expect(t.focused()).toBe('more-c');
  render(rows('abc'));
  expect(t.focused()).toBe('more-b');
});
