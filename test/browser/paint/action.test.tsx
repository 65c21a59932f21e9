import { useAfterPaintAction } from 'afterpaint';
import { recordFrames } from 'afterpaint/testing';
import { startTransition } from 'react';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as t from '../../support';

function setUp(action) {
  let run;
  function Form({ action }) {
    const [start, pending] = useAfterPaintAction(action);
    run = start;
    return (
      <>
        <button id="button" onClick={start} children="Save" />
        <input id="keys" onKeyDown={start} />
        <input id="blurs" onBlur={start} />
        <output id="status">{pending ? 'busy' : 'idle'}</output>
      </>
    );
  }
  const { render, unmount } = t.mount(<Form action={action} />);
  return { run, unmount, replace: (next) => render(<Form action={next} />) };
}
const status = () => t.byId('status').textContent;

test.for<[string, (run: () => unknown) => unknown]>([
  ['a click', () => userEvent.click(t.byId('button'))],
  ['a key press', () => (t.byId('keys').focus(), userEvent.keyboard('a'))],
  ['a blur', () => (t.byId('blurs').focus(), t.byId('keys').focus())],
  ['a timer', (run) => setTimeout(run)],
  ['an async transition', (run) => startTransition(async () => void (await run()))],
])('pending has been painted when the work starts, from %s', async ([, trigger]) => {
  const log = [];
  const { run } = setUp(() => log.push('work'));
  const recording = recordFrames(() => log.push(status()), {
    until: () => log.includes('work') && status() === 'idle',
  });
  await trigger(run);
  await recording;
  expect(log[log.indexOf('work') - 1]).toBe('busy');
  expect(log.filter((entry) => entry === 'work')).toHaveLength(1);
});

test('it is pending until async work ends, ignores a repeat until then, and runs again after', async () => {
  let finish;
  const action = vi.fn((value) => new Promise((resolve) => (finish = () => resolve(value))));
  const { run } = setUp(action);
  const first = run('a');
  await t.until(() => finish);
  expect([await run('a'), status()]).toEqual([undefined, 'busy']);
  finish();
  expect(await first).toBe('a');
  void run('c');
  await t.until(() => action.mock.calls.length === 2);
  expect(action.mock.calls).toEqual([['a'], ['c']]);
});

test.for([
  ['thrown', () => JSON.parse('{')],
  ['rejected', async () => JSON.parse('{')],
] as const)('an error that is %s reaches the caller and clears pending', async ([, action]) => {
  const { run } = setUp(action);
  await expect(run()).rejects.toThrow(SyntaxError);
  await t.until(() => status() === 'idle');
});

test('the latest action runs, even if the component is gone by then', async () => {
  const { run, replace, unmount } = setUp(() => 'old');
  const result = run();
  replace(() => 'new');
  unmount();
  expect(await result).toBe('new');
});
