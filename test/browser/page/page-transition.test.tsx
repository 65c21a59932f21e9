import { PageTransition, useScrollRestoration } from 'afterpaint';
import {
  createContext,
  lazy,
  startTransition,
  Suspense,
  useContext,
  useLayoutEffect,
  useState,
  version,
} from 'react';
import { flushSync } from 'react-dom';
import { describe, expect, test } from 'vitest';
import * as t from '../../support';
import { untilStarted } from '../list/list';

const Location = createContext('');
const HEIGHTS = { long: 3000, short: 100, other: 2000 };

/** Like a router's: the same element, whatever the page. */
function Outlet() {
  const page = useContext(Location);
  return (
    <article id={page} style={{ height: HEIGHTS[page], margin: '10px 20px' }}>
      <h2 id={`${page}-sticky`} style={{ position: 'sticky', top: 0, margin: 0 }}>
        {page}
      </h2>
      <button id={`${page}-fixed`} style={{ position: 'fixed', right: 5, bottom: 5 }} />
    </article>
  );
}

function start(
  props = {},
  { scroller = undefined as object | undefined, around = {}, strict = true } = {},
) {
  let go;
  const sizes: number[] = [];
  const name = String(Math.random());
  function App() {
    const [page, setPage] = useState('long');
    go = (next) => flushSync(() => setPage(next));
    const ref = useScrollRestoration(name + page);
    useLayoutEffect(() => void sizes.push(t.byId('pages').offsetHeight), [page]);
    return (
      <Location.Provider value={page}>
        <div id="scroller" ref={scroller && ref} style={{ ...scroller, ...around }}>
          <header style={{ height: 50 }} />
          <PageTransition id="pages" page={page} {...t.MANUAL} {...props}>
            <Outlet />
          </PageTransition>
        </div>
      </Location.Provider>
    );
  }
  t.mount(<App />, { strict });
  return { go: (page) => go(page), sizes };
}

const frameOf = (id: string) => t.byId(id).closest<HTMLElement>('.ap-page')!;
const opacityOf = (id: string) => t.seenOpacity(frameOf(id));
const placesOf = (...ids: string[]) =>
  ids.flatMap((id) => {
    const { x, y, width } = t.rectOf(id);
    return [x, y, width];
  });
const near = (values: number[]) => values.map((value) => expect.closeTo(value, 1));

test('the first page has no entrance', async () => {
  start();
  await t.frames();
  expect([frameOf('long').dataset.phase, t.animations()]).toEqual(['entered', []]);
});

describe.for(['out-in', 'crossfade'])('%s', (mode) => {
  test.for(['ltr', 'rtl'])(
    'the old page leaves in place, and Back is where it was (%s)',
    async (dir) => {
      const { go, sizes } = start({ mode, dir });
      scrollTo(0, 1200);
      await t.frames(2);
      const parts = ['long', 'long-sticky', 'long-fixed'];
      const seen = placesOf('long', 'long-sticky');
      const fixed = t.rectOf('long-fixed').top;
      go('short');
      expect([sizes.at(-1), scrollY]).toEqual([120, 0]);
      await t.inNextFrame(() => {
        expect(placesOf(...parts.slice(0, 2))).toEqual(seen);
        expect(t.rectOf('long-fixed').top).toBe(fixed);
        expect([opacityOf('long'), opacityOf('short')]).toEqual([expect.closeTo(1, 2), 0]);
      });
      await t.frames(3);
      t.seek(0.5);
      expect([opacityOf('long'), opacityOf('short')]).toEqual([0.5, mode === 'out-in' ? 0 : 0.5]);
      expect(t.byId('long-sticky').textContent).toBe('long');

      await t.playToTheEnd();
      expect(t.byId('long')).toBe(null);
      go('long');
      expect(
        t.distinct(
          await t.record(
            () => (t.finish(), scrollY),
            () => {},
          ),
        ),
      ).toEqual([1200]);
    },
  );

  test('a storm of changes never moves a page that is seen, and ends on the last', async () => {
    // Before React 19.3, StrictMode unmounts the effects of a page that changes its place: see "Limits".
    const strict = !/^19\.[0-2]\./.test(version);
    const { go } = start({ mode, from: { opacity: 0, scale: 0.9 } }, { strict });
    scrollTo(0, 700);
    await t.frames(2);
    for (const page of ['short', 'other', 'long', 'other', 'short', 'long', 'other']) {
      const seen = Object.keys(HEIGHTS).filter((id) => id !== page && t.byId(id) && opacityOf(id));
      const before = [near(placesOf(...seen)), near(seen.map(opacityOf))];
      go(page);
      expect(await t.inNextFrame(() => [placesOf(...seen), seen.map(opacityOf)])).toEqual(before);
      await t.frames(3);
      t.seek(0.3);
    }
    await t.playToTheEnd();
    expect([...document.querySelectorAll('article')].map(({ id }) => id)).toEqual(['other']);
    expect(getComputedStyle(frameOf('other'))).toMatchObject({ position: 'static', opacity: '1' });
  });
});

test('out-in: the new page starts from its hidden state once the old one is gone', async () => {
  const { go } = start();
  go('short');
  await t.frames(2);
  t.finish();
  await t.until(() => !t.byId('long'));
  expect(opacityOf('short')).toBeCloseTo(0, 2);
  await untilStarted();
  t.seek(0.5);
  expect(opacityOf('short')).toBe(0.5);
});

test('in a scroller, the old page stays in place and inside it', async () => {
  const scroller = { height: 300, overflow: 'auto', margin: 40, padding: 8, border: '2px solid' };
  const { go } = start({}, { scroller });
  t.byId('scroller').scrollTop = 900;
  await t.frames(2);
  const seen = placesOf('long', 'long-sticky');
  go('short');
  await t.frames();
  expect(placesOf('long', 'long-sticky')).toEqual(seen);
  expect(t.byId('scroller').scrollHeight).toBe(t.byId('scroller').clientHeight);
  expect(frameOf('long').getBoundingClientRect().top).toBe(t.rectOf('scroller').top + 2);
});

test('under a transformed ancestor, the old page stays in place', async () => {
  const { go } = start({}, { around: { translate: '30px 0' } });
  scrollTo(0, 600);
  await t.frames(2);
  const seen = placesOf('long', 'long-sticky');
  go('other');
  await t.frames();
  expect(placesOf('long', 'long-sticky')).toEqual(seen);
});

test('focus in the old page goes to just before the new one', async () => {
  const { go } = start();
  t.byId('long-fixed').focus();
  go('short');
  await t.frames(2);
  expect(document.activeElement).toBe(t.byId('pages'));
});

test('in a transition, the old page stays until one that suspends is ready', async () => {
  let load, go;
  const Slow = lazy(() => new Promise<never>((resolve) => (load = resolve)));
  function App() {
    const [page, setPage] = useState('a');
    go = setPage;
    return (
      <Suspense fallback={<p id="fallback" />}>
        <PageTransition page={page} {...t.MANUAL}>
          {page === 'a' ? <p id="a" /> : <Slow />}
        </PageTransition>
      </Suspense>
    );
  }
  t.mount(<App />);
  startTransition(() => go('b'));
  await t.until(() => load);
  await t.frames(3);
  expect([frameOf('a').dataset.phase, t.byId('fallback')]).toEqual(['entered', null]);
  load({ default: () => <p id="b" /> });
  await t.until(() => t.byId('b'));
  expect([frameOf('a').dataset.phase, opacityOf('b')]).toEqual(['exiting', 0]);
});

test('a served page is visible, hydrates in place, and leaves as it was', async () => {
  const ui = (page) => (
    <Location.Provider value={page}>
      <PageTransition page={page} {...t.MANUAL}>
        <Outlet />
      </PageTransition>
    </Location.Provider>
  );
  const { hydrate } = t.serve(ui('long'));
  const served = t.byId('long');
  expect(opacityOf('long')).toBe(1);
  const render = await hydrate();
  expect(t.animations()).toEqual([]);
  render(ui('short'));
  await t.frames(2);
  expect([t.byId('long'), frameOf('long').dataset.phase]).toEqual([served, 'exiting']);
});

test('a page that is not a name gets a warning, and is shown', () => {
  t.mount(<PageTransition page={{} as never}>Hello</PageTransition>);
  expect(t.takeMessages()).toEqual([expect.stringMatching(/PageTransition: page is an object/)]);
  expect(document.body.innerText).toContain('Hello');
});
