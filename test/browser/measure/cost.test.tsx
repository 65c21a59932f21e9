import { Measure } from 'afterpaint';
import { Profiler } from 'react';
import { afterEach, expect, test, vi } from 'vitest';
import { byId, frames, mount } from '../../support';
import { addIframe, Box, measurementOf, painted, shown, size, thrice } from './helpers';

afterEach(() => void vi.restoreAllMocks());

const rows = (count: number, props = {}) =>
  Array.from({ length: count }, (_, i) => (
    <Box key={i} id={`row${i}`} style={{ width: i + 1, height: 1 }} {...props} />
  ));

/** What has been asked of this window and not yet taken back. The recorder must not run in it. */
function trackLeftovers(view: Window & typeof globalThis) {
  const observers = new Set();
  const observed = new Set();
  const callbacks = new Set();
  const listeners = [];
  view.ResizeObserver = class extends view.ResizeObserver {
    observe(element, options) {
      observers.add(this);
      observed.add(element);
      super.observe(element, options);
    }
    unobserve(element) {
      observed.delete(element);
      super.unobserve(element);
    }
  };
  const { requestAnimationFrame, cancelAnimationFrame } = view;
  view.requestAnimationFrame = (callback) => {
    const id = requestAnimationFrame.call(view, (time) => (callbacks.delete(id), callback(time)));
    callbacks.add(id);
    return id;
  };
  view.cancelAnimationFrame = (id) => (callbacks.delete(id), cancelAnimationFrame.call(view, id));
  for (const target of [view, view.document]) {
    const { addEventListener, removeEventListener } = target;
    target.addEventListener = (...args) => {
      listeners.push([target, ...args]);
      addEventListener.apply(target, args);
    };
    target.removeEventListener = (...args) => {
      const index = listeners.findIndex((all) => [target, ...args].every((v, i) => v === all[i]));
      if (index >= 0) listeners.splice(index, 1);
      removeEventListener.apply(target, args);
    };
  }
  return () => ({
    observers: observers.size,
    observed: observed.size,
    frameCallbacks: callbacks.size,
    listeners: listeners.filter(([, type]) => type !== 'selectionchange').length,
  });
}

test('200 elements that mount together are measured in one commit, and resize in one', async () => {
  let commits = 0;
  const ui = (
    <Profiler id="rows" onRender={(_, phase) => phase !== 'mount' && commits++}>
      {rows(200)}
    </Profiler>
  );
  const read = () => [commits, shown('row0').width, shown('row199').width];
  expect(await painted(read, () => mount(ui, { strict: false }))).toEqual(thrice([1, 1, 200]));
  const resizeAll = () => rows(200).forEach(({ props }) => (byId(props.id).style.width = '500px'));
  expect(await painted(read, resizeAll)).toEqual(thrice([2, 500, 500]));
});

test('an inline ref callback causes no extra render, and resizes are still followed', async () => {
  let renders = 0;
  const ui = () => (
    <Measure id="box" ref={() => {}} style={{ width: 10, height: 10 }}>
      {({ width }) => (renders++, width)}
    </Measure>
  );
  const read = () => [renders, byId('box').textContent];
  const { render } = mount(ui(), { strict: false });
  expect(await painted(read, () => {})).toEqual(thrice([2, '10']));
  expect(await painted(read, () => render(ui()))).toEqual(thrice([3, '10']));
  expect(await painted(read, () => (byId('box').style.width = '20px'))).toEqual(thrice([4, '20']));
});

test('a mount or a scroll reads no bystander, and a resize reads each only once', async () => {
  mount(rows(20));
  await frames(2);
  const reads = vi.spyOn(byId('row5'), 'getClientRects');
  const count = () => reads.mock.calls.length;
  const tall = <Box position style={{ height: 3000 }} />;
  expect(await painted(count, () => mount(tall))).toEqual(thrice(0));
  expect(await painted(count, () => scrollTo(0, 50))).toEqual(thrice(0));
  expect(await painted(count, () => (byId('row0').style.width = '99px'))).toEqual(thrice(1));
});

test('the elements of a window share one observer and one frame callback', async () => {
  const { view, body } = await addIframe();
  const leftovers = trackLeftovers(view);
  mount(rows(20), { parent: body });
  mount(rows(20), { parent: body });
  mount(rows(5));
  expect(leftovers().frameCallbacks).toBe(1);
  await frames(3);
  expect(leftovers()).toEqual({ observers: 1, observed: 40, frameCallbacks: 0, listeners: 0 });
});

test('an element in an iframe is right in every frame of that iframe', async () => {
  const { view, body } = await addIframe();
  const box = () => view.document.getElementById('box');
  const inIframe = (change) => painted(() => measurementOf(box()), change, view);
  const ui = <Box style={{ height: 10 }} />;
  expect(await inIframe(() => mount(ui, { parent: body }))).toEqual(thrice(size(400, 10)));
  expect(await inIframe(() => (box().style.height = '30px'))).toEqual(thrice(size(400, 30)));
});

test.for([
  ['before the first frame', () => {}],
  ['at rest', () => frames(3)],
] as const)('an unmount %s leaves no observation, listener or frame callback', async ([, wait]) => {
  const { view, body } = await addIframe();
  const leftovers = trackLeftovers(view);
  const { unmount } = mount(rows(3, { position: true }), { parent: body });
  await wait();
  expect(leftovers().listeners).toBeGreaterThan(0);
  unmount();
  const nothing = { observed: 0, frameCallbacks: 0, listeners: 0 };
  expect(leftovers()).toMatchObject(nothing);
  await frames(2);
  expect(leftovers()).toMatchObject(nothing);
});
