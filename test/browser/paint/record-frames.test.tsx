import { recordFrames } from 'afterpaint/testing';
import { expect, test } from 'vitest';
import { byId, frames, mount, onCleanUp, takeMessages } from '../../support';
import { withholdFrames } from './helpers';

function onResize(id: string, callback: () => void) {
  const observer = new ResizeObserver(callback);
  observer.observe(byId(id));
  onCleanUp(() => observer.disconnect());
}

const nested = (
  <div id="a" style={{ height: 10 }}>
    <div id="b" style={{ height: 10 }}>
      <div id="c" style={{ height: 10 }} />
    </div>
  </div>
);

test('there is one value for each frame, none skipped, and read gets its time', async () => {
  const times = [];
  let frame = requestAnimationFrame(function tick(time) {
    times.push(time);
    frame = requestAnimationFrame(tick);
  });
  onCleanUp(() => cancelAnimationFrame(frame));
  const recorded = await recordFrames((time) => time, { frames: 5 });
  expect(recorded).toHaveLength(5);
  expect(recorded).toEqual(times.slice(0, 5));
});

test('a state that is replaced before the paint is never recorded', async () => {
  let state = 'in the task';
  const recording = recordFrames(() => state, { frames: 1 });
  requestAnimationFrame(() => (state = 'in a later frame callback'));
  expect(await recording).toEqual(['in a later frame callback']);
});

test('a frame includes the work of resize observers that set each other off', async () => {
  mount(nested);
  let seen = '';
  onResize('a', () => (byId('b').style.height = byId('a').style.height));
  onResize('b', () => (byId('c').style.height = byId('b').style.height));
  onResize('c', () => (seen = byId('c').style.height));
  await frames(2);
  byId('a').style.height = '20px';
  expect(await recordFrames(() => seen, { frames: 1 })).toEqual(['20px']);
});

test('recording does not hide a "ResizeObserver loop" error of the page', async () => {
  mount(nested);
  onResize('c', () => (byId('c').style.height = '20px'));
  await frames(3);
  expect(takeMessages()).toContainEqual(expect.stringContaining('ResizeObserver loop'));
});

test('a change made after a recording belongs to the next frame, not to its last', async () => {
  mount(nested);
  const heights = [];
  onResize('a', () => heights.push(byId('a').offsetHeight));
  await frames();
  byId('a').style.height = '20px';
  expect(await recordFrames(() => [...heights], { frames: 1 })).toEqual([[10, 20]]);
});

test('until ends the recording with the frame that meets it, unless frames does first', async () => {
  let count = 0;
  expect(await recordFrames(() => ++count, { until: (value) => value === 3 })).toEqual([1, 2, 3]);
  expect(await recordFrames(() => ++count, { until: () => false, frames: 2 })).toEqual([4, 5]);
});

test('an abort resolves with the frames so far, and nothing is read after it', async () => {
  const controller = new AbortController();
  let reads = 0;
  const recording = recordFrames(() => ++reads, { signal: controller.signal });
  await recordFrames(() => reads === 2 && controller.abort(), { frames: 2 });
  await frames(2);
  expect([await recording, reads]).toEqual([[1, 2], 2]);
});

test('an error in read rejects, and leaves the page as it was', async () => {
  const before = document.documentElement.childElementCount;
  const recording = recordFrames(() => {
    throw new Error('from read');
  });
  await expect(recording).rejects.toThrow('from read');
  expect(document.documentElement.childElementCount).toBe(before);
});

test('a signal that has already aborted gives no frames, and leaves no frame callback', async () => {
  const pending = withholdFrames();
  expect(await recordFrames(() => 0, { signal: AbortSignal.abort() })).toEqual([]);
  expect(pending.size).toBe(0);
});
