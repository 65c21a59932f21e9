import { Transition, useAnchoredPosition, useAutoFocus } from 'afterpaint';
import { useState } from 'react';
import { flushSync } from 'react-dom';
import { expect, test } from 'vitest';
import * as t from '../../support';
import { gapOf, isOnScreen, isOnTop, MIDDLE, shiftOf } from './helpers';

const LOW = { left: 400, bottom: 20 };

function Menu({ open = true, at = MIDDLE as object, style = {}, anchorKey = 0, ...rest }) {
  const { anchorRef, floatingRef, placement } = useAnchoredPosition({
    open,
    placement: 'bottom-start',
    offset: 4,
  });
  return (
    <>
      <button
        id="anchor"
        key={anchorKey}
        ref={(element) => anchorRef(element)}
        style={{ position: 'fixed', width: 80, height: 30, ...at }}
      />
      {(open || rest.popover) && (
        <div
          id="menu"
          ref={(element) => floatingRef(element)}
          style={{ width: 150, height: 200, ...style }}
          {...rest}
        >
          {placement}
        </div>
      )}
    </>
  );
}

const firstFrame = async () =>
  (await t.until(() => [t.byId('menu').textContent, gapOf('menu'), t.rectOf('menu').left]))[0];

test('near the bottom edge it opens upward, and React knows so, in the first frame', async () => {
  const { render } = t.mount(<Menu at={LOW} open={false} />);
  render(<Menu at={LOW} />);
  expect(await firstFrame()).toEqual(['top-start', 4, 400]);
});

test('it follows an anchor that a commit moves or replaces, in the same frame', async () => {
  const { render } = t.mount(<Menu />);
  expect(await firstFrame()).toEqual(['bottom-start', 4, 400]);
  render(<Menu at={LOW} />);
  expect(await firstFrame()).toEqual(['top-start', 4, 400]);
  render(<Menu at={{ left: 100, top: 50 }} anchorKey={1} />);
  expect(await firstFrame()).toEqual(['bottom-start', 4, 100]);
});

test('it catches up with an anchor that something else moves', async () => {
  t.mount(<Menu />);
  await t.frames(3);
  t.byId('anchor').style.left = '200px';
  await t.until(() => t.rectOf('menu').left === 200);
});

test('margins and `transition: all` do not displace it', async () => {
  t.mount(<Menu style={{ margin: 20, transition: 'all 100s' }} />);
  expect(await firstFrame()).toEqual(['bottom-start', 4, 400]);
});

test('a manual popover escapes a clipping, transformed ancestor, and hides when closed', async () => {
  const ui = (open) => (
    <div style={{ margin: 100, height: 30, overflow: 'hidden', translate: '10px 10px' }}>
      <Menu open={open} at={{ position: 'static' }} popover="manual" />
    </div>
  );
  const { render } = t.mount(ui(true));
  expect(await t.until(() => [gapOf('menu'), isOnTop('menu')])).toEqual([[4, true]]);
  render(ui(false));
  expect(await t.until(() => [t.rectOf('menu').width])).toEqual([[0]]);
});

test('the variables fit a long menu to the room and to the anchor', async () => {
  const style = {
    height: 2000,
    maxHeight: 'var(--ap-available-height)',
    width: 'var(--ap-anchor-width)',
  };
  t.mount(<Menu at={LOW} style={style} />);
  const frames = await t.until(() => [isOnScreen('menu'), gapOf('menu'), t.rectOf('menu').width]);
  expect(frames).toEqual([[true, 4, 80]]);
});

test('a transition enters from the real side, takes focus, and leaves in place', async () => {
  const Field = () => <input id="field" ref={useAutoFocus()} style={{ height: 100 }} />;
  function Dropdown({ open }) {
    const { anchorRef, floatingRef } = useAnchoredPosition({ open });
    const from = { translate: '0 calc(var(--ap-anchor-y) * 10px)' };
    return (
      <>
        <button id="anchor" ref={anchorRef} style={{ position: 'fixed', ...LOW }} />
        <Transition id="menu" show={open} ref={floatingRef} popover="manual" from={from}>
          <Field />
        </Transition>
      </>
    );
  }
  const { render } = t.mount(<Dropdown open={false} />);
  const entrance = await t.record(
    () => [shiftOf('menu'), gapOf('menu'), document.activeElement!.id],
    () => render(<Dropdown open />),
  );
  expect([entrance[0], entrance.at(-1)]).toEqual([
    [[0, 10], 8, 'field'],
    [[0, 0], 8, 'field'],
  ]);
  const exit = await t.record(
    () => t.byId('menu') && gapOf('menu'),
    () => render(<Dropdown open={false} />),
  );
  expect(t.distinct(exit)).toEqual([8, null]);
});

test('an element that mounts later than the hook is placed in its first frame', async () => {
  let show;
  function Late({ floatingRef }) {
    const [isShown, setShown] = useState(false);
    show = () => flushSync(() => setShown(true));
    return isShown && <div id="menu" ref={floatingRef} children="Late" />;
  }
  function Owner() {
    const { anchorRef, floatingRef } = useAnchoredPosition();
    return (
      <>
        <button id="anchor" ref={anchorRef} style={{ position: 'fixed', ...MIDDLE }} />
        <Late floatingRef={floatingRef} />
      </>
    );
  }
  t.mount(<Owner />);
  await t.frames();
  show();
  expect(await t.until(() => [gapOf('menu')])).toEqual([[8]]);
});

test('content that fits only where it is not does not hang the page', async () => {
  function Contrary() {
    const { anchorRef, floatingRef, placement } = useAnchoredPosition();
    const height = placement === 'bottom' ? 200 : 2;
    return (
      <>
        <button ref={anchorRef} style={{ position: 'fixed', ...LOW }} />
        <div ref={(element) => floatingRef(element)} style={{ width: 50, height }} />
      </>
    );
  }
  t.mount(<Contrary />);
  await t.frames(5);
});
