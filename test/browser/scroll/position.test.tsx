import { useScrollPosition } from 'afterpaint';
import { Profiler, useRef } from 'react';
import { expect, test, vi } from 'vitest';
import * as t from '../../support';
import { Chat, box, painted, scrollBox } from './helpers';

function Readout({ of = undefined }) {
  const { x, y } = useScrollPosition(of);
  return <p id="readout" style={{ margin: 0 }}>{`${x} ${y}`}</p>;
}
const readout = () => t.byId('readout').textContent;
const shown = async (change) => t.distinct(await painted(readout, change));

function Panel({ start = 0 }) {
  const ref = useRef(null);
  const attach = (element) => {
    if (element && !element.scrollTop) element.scrollTop = start;
    ref.current = element;
  };
  return (
    <>
      <Readout of={ref} />
      <div key={start} id="box" ref={attach} style={{ height: 100, overflow: 'auto' }}>
        <div style={{ height: 1000 }} />
      </div>
    </>
  );
}

test('the page is right in the first frame, and in the frame of each scroll', async () => {
  t.css('body { width: 3000px; height: 3000px }');
  scrollTo(20, 300);
  expect(await shown(() => t.mount(<Readout />))).toEqual(['20 300']);
  expect(await shown(() => scrollTo(0, 500))).toEqual(['0 500']);
});

test('follows a ref that is attached after it, and to another element', async () => {
  let render;
  expect(await shown(() => ({ render } = t.mount(<Panel start={50} />)))).toEqual(['0 50']);
  expect(await shown(() => box().scrollTo(0, 80))).toEqual(['0 80']);
  expect(await shown(() => render(<Panel />))).toEqual(['0 0']);
  expect(await shown(() => box().scrollTo(0, 30))).toEqual(['0 30']);
});

test('keeps up with useStickToBottom', async () => {
  t.mount(<Chat />);
  t.mount(<Readout of={{ current: box() }} />);
  await t.frames(2);
  expect(await shown(() => (t.byId('row29').style.height = '140px'))).toEqual(['0 1000']);
});

test('is zero on the server, and right once it has hydrated', async () => {
  t.css('body { height: 3000px }');
  scrollTo(0, 300);
  const { hydrate } = t.serve(<Readout />);
  expect(readout()).toBe('0 0');
  await hydrate();
  await t.until(() => readout() === '0 300');
});

test('does not render for other scrollers, and leaves nothing behind', async () => {
  t.mount(
    <div
      id="box"
      style={{ height: 50, overflow: 'auto' }}
      children={<p style={{ height: 500 }} />}
    />,
  );
  const activity = t.watchActivity();
  const onRender = vi.fn();
  const { unmount } = t.mount(<Profiler id="p" onRender={onRender} children={<Readout />} />);
  await scrollBox(100);
  expect([onRender.mock.calls.length, activity.calls]).toEqual([1, 0]);
  unmount();
  await t.frames();
  expect(activity.live()).toEqual([]);
});
