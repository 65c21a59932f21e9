import { Tooltip } from 'afterpaint';
import { createRef, forwardRef, Suspense } from 'react';
import { beforeEach, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as t from '../../support';
import { gapOf, isOnTop, moveAway, parkPointer, Tip } from './helpers';

beforeEach(parkPointer);

test('the child keeps its handlers, description, ref and node', async () => {
  const log = [];
  const names = ['onPointerEnter', 'onPointerDown', 'onFocusCapture', 'onClick', 'onPointerLeave'];
  const handlers = Object.fromEntries(names.map((name) => [name, () => log.push(name)]));
  const [ref, tipRef] = [vi.fn(), createRef<HTMLSpanElement>()];
  t.mount(
    <Tooltip id="tip" ref={tipRef} content="Help" delay={0}>
      <input id="anchor" ref={ref} aria-describedby="hint" {...handlers} />
    </Tooltip>,
    { strict: false },
  );
  const anchor = t.byId('anchor');
  await userEvent.hover(anchor);
  await t.untilPhase('tip', 'entered');
  expect(anchor).toHaveAttribute('aria-describedby', 'hint tip');
  expect(tipRef.current).toBe(t.byId('tip'));
  await userEvent.click(anchor);
  await moveAway();
  await t.untilPhase('tip', 'unmounted');
  expect(anchor).toHaveAttribute('aria-describedby', 'hint');
  expect([log, ref.mock.calls]).toEqual([names, [[anchor]]]);
});

test('closed or unmounted, it has no listener, observer or timer, and measures nothing', async () => {
  const activity = t.watchActivity();
  const measure = vi.spyOn(Element.prototype, 'getBoundingClientRect');
  // The test runner wraps these two on the window, which hides their callers from `watchActivity`.
  const added = vi.spyOn(window, 'addEventListener');
  const removed = vi.spyOn(window, 'removeEventListener');
  const windowListeners = () => added.mock.calls.length - removed.mock.calls.length;
  t.onCleanUp(() => vi.restoreAllMocks());
  async function expectIdle(left: number) {
    await t.frames(2);
    measure.mockClear();
    if (t.byId('anchor')) t.byId('anchor').style.cssText += `left:${left}px;width:${left}px`;
    for (const type of ['scroll', 'resize']) dispatchEvent(new Event(type));
    await t.frames(3);
    expect([activity.live(), windowListeners(), measure.mock.calls.length]).toEqual([[], 0, 0]);
  }

  const { render } = t.mount(<Tip open={false} />);
  await expectIdle(50);
  render(<Tip open />);
  await t.settled();
  expect(windowListeners()).toBeGreaterThan(0);
  render(<Tip open={false} />);
  await t.settled();
  await expectIdle(60);
  render(<Tip open />);
  await t.settled();
  render(null);
  await expectIdle(70);
  expect(t.byId('tip')).toBeNull();
});

test('the server renders only the child, and hydration opens it in place', async () => {
  const { container, hydrate } = t.serve(<p children={<Tip defaultOpen />} />);
  expect(container.textContent).toBe('S');
  void hydrate();
  const frames = await t.until(() => t.byId('tip') && [gapOf(), t.opacityOf('tip')]);
  expect(frames.at(-1)).toEqual([8, 0]);
});

test('it is hidden along with its child by Suspense, and comes back with it', async () => {
  const never = new Promise(() => {});
  function Data({ isLoading }) {
    if (isLoading) throw never;
    return null;
  }
  const ui = (isLoading) => (
    <Suspense>
      <div children={<Tip open />} />
      <Data isLoading={isLoading} />
    </Suspense>
  );
  const { render } = t.mount(ui(false));
  await t.settled();
  render(ui(true));
  expect(await t.until(() => [t.rectOf('tip').width])).toEqual([[0]]);
  render(ui(false));
  expect(await t.until(() => [gapOf(), isOnTop()])).toEqual([[8, true]]);
});

test('with no content there is no tooltip, and the child keeps its node', async () => {
  const { render } = t.mount(<Tip open content={null} />);
  const anchor = t.byId('anchor');
  await t.frames();
  expect([t.byId('tip'), anchor.getAttribute('aria-describedby')]).toEqual([null, null]);
  render(<Tip open content={0} />);
  expect(await t.until(() => [gapOf(), t.byId('anchor') === anchor])).toEqual([[8, true]]);
});

test('text as the child gives one warning, and is shown with its tooltip', async () => {
  const ui = <Tooltip id="tip" open content="Help" children={'Plain' as never} />;
  const { container, render } = t.mount(ui);
  render(<div>{ui}</div>);
  await t.settled();
  expect([container.textContent, isOnTop()]).toEqual(['Plain', true]);
  expect(t.takeMessages()).toEqual([expect.stringMatching(/Tooltip: its child is text.*Give it/)]);
});

test('a child that drops its ref gives one warning, and is shown', async () => {
  const Chip = forwardRef(function Chip(_props, _ref) {
    return <b>Beta</b>;
  });
  const { container } = t.mount(<Tooltip id="tip" open content="Help" children={<Chip />} />);
  await t.frames(2);
  expect([container.textContent, t.byId('tip')]).toEqual(['Beta', null]);
  expect(t.takeMessages()).toEqual([expect.stringContaining('<Chip> did not attach its ref')]);
});

test('a bad placement, offset or delay warns once and falls back', async () => {
  t.mount(<Tip open placement={'above' as never} offset={NaN} delay={-1} />);
  expect(await t.until(() => [t.byId('tip').dataset.placement, gapOf()])).toEqual([['top', 8]]);
  expect(t.takeMessages()).toEqual(
    ['placement is "above"', 'offset is NaN', 'delay is -1'].map((text) =>
      expect.stringContaining(`Tooltip: ${text}`),
    ),
  );
});
