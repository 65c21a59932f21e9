import { afterPaint } from 'afterpaint';
import { afterEach, expect, test, vi } from 'vitest';
import { block, frames } from '../../support';
import { hideTab, watchPaints, withholdFrames } from './helpers';

afterEach(() => void vi.useRealTimers());

const fakeTimers = () => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });

test.for<[string, (call: () => void) => unknown]>([
  ['a task', (call) => setTimeout(call)],
  ['a frame callback', (call) => requestAnimationFrame(call)],
  ['a task that then runs long', (call) => setTimeout(() => (call(), block(800)))],
])('afterPaint resolves only once the change is painted, called from %s', async ([, from]) => {
  let state = 'old';
  const paints = watchPaints(() => state);
  await new Promise((resolve) =>
    from(() => {
      state = 'new';
      resolve(afterPaint());
    }),
  );
  expect(paints.at(-1)).toBe('new');
});

test('in a background tab it resolves with no frame asked for', async () => {
  const pending = withholdFrames();
  hideTab();
  const promise = afterPaint();
  expect(pending.size).toBe(0);
  await expect(promise).resolves.toBeUndefined();
});

test('a tab that is hidden during the wait ends it, sooner than one that only gets no frames', async () => {
  fakeTimers();
  const pending = withholdFrames();
  async function timersUntilResolved(meanwhile = () => {}) {
    let isResolved = false;
    void afterPaint().then(() => (isResolved = true));
    meanwhile();
    let timers = 0;
    for (; vi.getTimerCount(); timers++) await vi.advanceTimersToNextTimerAsync();
    expect(isResolved).toBe(true);
    return timers;
  }
  const whileVisible = await timersUntilResolved();
  expect(await timersUntilResolved(hideTab)).toBeLessThan(whileVisible);
  expect(pending.size).toBe(0);
});

test('an abort rejects with its reason, and leaves no timer or frame callback', async () => {
  fakeTimers();
  const pending = withholdFrames();
  const controller = new AbortController();
  const promise = afterPaint({ signal: controller.signal });
  expect([pending.size, vi.getTimerCount()]).toEqual([1, 1]);
  controller.abort('closed');
  await expect(promise).rejects.toBe('closed');
  expect([pending.size, vi.getTimerCount()]).toEqual([0, 0]);
});

test('a signal that has already aborted rejects', async () => {
  await expect(afterPaint({ signal: AbortSignal.abort('early') })).rejects.toBe('early');
});

test('a signal that outlives the wait is let go', async () => {
  const { signal } = new AbortController();
  const add = vi.spyOn(signal, 'addEventListener');
  const remove = vi.spyOn(signal, 'removeEventListener');
  await afterPaint({ signal });
  await frames();
  expect(remove).toHaveBeenCalledExactlyOnceWith('abort', add.mock.calls[0][1]);
});
