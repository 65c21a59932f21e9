import { Tooltip } from 'afterpaint';
import styles from 'afterpaint/styles.css?inline';
import axe from 'axe-core';
import { beforeEach, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as t from '../../support';
import { isOnTop, moveAway, outlastGrace, parkPointer, Tip } from './helpers';

beforeEach(parkPointer);

const hover = (id: string) => userEvent.hover(t.byId(id));
const opened = (id = 'tip') => t.untilPhase(id, 'entered');
const closed = (id = 'tip') => t.untilPhase(id, 'unmounted');

/** Tabs to the anchor from a field before it, wherever the last test left the focus. */
async function tabIn() {
  t.byId('before').focus();
  await userEvent.tab();
}
const Form = (props) => (
  <>
    <input id="before" aria-label="Name" />
    <Tip {...props} />
    <input id="after" aria-label="Notes" />
  </>
);

test('hover opens it after the delay and leaving closes it, each reported once', async () => {
  const onOpenChange = vi.fn();
  t.mount(<Tip delay={30} onOpenChange={onOpenChange} />);
  await hover('anchor');
  await opened();
  await moveAway();
  await closed();
  expect(onOpenChange.mock.calls).toEqual([[true], [false]]);
});

test('a pointer that passes over within the delay opens nothing and leaves no timer', async () => {
  const activity = t.watchActivity();
  t.mount(<Tip delay={t.LONG} />);
  await hover('anchor');
  expect([t.phaseOf('tip'), activity.live()]).toEqual(['unmounted', ['setTimeout']]);
  await moveAway();
  expect([t.phaseOf('tip'), activity.live()]).toEqual(['unmounted', []]);
});

test('the pointer can rest in the gap and on the tooltip, and what is in the gap stays clickable', async () => {
  const onOpenChange = vi.fn();
  t.mount(
    <>
      <Tip offset={30} onOpenChange={onOpenChange} />
      <div id="gap" style={{ position: 'fixed', left: 410, top: 280, width: 10, height: 10 }} />
    </>,
  );
  await hover('anchor');
  await opened();
  for (const id of ['gap', 'tip', 'gap', 'anchor', 'tip']) {
    await hover(id);
    await outlastGrace();
  }
  expect([isOnTop('gap'), onOpenChange.mock.calls]).toEqual([true, [[true]]]);
  await moveAway();
  await closed();
});

test('keyboard focus opens it without delay, as the description, until focus moves on', async () => {
  t.css(styles);
  t.mount(<Form delay={t.LONG} />);
  await tabIn();
  await opened();
  expect(t.byId('anchor')).toHaveAccessibleDescription('Saves a copy of this file');
  expect([t.byId('tip').role, document.activeElement!.id]).toEqual(['tooltip', 'anchor']);
  const { violations } = await axe.run(document.body, { rules: { region: { enabled: false } } });
  expect(violations).toEqual([]);

  await hover('anchor');
  await moveAway();
  await outlastGrace();
  expect(t.phaseOf('tip')).toBe('entered');
  await userEvent.tab();
  await closed();
  expect(t.byId('anchor')).not.toHaveAttribute('aria-describedby');
});

test('it outlasts the focus while it is hovered', async () => {
  t.mount(<Form />);
  await tabIn();
  await hover('anchor');
  await opened();
  await userEvent.tab();
  await outlastGrace();
  expect(t.phaseOf('tip')).toBe('entered');
});

test('Escape closes a hovered tooltip until the pointer comes anew', async () => {
  t.mount(<Form />);
  t.byId('before').focus();
  await hover('anchor');
  await opened();
  await userEvent.keyboard('{Escape}');
  await closed();
  await hover('anchor');
  await outlastGrace();
  expect(t.phaseOf('tip')).toBe('unmounted');
  await moveAway();
  await hover('anchor');
  await opened();
});

test.each([undefined, true])(
  'with open=%s the first Escape is for the tooltip and the second for the dialog',
  async (open) => {
    const onKeyDown = vi.fn();
    t.mount(<dialog id="dialog" onKeyDown={onKeyDown} children={<Form open={open} />} />);
    const dialog = t.byId('dialog') as HTMLDialogElement;
    dialog.showModal();
    await tabIn();
    await opened();
    expect(isOnTop()).toBe(true);
    onKeyDown.mockClear();

    await userEvent.keyboard('{Escape}');
    if (!open) await closed();
    await t.frames(2);
    expect([dialog.open, onKeyDown.mock.calls.length]).toEqual([true, 0]);
    await userEvent.keyboard('{Escape}');
    await t.until(() => !dialog.open);
  },
);

test('a click on the child closes it, and the focus from that click does not reopen it', async () => {
  t.mount(<Tooltip id="tip" content="Name" delay={0} children={<input id="anchor" />} />);
  await hover('anchor');
  await opened();
  await userEvent.click(t.byId('anchor'));
  await closed();
  await outlastGrace();
  expect(t.phaseOf('tip')).toBe('unmounted');
});

test('a click on the tooltip neither closes it nor reaches what is around the child', async () => {
  const onClick = vi.fn();
  t.mount(<div onClick={onClick} children={<Tip defaultOpen />} />);
  await opened();
  await userEvent.click(t.byId('tip'));
  expect([t.phaseOf('tip'), onClick.mock.calls]).toEqual(['entered', []]);
});

test('a finger does not open it, and a tap elsewhere closes it', async () => {
  const touch = (id, type) =>
    t.byId(id).dispatchEvent(new PointerEvent(type, { pointerType: 'touch', bubbles: true }));
  t.mount(<Form />);
  touch('anchor', 'pointerover');
  await outlastGrace();
  expect(t.phaseOf('tip')).toBe('unmounted');
  await tabIn();
  await opened();
  touch('away', 'pointerdown');
  await closed();
});

test('the next tooltip takes over without delay, and no frame shows two', async () => {
  t.mount(
    <>
      <Tip />
      <Tip name="2" at={{ left: 440, top: 300 }} delay={t.LONG} />
    </>,
  );
  await hover('anchor');
  await opened();
  const counts = [];
  const recording = t.until(() => {
    counts.push(document.querySelectorAll('[role=tooltip]').length);
    return t.phaseOf('tip2') === 'entered';
  });
  await hover('anchor2');
  await recording;
  expect(t.distinct(counts)).toEqual([1]);
});

test('hovering one closes another that has the focus', async () => {
  t.mount(
    <>
      <Form />
      <Tip name="2" at={{ left: 600, top: 300 }} />
    </>,
  );
  await tabIn();
  await opened();
  await hover('anchor2');
  const frames = await t.until(() => t.byId('tip2') && t.phaseOf('tip'));
  expect(frames.at(-1)).toBe('unmounted');
});

test('a controlled tooltip asks, and changes only when told', async () => {
  const onOpenChange = vi.fn();
  const { render } = t.mount(<Tip open={false} onOpenChange={onOpenChange} />);
  await hover('anchor');
  await t.frames(2);
  expect([t.phaseOf('tip'), onOpenChange.mock.calls]).toEqual(['unmounted', [[true]]]);
  render(<Tip open onOpenChange={onOpenChange} />);
  await opened();
  await moveAway();
  await outlastGrace();
  expect([t.phaseOf('tip'), onOpenChange.mock.calls]).toEqual(['entered', [[true], [false]]]);
});

test('it does not stay behind when its focused child is disabled', async () => {
  t.mount(<Form />);
  await tabIn();
  await opened();
  (t.byId('anchor') as HTMLButtonElement).disabled = true;
  t.byId('after').focus();
  await closed();
});
