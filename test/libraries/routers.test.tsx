import * as tanstack from '@tanstack/react-router';
import { recordFrames } from 'afterpaint/testing';
import { Suspense, use } from 'react';
import { createBrowserRouter, Outlet, useLoaderData } from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { describe, expect, test } from 'vitest';
import * as t from '../support';
import { seenOpacity } from './helpers';
import { ReactRouterLayout } from './samples/ReactRouterLayout';
import { TanStackLayout } from './samples/TanStackLayout';

const HEIGHTS = { long: 3000, short: 100, other: 2500, slow: 100, suspends: 100 };
const names = Object.keys(HEIGHTS);

/** What the `slow` page loads, and what the `suspends` page reads. */
let gate: PromiseWithResolvers<void>;
let visits = 0;
const load = async (name) => (name === 'slow' && (await gate.promise), { name });

function Page({ data }) {
  if (data.name === 'suspends') use(gate.promise);
  return (
    <article id={data.name} style={{ height: HEIGHTS[data.name] }}>
      <div style={{ height: '50%' }}>{data.name}</div>
      <div id={`${data.name}-middle`} />
    </article>
  );
}

const TABS = ['one', 'two'];
const withField = (outlet) => (
  <>
    <input id="field" />
    {outlet}
  </>
);

const ROUTERS = {
  'React Router'() {
    const Route = () => <Page data={useLoaderData()} />;
    const children = names.map((name) => ({
      path: name,
      loader: () => load(name),
      Component: Route,
    }));
    const nested = {
      path: 'tabs',
      element: withField(<Outlet />),
      children: TABS.map((path) => ({ path, element: <p id={path} /> })),
    };
    const router = createBrowserRouter([
      {
        Component: ReactRouterLayout,
        HydrateFallback: () => null,
        children: [...children, nested],
      },
    ]);
    t.onCleanUp(() => router.dispose());
    return { ui: <RouterProvider router={router} />, go: (to) => void router.navigate(to) };
  },
  'TanStack Router'() {
    const root = tanstack.createRootRoute({ component: TanStackLayout });
    const routes = names.map((name) => {
      const route = tanstack.createRoute({
        getParentRoute: () => root,
        path: name,
        loader: () => load(name),
        component: () => <Page data={route.useLoaderData()} />,
      });
      return route;
    });
    const nested = tanstack.createRoute({
      getParentRoute: () => root,
      path: 'tabs',
      component: () => withField(<tanstack.Outlet />),
    });
    const tabs = TABS.map((path) =>
      tanstack.createRoute({
        getParentRoute: () => nested,
        path,
        component: () => <p id={path} />,
      }),
    );
    const router = tanstack.createRouter({
      routeTree: root.addChildren([...routes, nested.addChildren(tabs)]),
      scrollRestoration: true,
    });
    t.onCleanUp(() => router.history.destroy());
    return {
      ui: <tanstack.RouterProvider router={router} />,
      go: (href) => void router.navigate({ href }),
    };
  },
};

/** Each page in the document: how much of it is seen, and where. */
const look = () =>
  Object.fromEntries(
    [...document.querySelectorAll('article')].map((page) => [
      page.id,
      [Number(seenOpacity(page).toFixed(2)), Math.round(page.getBoundingClientRect().top) + 0],
    ]),
  );

/** The looks, in order, from a navigation until some frames after `page` has mounted. */
async function looksOnTheWayTo(page: string, navigate: () => void) {
  const frames = recordFrames(look, { until: (_, all) => page in (all.at(-4) ?? {}) });
  navigate();
  return t
    .distinct((await frames).map((frame) => JSON.stringify(frame)))
    .map((text) => JSON.parse(text));
}

describe.for(Object.keys(ROUTERS))('%s', (name) => {
  async function start() {
    const { href } = location;
    gate = Promise.withResolvers();
    t.css('body { margin: 0 }');
    sessionStorage.clear();
    // Each router remembers positions by its key, from one test to the next.
    const key = String(++visits);
    history.pushState({ key, __TSR_key: key, __TSR_index: 0 }, '', '/long');
    t.onCleanUp(() => history.replaceState(null, '', href));
    const { ui, go } = ROUTERS[name]();
    const first = await looksOnTheWayTo('long', () => t.mount(<Suspense>{ui}</Suspense>));
    expect(first.filter((frame) => frame.long)).toEqual([{ long: [1, 0] }]);
    return go;
  }
  const afterTheCommit = (looks, page) => looks.filter((frame) => page in frame);

  test('the old page leaves in place with its data, and Back is where it was', async () => {
    const go = await start();
    scrollTo(0, 1200);
    await t.frames(2);
    const there = await looksOnTheWayTo('short', () => go('/short'));
    expect(t.distinct(there.map((frame) => frame.long.join()))).toEqual(['1,-1200']);
    expect(afterTheCommit(there, 'short')).toEqual([{ short: [0, 0], long: [1, -1200] }]);
    expect(t.byId('long').textContent).toBe('long');
    await t.playToTheEnd();
    expect(look()).toEqual({ short: [1, 0] });

    const back = await looksOnTheWayTo('long', () => history.back());
    expect(afterTheCommit(back, 'long')).toEqual([{ long: [0, -1200], short: [1, 0] }]);
    await t.playToTheEnd();
    const forward = await looksOnTheWayTo('short', () => history.forward());
    expect(afterTheCommit(forward, 'short')).toEqual([{ short: [0, 0], long: [1, -1200] }]);
  });

  test('a nested layout keeps its field through a change of tab', async () => {
    const go = await start();
    go('/tabs/one');
    await t.until(() => t.byId('one'));
    await t.playToTheEnd();
    const field = t.byId('field');
    go('/tabs/two');
    await t.until(() => t.byId('two'));
    expect([t.byId('field') === field, t.animations()]).toEqual([true, []]);
  });

  test('Back during the exit turns the old page round where it is', async () => {
    const go = await start();
    scrollTo(0, 1200);
    await t.frames(2);
    await looksOnTheWayTo('short', () => go('/short'));
    t.seek(0.5);
    const frames = recordFrames(() => look().long.join(), { until: () => !t.byId('short') });
    history.back();
    expect(t.distinct(await frames)).toEqual(['0.5,-1200']);
    await t.playToTheEnd();
    expect(look()).toEqual({ long: [1, -1200] });
  });

  test('a storm of clicks shows no page but the first and the last', async () => {
    const go = await start();
    for (const page of ['short', 'other', 'short', 'other']) {
      for (const frame of await looksOnTheWayTo(page, () => go(`/${page}`))) {
        expect(Object.keys(frame).filter((id) => frame[id][0])).toEqual(['long']);
      }
    }
    await t.playToTheEnd();
    expect(look()).toEqual({ other: [1, 0] });
  });

  // With or without the kit, TanStack Router shows its fallback for a page that suspends.
  test.for(name === 'React Router' ? ['slow', 'suspends'] : ['slow'])(
    'the old page stays while the next one is not ready (%s)',
    async (page) => {
      const go = await start();
      go(`/${page}`);
      await t.frames(6);
      expect([look(), t.byId('long').checkVisibility(), t.animations()]).toEqual([
        { long: [1, 0] },
        true,
        [],
      ]);
      const looks = await looksOnTheWayTo(page, () => gate.resolve());
      expect(looks.at(-1)).toEqual({ [page]: [0, 0], long: [1, 0] });
      await t.playToTheEnd();
      expect(look()).toEqual({ [page]: [1, 0] });
    },
  );

  test('a hash link scrolls: in its page with no transition, and to another before it is seen', async () => {
    const go = await start();
    const node = t.byId('long');
    go('/long#long-middle');
    await t.until(() => scrollY === 1500);
    expect([t.byId('long'), t.animations()]).toEqual([node, []]);
    const looks = await looksOnTheWayTo('other', () => go('/other#other-middle'));
    expect(afterTheCommit(looks, 'other')).toEqual([{ other: [0, -1250], long: [1, -1500] }]);
  });
});
