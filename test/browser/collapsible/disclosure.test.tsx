import { Collapsible } from 'afterpaint';
import axe from 'axe-core';
import { createRef } from 'react';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import {
  byId,
  css,
  distinct,
  finish,
  frames,
  MANUAL,
  mount,
  onCleanUp,
  isLite,
} from '../../support';
import { phaseOf, record, rectOf, seek, settled, untilPhase } from '../../support';
import { Block, heightOf, page, started } from './panel';

const trigger = () => document.querySelector<HTMLElement>('.ap-collapsible-trigger');
const expanded = () => trigger().getAttribute('aria-expanded');

const event = expect.any(Event);

const details = (props = {}) => (
  <Collapsible id="panel" trigger="Details" duration={0} {...props}>
    <input id="field" aria-label="Name" />
  </Collapsible>
);

test('it holds its own state, and reports each change once', async () => {
  const onOpenChange = vi.fn();
  mount(details({ onOpenChange }));
  expect([phaseOf('panel'), expanded()]).toEqual(['unmounted', 'false']);
  await userEvent.click(trigger());
  await untilPhase('panel', 'entered');
  expect(expanded()).toBe('true');
  await userEvent.click(trigger());
  await untilPhase('panel', 'exited');
  expect(onOpenChange.mock.calls).toEqual([
    [true, event],
    [false, event],
  ]);
});

test('when controlled, the trigger only asks', async () => {
  const onOpenChange = vi.fn();
  const { render } = mount(details({ open: false, onOpenChange }));
  await userEvent.click(trigger());
  expect([phaseOf('panel'), expanded()]).toEqual(['unmounted', 'false']);
  render(details({ open: true, onOpenChange }));
  await untilPhase('panel', 'entered');
  expect(onOpenChange.mock.calls).toEqual([[true, event]]);
});

const Button = (props) => <button type="button" {...props} />;

test.for([
  ['text', 'Details'],
  ['a button', <button>Details</button>],
  ['a component', <Button>Details</Button>],
  ['another element', <div>Details</div>],
] as const)('%s as the trigger works from the keyboard, and passes axe', async ([, element]) => {
  const onOpenChange = vi.fn();
  const onSubmit = vi.fn((event) => event.preventDefault());
  const { container } = mount(
    <form onSubmit={onSubmit}>{details({ id: undefined, trigger: element, onOpenChange })}</form>,
  );
  const violations = async () => (await axe.run(container)).violations.map(({ id }) => id);
  trigger().focus();
  await userEvent.keyboard('{Enter}');
  await settled();
  expect(byId(trigger().getAttribute('aria-controls'))).toBe(byId('field').parentElement);
  expect(await violations()).toEqual([]);
  await userEvent.keyboard(' ');
  await settled();
  expect(await violations()).toEqual([]);
  expect(onOpenChange.mock.calls).toEqual([
    [true, event],
    [false, event],
  ]);
  expect(onSubmit).not.toHaveBeenCalled();
});

test('a trigger keeps its own class, ref and handler, which can prevent the change', async () => {
  const ref = createRef<HTMLButtonElement>();
  const onClick = vi.fn((event) => event.preventDefault());
  const own = (
    <button ref={ref} className="own" onClick={onClick}>
      Details
    </button>
  );
  mount(details({ trigger: own }));
  await userEvent.click(trigger());
  expect(ref.current.className).toBe('own ap-collapsible-trigger');
  expect(onClick).toHaveBeenCalledOnce();
  expect(expanded()).toBe('false');
});

test('focus returns to the trigger, and the panel is inert only while it leaves', async () => {
  mount(details({ defaultOpen: true, ...MANUAL }));
  byId('field').focus();
  trigger().click();
  await frames();
  expect(document.activeElement).toBe(trigger());
  expect(byId('panel').inert).toBe(true);
  trigger().click();
  await frames();
  expect(byId('panel').inert).toBe(false);
});

test('content takes focus as it opens, without scrolling the panel', async () => {
  const content = (
    <>
      <Block />
      <input id="field" autoFocus />
    </>
  );
  mount(page(true, { appear: true }, content));
  await started();
  expect(document.activeElement).toBe(byId('field'));
  expect(rectOf('field').y - rectOf('panel').y).toBeGreaterThanOrEqual(100);
});

test('keepMounted keeps what was typed, out of layout and out of reach', async () => {
  css('#panel { display: flex }');
  const { render } = mount(details({ open: true, keepMounted: true }));
  const field = byId('field') as HTMLInputElement;
  field.value = 'Typed';
  render(details({ open: false, keepMounted: true }));
  await untilPhase('panel', 'exited');
  field.focus();
  expect(document.activeElement).not.toBe(field);
  expect(byId('panel').getClientRects()).toHaveLength(0);
  render(details({ open: true, keepMounted: true }));
  await untilPhase('panel', 'entered');
  expect((byId('field') as HTMLInputElement).value).toBe('Typed');
});

test('asChild moves the child itself, under its own id', async () => {
  const ref = createRef<HTMLElement>();
  const { container } = mount(
    <Collapsible asChild trigger="Details" ref={ref} {...MANUAL}>
      <ul id="list" className="own">
        <li style={{ height: 100 }} />
      </ul>
    </Collapsible>,
  );
  await userEvent.click(trigger());
  await started();
  seek(0.5);
  expect([...container.children]).toEqual([trigger(), ref.current]);
  expect(ref.current.className).toBe('own ap-collapsible');
  expect(trigger().getAttribute('aria-controls')).toBe('list');
  expect(heightOf('list')).toBe(50);
});

test.skipIf(isLite)(
  'with collapsedSize, focus opens it only for what is out of sight',
  async () => {
    mount(
      <Collapsible id="panel" trigger="More" collapsedSize={40} duration={0}>
        <input id="seen" />
        <Block />
        <input id="clipped" />
      </Collapsible>,
    );
    byId('seen').focus();
    await frames();
    expect([heightOf('panel'), expanded()]).toEqual([40, 'false']);
    byId('clipped').focus();
    await untilPhase('panel', 'entered');
    expect(expanded()).toBe('true');
  },
);

const canFind = !isLite && 'onbeforematch' in document.body;

function goTo(id: string) {
  const { href } = location;
  onCleanUp(() => history.replaceState(null, '', href));
  location.hash = id;
}

test.runIf(canFind)('found content opens at once, in sync, and can be found again', async () => {
  const onOpenChange = vi.fn();
  mount(
    <Collapsible id="panel" trigger="Details" hiddenUntilFound {...{ onOpenChange, ...MANUAL }}>
      <Block height={2000} />
      <Block id="match" />
    </Collapsible>,
  );
  expect(byId('panel').getAttribute('hidden')).toBe('until-found');
  await frames(2);
  const heights = await record(
    () => heightOf('panel'),
    () => goTo('match'),
  );
  await untilPhase('panel', 'entered');
  expect(distinct(heights.filter(Boolean))).toEqual([2100]);
  expect(rectOf('match').top).toBeLessThan(innerHeight);
  expect(expanded()).toBe('true');
  expect(onOpenChange.mock.calls).toEqual([[true, event]]);

  trigger().click();
  await frames();
  expect(phaseOf('panel')).toBe('exiting');
  finish();
  await untilPhase('panel', 'exited');
  expect(byId('panel').getAttribute('hidden')).toBe('until-found');
});

test.runIf(canFind)('a match opens every panel around it', async () => {
  mount(
    <Collapsible id="outer" trigger="Outer" hiddenUntilFound {...MANUAL}>
      {details({ hiddenUntilFound: true, ...MANUAL })}
    </Collapsible>,
  );
  goTo('field');
  await frames(4);
  expect([phaseOf('outer'), phaseOf('panel')]).toEqual(['entered', 'entered']);
});

test.runIf(canFind)('a panel that its owner keeps shut stays hidden and searchable', async () => {
  const onOpenChange = vi.fn();
  mount(details({ open: false, hiddenUntilFound: true, onOpenChange }));
  goTo('field');
  await frames(4);
  expect(onOpenChange.mock.calls).toEqual([[true, event]]);
  expect(heightOf('panel')).toBe(0);
  expect(byId('panel').getAttribute('hidden')).toBe('until-found');
});
