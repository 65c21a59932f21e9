import { FadeIn, ScaleIn } from 'afterpaint';
import { useState } from 'react';
import { flushSync } from 'react-dom';
import { expect, test, vi } from 'vitest';
import * as t from '../../support';
import { untilStarted } from '../list/list';

const dialog = () => t.byId('box') as HTMLDialogElement;
const backdrop = () => Number(getComputedStyle(dialog(), '::backdrop').opacity);
const isModal = () => dialog().matches(':modal');
const box = () => {
  const { x, y, width, height } = t.rectOf('box');
  return [x, y, width, height].map(Math.round);
};

/** Opens a modal dialog, which the app closes in turn when the browser has. */
async function open(props = {}) {
  let set;
  function App() {
    const [show, setShow] = useState(false);
    set = (next) => flushSync(() => setShow(next));
    return (
      <main style={{ height: 3000 }}>
        <button id="opener" />
        <FadeIn
          as="dialog"
          id="box"
          ref={'keepMounted' in props ? undefined : t.showModal}
          show={show}
          onClose={() => setShow(false)}
          {...t.MANUAL}
          {...props}
        >
          <form method="dialog">
            <input id="first" />
            <input id="second" />
            <button id="done">Done</button>
          </form>
        </FadeIn>
      </main>
    );
  }
  t.css('dialog[open] { display: flex }');
  t.mount(<App />);
  t.byId('opener').focus();
  scrollTo(0, 500);
  set(true);
  t.showModal(dialog());
  return set;
}

test('the backdrop fades with its dialog, in, back and out', async () => {
  t.css('dialog::backdrop { opacity: 0.8 }');
  const set = await open();
  await t.frames();
  expect(backdrop()).toBeCloseTo(0, 2);
  await untilStarted();
  t.seek(0.5);
  expect(backdrop()).toBeCloseTo(0.4, 3);
  set(false);
  await t.frames();
  t.seek(0.5);
  expect([t.opacityOf('box'), backdrop()]).toEqual([0.25, expect.closeTo(0.2, 3)]);
});

const CLOSERS = {
  'its form': () => t.byId('done').click(),
  'close()': () => dialog().close(),
  'a close request': () => dialog().requestClose(),
};

test.for(Object.keys(CLOSERS))('a dialog that is closed by %s leaves in place', async (way) => {
  const onExited = vi.fn();
  await open({ onExited });
  await t.playToTheEnd();
  const seen = box();
  const read = () => [t.phaseOf('box'), getComputedStyle(dialog()).display, ...box()].join();
  CLOSERS[way]();
  const frames = [];
  for (let frame = 0; frame < 4; frame++) frames.push((await t.frames(), read()));
  expect(t.distinct(frames)).toEqual([['exiting', 'flex', ...seen].join()]);
  t.seek(0.5);
  expect(t.opacityOf('box')).toBe(0.5);
  if (CSS.supports('overlay', 'auto')) {
    expect([getComputedStyle(dialog()).overlay, backdrop()]).toEqual(['auto', 0.5]);
  }
  await t.until(() => (t.finish(), !dialog()));
  expect(t.focused()).toBe('opener');
  expect(onExited).toHaveBeenCalledOnce();
});

test('a dialog that the browser closed is modal again if it comes back, with its focus', async () => {
  const set = await open();
  await t.playToTheEnd();
  t.byId('second').focus();
  dialog().close();
  await t.frames(3);
  t.seek(0.5);
  set(true);
  await t.frames();
  expect(t.opacityOf('box')).toBeCloseTo(0.5, 2);
  await t.playToTheEnd();
  expect([isModal(), t.focused(), dialog().getAttribute('style')]).toEqual([true, 'second', null]);
});

test('with keepMounted a hidden dialog does not block the page, and opens again', async () => {
  const onClose = vi.fn();
  const set = await open({ keepMounted: true, onClose });
  await t.playToTheEnd();
  set(false);
  await t.playToTheEnd();
  await t.frames(2);
  expect([isModal(), t.focused()]).toEqual([false, 'opener']);
  set(true);
  await t.frames();
  expect(isModal()).toBe(true);
  expect([t.opacityOf('box'), backdrop()]).toEqual([expect.closeTo(0, 2), expect.closeTo(0, 2)]);
  expect(onClose).not.toHaveBeenCalled();
});

test('a popover that only the browser opens and closes plays, with the transitions in it', async () => {
  t.mount(
    <>
      <button id="opener" />
      <FadeIn id="box" {...{ popover: 'auto' }} appear={false} {...t.MANUAL}>
        <ScaleIn id="inner" appear={false} {...t.MANUAL}>
          <input id="field" />
        </ScaleIn>
      </FadeIn>
    </>,
  );
  t.byId('opener').setAttribute('popovertarget', 'box');
  const field = t.byId('field');
  const opacities = () => [t.opacityOf('box'), t.opacityOf('inner')];
  await t.frames();

  for (let round = 0; round < 2; round++) {
    t.byId('opener').click();
    await t.frames();
    expect(opacities()).toEqual([0, 0].map((value) => expect.closeTo(value, 2)));
    await t.playToTheEnd();
    const seen = box();
    t.byId('opener').click();
    await t.frames(2);
    t.seek(0.25);
    expect([opacities(), box()]).toEqual([[0.75, 0.75], seen]);
    await t.playToTheEnd();
    expect([dialog().checkVisibility(), dialog().getAttribute('style')]).toEqual([false, null]);
    expect(t.byId('field')).toBe(field);
  }
});

test('a dialog that is opened as it mounts, with appear off, is still', async () => {
  t.mount(<FadeIn as="dialog" id="box" ref={t.showModal} appear={false} {...t.MANUAL} />);
  await t.frames(2);
  expect([t.phaseOf('box'), t.animations()]).toEqual(['entered', []]);
});

test('a kept dialog that mounts hidden blocks nothing, and takes the focus when it opens', async () => {
  const ui = (show) => (
    <>
      <button id="opener" autoFocus />
      <ScaleIn as="dialog" id="box" ref={t.showModal} show={show} keepMounted {...t.MANUAL}>
        <input id="field" />
      </ScaleIn>
    </>
  );
  const { render } = t.mount(ui(false));
  await t.frames(2);
  expect([isModal(), t.focused()]).toEqual([false, 'opener']);
  render(ui(true));
  await t.frames();
  expect([isModal(), t.focused(), t.opacityOf('box')]).toEqual([
    true,
    'field',
    expect.closeTo(0, 2),
  ]);
});

test.for([
  ['opacity', 'opacity: 0'],
  ['background-color', 'background-color: transparent'],
  ['all', 'opacity: 0'],
])('a backdrop with its own transition of %s fades', async ([property, hidden]) => {
  t.css(`
    dialog::backdrop { background-color: black; transition: ${property} 1000s linear }
    dialog:is([data-phase=beforeEnter], [data-phase=exiting])::backdrop { ${hidden} }`);
  const darkness = () => {
    const { backgroundColor } = getComputedStyle(dialog(), '::backdrop');
    return backdrop() * Number(/rgba.*, (.+)\)/.exec(backgroundColor)?.[1] ?? 1);
  };
  const set = await open();
  await t.playToTheEnd();
  t.finish();
  expect(darkness()).toBe(1);
  set(false);
  await t.frames();
  expect(darkness()).toBeCloseTo(1, 2);
  t.seek(0.5);
  expect(darkness()).toBeCloseTo(0.5, 2);
});
