import {
  AnimatedList,
  AutoSize,
  Collapsible,
  FadeIn,
  Presence,
  SharedElement,
  SlideIn,
  Swap,
} from 'afterpaint';
import { forwardRef, useState } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as t from '../../support';

const EXITS = { duration: { enter: 0, exit: t.LONG } };
const form = () => t.byId('form') as HTMLFormElement;
const data = () => Object.fromEntries(new FormData(form()));

function mountForm(Content) {
  const sent: unknown[] = [];
  const onSubmit = (event) => {
    event.preventDefault();
    sent.push([data(), event.nativeEvent.submitter?.id]);
  };
  t.mount(<form id="form" onSubmit={onSubmit} children={<Content />} />);
  return sent;
}

describe('editing in place', () => {
  function Editor({ heard }) {
    const [editing, setEditing] = useState(false);
    const onKeyDown = ({ key }) => /Enter|Escape/.test(key) && setEditing(false);
    const hear = ({ type }) => heard.push(type);
    return (
      <div onBlur={({ target }) => target.id === 'field' && heard.push('blur above')}>
        <button
          id="edit"
          onClick={() => setEditing(true)}
          onFocus={() => editing || heard.push('opener')}
        />
        <FadeIn id="box" show={editing} {...EXITS}>
          <input
            id="field"
            autoFocus
            onKeyDown={onKeyDown}
            onBlur={hear}
            ref={(field) => field?.addEventListener('change', hear)}
          />
        </FadeIn>
      </div>
    );
  }

  test.for(['{Escape}', '{Enter}', '{Enter>3/}'])(
    '%s calls no other handler, and it stays shut',
    async (keys) => {
      const heard = [];
      t.mount(<Editor heard={heard} />, { strict: false });
      await userEvent.click(t.byId('edit'));
      await t.untilPhase('box', 'entered');
      heard.length = 0;
      await userEvent.keyboard(`text${keys}`);
      await t.playToTheEnd();
      expect([heard, t.phaseOf('box'), t.focused()]).toEqual([[], 'unmounted', 'edit']);
      await userEvent.keyboard('{Enter}');
      await t.untilPhase('box', 'entered');
    },
  );
});

const ROWS = {
  AnimatedList: (keys, row) => (
    <AnimatedList
      {...EXITS}
      children={keys.map((key) => (
        <div key={key} children={row(key)} />
      ))}
    />
  ),
  Presence: (keys, row) => (
    <Presence
      children={keys.map((key) => (
        <FadeIn key={key} {...EXITS} children={row(key)} />
      ))}
    />
  ),
  show: (keys, row) =>
    [...'abc'].map((key) => (
      <FadeIn key={key} show={keys.includes(key)} {...EXITS} children={row(key)} />
    )),
};

test.for(Object.keys(ROWS))(
  'typing in a row of %s that is removed reaches no other record',
  async (name) => {
    const onBlur = vi.fn();
    const ui = (keys) => ROWS[name]([...keys], (key) => <input id={key} onBlur={onBlur} />);
    const { render } = t.mount(ui('abc'));
    await t.playToTheEnd();
    t.byId('a').focus();
    await userEvent.keyboard('{Tab}one');
    onBlur.mockClear();
    render(ui('ac'));
    await userEvent.keyboard('two');
    await t.playToTheEnd();
    expect([...document.querySelectorAll('input')].map(({ value }) => value)).toEqual(['', '']);
    expect(onBlur).not.toHaveBeenCalled();
    await userEvent.keyboard('{Tab}');
    // WebKit starts again from the top, with plain React too.
    expect(t.focused()).toBe(t.isWebKit ? 'a' : 'c');
  },
);

test.for(['onKeyDown', 'onCancel'])(
  'the Escape that hides a dialog in %s does not go on to close it',
  async (handler) => {
    const heard = vi.fn();
    function Confirm() {
      const [open, setOpen] = useState(false);
      const hide = { [handler]: () => setOpen(false) };
      return (
        <>
          <button id="opener" onClick={() => setOpen(true)} onFocus={() => heard('focus')} />
          <FadeIn show={open} {...EXITS}>
            <dialog
              ref={t.showModal}
              onClose={() => heard('close')}
              {...hide}
              children={<input />}
            />
          </FadeIn>
        </>
      );
    }
    t.mount(<Confirm />);
    await userEvent.click(t.byId('opener'));
    await t.playToTheEnd();
    heard.mockClear();
    await userEvent.keyboard('{Escape}');
    await t.frames(3);
    await t.playToTheEnd();
    await t.frames(2);
    expect([heard.mock.calls, t.focused(), document.querySelector('dialog')]).toEqual([
      [],
      'opener',
      null,
    ]);
  },
);

test('a trigger that renders a button with no type is a plain button', async () => {
  const Button = forwardRef<HTMLButtonElement>((props, ref) => (
    <button id="more" ref={ref} {...props} />
  ));
  const sent = mountForm(() => (
    <>
      <Collapsible id="panel" trigger={<Button />} duration={0} children="Text" />
      <input id="field" />
      <button id="save" />
    </>
  ));
  await userEvent.click(t.byId('more'));
  t.byId('field').focus();
  await userEvent.keyboard('{Enter}');
  await t.frames(3);
  expect([sent, t.phaseOf('panel')]).toEqual([[[{}, 'save']], 'entered']);
});

test.for([
  [undefined, { note: 'typed' }],
  [false, {}],
] as const)(
  'a panel with a trigger and keepMounted=%s sends %j once it is shut',
  async ([keepMounted, expected]) => {
    mountForm(() => (
      <Collapsible
        trigger="More"
        duration={0}
        keepMounted={keepMounted}
        children={<input id="note" name="note" />}
      />
    ));
    expect(t.byId('note')).toBe(null);
    form().querySelector('button')!.click();
    await t.playToTheEnd();
    (t.byId('note') as HTMLInputElement).value = 'typed';
    form().querySelector('button')!.click();
    await t.playToTheEnd();
    expect(data()).toEqual(expected);
  },
);

test('a required field in shut panels opens them on submit, and not on checkValidity()', async () => {
  const sent = mountForm(() => (
    <>
      <Collapsible id="outer" trigger="Outer" keepMounted {...EXITS}>
        <Collapsible
          id="inner"
          trigger="Inner"
          keepMounted
          {...EXITS}
          children={<input id="field" required />}
        />
      </Collapsible>
      <button id="save" />
    </>
  ));
  expect(form().checkValidity()).toBe(false);
  await t.frames(2);
  expect(t.phaseOf('outer')).toBe('exited');
  await userEvent.click(t.byId('save'));
  await t.playToTheEnd();
  expect([sent, t.phaseOf('outer'), t.phaseOf('inner'), t.focused()]).toEqual([
    [],
    'entered',
    'entered',
    'field',
  ]);
});

describe('what is leaving', () => {
  function Panel() {
    const [open, setOpen] = useState(true);
    return (
      <>
        <Collapsible open={open} {...EXITS}>
          <input name="title" required />
          {!open && <input name="late" required />}
          <button id="cancel" onClick={() => flushSync(() => setOpen(false))} />
        </Collapsible>
        <input id="field" />
        <button id="save" />
      </>
    );
  }

  test('has buttons that send nothing, and fields that block nothing', async () => {
    const sent = mountForm(Panel);
    await userEvent.click(t.byId('cancel'));
    expect(sent).toEqual([]);
    t.byId('field').focus();
    await userEvent.keyboard('{Enter}');
    expect(sent).toEqual([[{}, 'save']]);
  });

  test('has a custom field that sends nothing', () => {
    const Field = `custom-field-${Date.now()}` as 'div';
    class CustomField extends HTMLElement {
      static formAssociated = true;
      internals = this.attachInternals();
      connectedCallback() {
        this.setAttribute('name', 'custom');
        this.internals.setFormValue('1');
      }
    }
    customElements.define(Field, CustomField);
    const ui = (show) => (
      <form
        id="form"
        children={<FadeIn show={show} appear={false} {...EXITS} children={<Field />} />}
      />
    );
    const { render } = t.mount(ui(true));
    expect(data()).toEqual({ custom: '1' });
    render(ui(false));
    expect(data()).toEqual({});
  });

  test.for(['form', 'div'] as const)(
    'leaves the radio buttons of its successor checked, in a %s',
    async (Tag) => {
      const ui = (a) => (
        <Tag>
          {[true, false].map((is) => (
            <FadeIn key={`${is}`} show={a === is} appear={false} {...EXITS}>
              <input type="radio" name="plan" value={`${is}`} checked onChange={() => {}} />
            </FadeIn>
          ))}
        </Tag>
      );
      const checked = () =>
        [...document.querySelectorAll<HTMLInputElement>(':checked:not([inert] *)')].map(
          ({ value }) => value,
        );
      const { render } = t.mount(ui(true));
      for (const a of [false, true, false]) {
        render(ui(a));
        await t.frames(2);
        render(ui(a));
        expect(checked()).toEqual([`${a}`]);
      }
      await t.playToTheEnd();
      expect([checked(), document.head.querySelector('form')]).toEqual([['false'], null]);
    },
  );
});

test.for([false, true])(
  'a portal under a kept parent stays, as under a hidden div (first shown: %s)',
  async (first) => {
    const dialog = createPortal(
      <FadeIn id="dialog" duration={0} children="Dialog" />,
      document.body,
    );
    const ui = (show) => <SlideIn show={show} keepMounted duration={0} children={dialog} />;
    const { render } = t.mount(ui(first));
    await t.playToTheEnd();
    render(ui(false));
    await t.playToTheEnd();
    expect([t.phaseOf('dialog'), t.byId('dialog').checkVisibility()]).toEqual(['entered', true]);
  },
);

test('the name of a field does not matter', async () => {
  const names: string[] = [];
  for (const name in document.createElement('form'))
    if (/^(?!on)[a-z]+$/.test(name)) names.push(name);
  expect(names).toEqual(expect.arrayContaining(['children', 'dataset', 'matches', 'style']));
  const fields = names.map((name) => <input key={name} type="hidden" name={name} />);
  const ui = (on) => (
    <>
      <form>
        {fields}
        <Collapsible open={on} {...t.MANUAL} children={<input autoFocus />} />
        <Swap {...t.MANUAL} children={`${on}`} />
        <SharedElement key={`${on}`} name="box" {...t.MANUAL} children={`${on}`} />
      </form>
      <AnimatedList as="form" {...t.MANUAL}>
        {fields}
        {on && <form key="row" children={fields} />}
      </AnimatedList>
      <SlideIn
        as="form"
        show={on}
        {...t.MANUAL}
        children={[fields, <input key="last" autoFocus />]}
      />
      <Collapsible as="form" open={on} {...t.MANUAL} children={[fields, 'Text']} />
      <AutoSize as="form" {...t.MANUAL} children={[fields, on && <p key="more">More</p>]} />
    </>
  );
  const { render, container } = t.mount(ui(false));
  for (const on of [true, false]) {
    await t.frames(2);
    render(ui(on));
    await t.frames(2);
    await t.playToTheEnd();
  }
  expect([
    container.textContent,
    t.takeMessages().filter((text) => !/descendant|nested/.test(text)),
  ]).toEqual(['falsefalse', []]);
});
