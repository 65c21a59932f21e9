import { AnimatedList, FadeIn } from 'afterpaint';
import { useState } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { describe, expect, test } from 'vitest';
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

test('a row that is deleted from its own portalled menu passes focus to no other row', async () => {
  const { render } = t.mount(rows('abc', 'b'));
  t.byId('delete').focus();
  render(rows('ac'));
  await t.frames(2);
  expect(document.activeElement).toBe(document.body);
});

const DIALOGS = {
  'a native dialog': { as: 'dialog', ref: t.showModal },
  'a native dialog that closes itself': { as: 'dialog', ref: t.showModal },
  'a div': { role: 'dialog' },
  'a div that focuses in an effect': { role: 'dialog', onPhaseChange: focusField },
};
function focusField(phase) {
  if (phase === 'beforeEnter') t.byId('field').focus();
}

describe.for(Object.keys(DIALOGS))('from %s', (kind) => {
  test.for([
    ['before', true],
    ['before', false],
    ['after', true],
  ])(
    'focus returns to a card %s it that was hidden meanwhile (tabbed to: %s)',
    async ([place, isTabbed]) => {
      let set;
      function App() {
        const [open, setOpen] = useState(false);
        set = (next) => flushSync(() => setOpen(next));
        const parts = [
          <FadeIn key="card" show={!open} keepSpace appear={false} {...t.MANUAL}>
            <button id="card" />
          </FadeIn>,
          <FadeIn
            key="box"
            id="box"
            show={open}
            onClose={() => set(false)}
            {...t.MANUAL}
            {...DIALOGS[kind]}
          >
            <input id="field" autoFocus={kind === 'a div'} />
          </FadeIn>,
        ];
        return (
          <main>
            <button id="earlier" />
            {place === 'before' ? parts : parts.reverse()}
          </main>
        );
      }
      t.mount(<App />);
      if (isTabbed) t.byId('earlier').focus();
      t.byId('card').focus();
      set(true);
      await t.playToTheEnd();
      expect(t.focused()).toBe('field');
      if (/closes itself/.test(kind)) (t.byId('box') as HTMLDialogElement).close();
      else set(false);
      await t.untilPhase('box', 'exiting');
      await t.until(() => !t.byId('card').closest('[inert]'));
      await t.playToTheEnd();
      await t.frames();
      expect(t.focused()).toBe('card');
    },
  );
});

test('a section that waits to be in view enters when a link in it gets the focus', async () => {
  t.mount(
    <FadeIn id="box" inView style={{ position: 'fixed', top: 5000 }} {...t.MANUAL}>
      <a id="link" href="#top" tabIndex={0} children="Link" />
    </FadeIn>,
  );
  await t.frames(4);
  expect(t.phaseOf('box')).toBe('beforeEnter');
  t.byId('link').focus();
  await t.untilPhase('box', 'entering');
});
