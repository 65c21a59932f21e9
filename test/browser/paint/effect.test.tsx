import { afterPaint, useAfterPaintEffect } from 'afterpaint';
import { startTransition, Suspense, useLayoutEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { block, byId, frames, mount, takeMessages, until } from '../../support';
import { hideTab, watchPaints, withholdFrames } from './helpers';

let log: string[];
beforeEach(() => void (log = []));
afterEach(() => void vi.useRealTimers());

function Logger({ value }) {
  useAfterPaintEffect(() => {
    log.push(`run ${value}`);
    return () => void log.push(`clean ${value}`);
  }, [value]);
  return null;
}

function Effect({ run }) {
  useAfterPaintEffect(run);
  return <p id="content" />;
}

/** Outlasts every run that is waiting now. */
const waitOut = async () => (await frames(2), afterPaint());

test.for<[string, (show: () => void) => unknown]>([
  ['a click', () => userEvent.click(byId('button'))],
  ['a timer', (show) => setTimeout(show)],
  ['startTransition', (show) => startTransition(show)],
  ['flushSync', (show) => flushSync(show)],
  ['a frame callback', (show) => requestAnimationFrame(() => flushSync(show))],
  ['a task that then runs long', (show) => setTimeout(() => (flushSync(show), block(800)))],
])(
  'the effect runs once, after its commit is painted, when that came from %s',
  async ([, open]) => {
    const paints = watchPaints(() => (byId('content') ? 'painted' : 'not painted'));
    let show;
    function App() {
      const [isShown, setShown] = useState(false);
      show = () => setShown(true);
      return (
        <button id="button" onClick={show}>
          Open {isShown && <Effect run={() => void log.push(paints.at(-1))} />}
        </button>
      );
    }
    mount(<App />);
    await open(show);
    await until(() => log.length);
    await waitOut();
    expect(log).toEqual(['painted']);
  },
);

test.for([true, false])('each run is cleaned up once (StrictMode: %s)', async (strict) => {
  const { render, unmount } = mount(<Logger value="a" />, { strict });
  await waitOut();
  render(<Logger value="a" />);
  await waitOut();
  expect(log).toEqual(['run a']);
  render(<Logger value="b" />);
  expect(log).toEqual(['run a', 'clean a']);
  await waitOut();
  unmount();
  expect(log).toEqual(['run a', 'clean a', 'run b', 'clean b']);
});

test('with no dependencies it runs after each painted commit', async () => {
  const run = () => void log.push('run');
  const { render } = mount(<Effect run={run} />);
  await waitOut();
  render(<Effect run={run} />);
  await waitOut();
  expect(log).toEqual(['run', 'run']);
});

test('a waiting run is dropped when the dependencies change, but not by a mere render', async () => {
  const { render } = mount(<Logger value="a" />);
  render(<Logger value="b" />);
  render(<Logger value="b" />);
  await waitOut();
  expect(log).toEqual(['run b']);
});

test('a waiting run is dropped on unmount, with its frame callback', async () => {
  const pending = withholdFrames();
  fakeTimers();
  const { unmount } = mount(<Logger value="a" />);
  expect(pending.size).toBe(1);
  unmount();
  vi.runAllTimers();
  expect([log, pending.size]).toEqual([[], 0]);
});

test('a waiting run is dropped from the commit on, though React cleans up effects later', async () => {
  withholdFrames();
  fakeTimers();
  await new Promise<void>((resolve) => {
    let hide;
    function App() {
      const [isShown, setShown] = useState(true);
      hide = () => setShown(false);
      useLayoutEffect(() => {
        if (isShown) return;
        // The wait ends between the commit and its effects.
        vi.runAllTimers();
        resolve();
      });
      return isShown && <Logger value="a" />;
    }
    mount(<App />);
    startTransition(hide);
  });
  expect(log).toEqual([]);
});

test('an effect that unmounts its own component is still cleaned up', async () => {
  const run = () => {
    unmount();
    return () => void log.push('clean');
  };
  const { unmount } = mount(<Effect run={run} />);
  await waitOut();
  expect(log).toEqual(['clean']);
});

test('Suspense hiding and revealing the component does not run it again', async () => {
  const never = new Promise(() => {});
  function Loader({ isLoading }) {
    if (isLoading) throw never;
    return null;
  }
  const ui = (isLoading) => (
    <Suspense>
      <Logger value="a" />
      <Loader isLoading={isLoading} />
    </Suspense>
  );
  const { render } = mount(ui(false), { strict: false });
  for (const isLoading of [true, false]) {
    await waitOut();
    render(ui(isLoading));
  }
  await waitOut();
  expect(log).toEqual(['run a']);
});

test('an effect that throws is reported, and stops no other', async () => {
  const fail = () => {
    throw new Error('from the effect');
  };
  mount([<Effect key="1" run={fail} />, <Logger key="2" value="a" />]);
  await waitOut();
  expect(log).toEqual(['run a']);
  expect(takeMessages()).toContainEqual(expect.stringContaining('from the effect'));
});

test.for(['before the commit', 'during the wait'])('it runs in a tab hidden %s', async (when) => {
  withholdFrames();
  if (when === 'before the commit') hideTab();
  await new Promise((resolve) => {
    mount(<Effect run={() => resolve(log.push('run'))} />);
    expect(log).toEqual([]);
    hideTab();
  });
  expect(log).toEqual(['run']);
});

function fakeTimers() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
}
