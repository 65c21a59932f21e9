import { AnimatedList, FadeIn, PageTransition, Presence, Swap } from 'afterpaint';
import * as React from 'react';
import { hydrateRoot } from 'react-dom/client';
import { flushSync } from 'react-dom';
import { describe, expect, test } from 'vitest';
import * as t from '../../support';

const { createContext, lazy, Suspense, useLayoutEffect, useState } = React;

const HOLDERS = {
  'ul, the control': (child) => <ul>{child}</ul>,
  AnimatedList: (child) => <AnimatedList {...t.MANUAL}>{child}</AnimatedList>,
  Presence: (child) => <Presence>{child}</Presence>,
  Swap: (child) => <Swap {...t.MANUAL} children={child} />,
  PageTransition: (child) => <PageTransition page={child.key} {...t.MANUAL} children={child} />,
};

const Row = () => <input id="a" />;
const Theme = createContext(0);

/** Sets state, and with it a context, as soon as it has hydrated. */
function Restless({ children }) {
  const [count, setCount] = useState(0);
  useLayoutEffect(() => setCount(1), []);
  return <Theme.Provider value={count}>{children()}</Theme.Provider>;
}

/** Serves `ui(Row)`, and hydrates it with a row whose code has yet to come. */
async function hydrateWithLateRow(ui) {
  const { container } = t.serve(ui(Row));
  let arrive;
  const Late = lazy(
    () =>
      new Promise<{ default: typeof Row }>((resolve) => (arrive = () => resolve({ default: Row }))),
  );
  const served = t.byId('a');
  const root = hydrateRoot(container, ui(Late));
  t.onCleanUp(() => root.unmount());
  await t.until(() => arrive);
  await t.frames(3);
  return { served, arrive, render: (next) => flushSync(() => root.render(next(Late))) };
}

describe.for(Object.keys(HOLDERS))('in %s', (name) => {
  test('a row whose code comes late keeps its node, whatever renders above it', async () => {
    const { served, arrive } = await hydrateWithLateRow((Each) => (
      <Suspense fallback={<p id="fallback" />}>
        <Restless>{() => HOLDERS[name](<Each key="a" />)}</Restless>
      </Suspense>
    ));
    const look = () => [t.byId('a'), served.offsetHeight > 0, t.byId('fallback')];
    expect(look()).toEqual([served, true, null]);
    arrive();
    await t.until(() => Object.keys(served).length);
    await t.frames(3);
    expect(look()).toEqual([served, true, null]);
  });
});

describe.for(['AnimatedList', 'Swap', 'PageTransition'])('from %s', (name) => {
  const WRAPS = {
    is: (boundary) => boundary,
    holds: (boundary) => <div key="a">{boundary}</div>,
  };
  test.for(Object.keys(WRAPS))(
    'a child fades that %s a boundary which has yet to hydrate',
    async (wrap) => {
      const { served, render } = await hydrateWithLateRow((Each) =>
        HOLDERS[name](WRAPS[wrap](<Suspense key="a" children={<Each />} />)),
      );
      const { top } = served.getBoundingClientRect();
      render(() => HOLDERS[name](<div key="b" id="b" />));
      await t.frames(3);
      t.seek(0.5);
      const opacity = getComputedStyle(served.closest('[data-phase=exiting]')).opacity;
      expect([opacity, served.getBoundingClientRect().top]).toEqual(['0.5', top]);
      await t.playToTheEnd();
      expect([served.isConnected, t.byId('b').isConnected]).toEqual([false, true]);
    },
  );
});

test('a transition in server-rendered content that is removed plays its exit', async () => {
  const ui = (has) => HOLDERS.Presence(has && <FadeIn key="a" id="a" {...t.MANUAL} />);
  const render = await t.serve(ui(true)).hydrate();
  render(ui(false));
  await t.frames(3);
  t.seek(0.25);
  expect(t.opacityOf('a')).toBe(0.75);
  await t.playToTheEnd();
  expect(t.byId('a')).toBe(null);
});

test('a row that has yet to hydrate, with a Suspense of its own, is inert as a whole and alone', async () => {
  const row = (Each) => (
    <Suspense key="a">
      <Each />
      <Suspense children={<input id="inner" />} />
      <input id="last" />
    </Suspense>
  );
  const other = <input key="b" id="b" />;
  const { render } = await hydrateWithLateRow((Each) => HOLDERS.AnimatedList([row(Each), other]));
  render(() => HOLDERS.AnimatedList([other]));
  await t.frames(2);
  expect(['a', 'inner', 'last', 'b'].map((id) => t.byId(id).inert)).toEqual([
    true,
    true,
    true,
    false,
  ]);
  await t.playToTheEnd();
  expect([...document.querySelectorAll('input')].map(({ id }) => id)).toEqual(['b']);
});

test('a served child of a Swap that would suspend as it leaves makes way for the next', async () => {
  const Step = createContext('a');
  let hasHydrated = false;
  function Old() {
    React.useEffect(() => void (hasHydrated = true), []);
    if (React.useContext(Step) !== 'a') throw new Promise(() => {});
    return <p id="a" />;
  }
  const ui = (step) => (
    <Step.Provider value={step}>
      <Suspense fallback={<p id="fallback" />}>
        {HOLDERS.Swap(step === 'a' ? <Old key="a" /> : <p key="b" id="b" children="New" />)}
      </Suspense>
    </Step.Provider>
  );
  const render = await t.serve(ui('a')).hydrate();
  await t.until(() => hasHydrated);
  render(ui('b'));
  expect(t.byId('fallback')).toBe(null);
  await t.playToTheEnd();
  expect([t.byId('a'), t.byId('b').checkVisibility({ opacityProperty: true })]).toEqual([
    null,
    true,
  ]);
});
