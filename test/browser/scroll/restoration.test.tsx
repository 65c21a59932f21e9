import { useScrollRestoration } from 'afterpaint';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import * as t from '../../support';
import { box, painted, range, scrollBox } from './helpers';

const ITEM = 'afterpaint:scroll';
const stored = () => JSON.parse(sessionStorage.getItem(ITEM));
const store = (positions, version = 1) =>
  sessionStorage.setItem(ITEM, JSON.stringify({ version, positions }));
const top = () => box().scrollTop;

// Positions that storage refuses outlive a test, so each test has a key of its own.
let key = '';
let count = 0;
beforeEach(() => {
  key = `test${count++}`;
  sessionStorage.removeItem(ITEM);
  t.onCleanUp(() => vi.restoreAllMocks());
});

function List({ name = key, height = 2000, show = true, style = {} }) {
  const ref = useScrollRestoration(name);
  return (
    show && (
      <div
        id="box"
        ref={(element) => ref(element)}
        style={{ height: 200, width: 200, overflow: 'auto', scrollBehavior: 'smooth', ...style }}
      >
        <div id="inner" style={{ height, width: 1000 }} />
      </div>
    )
  );
}

async function visit(position: number, ui = <List />) {
  const { unmount } = t.mount(ui);
  await t.frames();
  await scrollBox(position);
  unmount();
}

test('is back where it was in the first frame, on both axes, right to left too', async () => {
  const ui = <List style={{ direction: 'rtl' }} />;
  const { unmount } = t.mount(ui);
  await t.frames();
  // No frame comes between the scroll and the unmount, so neither does its event.
  box().scrollTo({ left: -120, top: 700, behavior: 'instant' });
  unmount();
  const seen = await painted(
    () => `${box().scrollLeft} ${top()}`,
    () => t.mount(ui),
  );
  expect(t.distinct(seen)).toEqual(['-120 700']);
});

test('each key has its own position, and shorter content does not spoil the last', async () => {
  const { render } = t.mount(<List />);
  await scrollBox(1500);
  const other = <List name={`${key}b`} height={500} />;
  expect(await painted(top, () => render(other))).toEqual([0, 0, 0]);
  await scrollBox(100);
  expect(await painted(top, () => render(<List />))).toEqual([1500, 1500, 1500]);
  expect(await painted(top, () => render(other))).toEqual([100, 100, 100]);
});

test('one scroller hands over to the next in one commit', async () => {
  const { render } = t.mount(<List key="a" />);
  await scrollBox(600);
  expect(await painted(top, () => render(<List key="b" />))).toEqual([600, 600, 600]);
});

test.each([
  ['mounts', { show: false }],
  ['is shown', { style: { display: 'none' } }],
  ['is filled', { height: 0 }],
  ['is filled further', { height: 400 }],
])('gets there in the frame that the scroller %s', async (_, props) => {
  await visit(900);
  const { render } = t.mount(<List {...props} />);
  await t.frames(3);
  expect(await painted(top, () => render(<List />))).toEqual([900, 900, 900]);
});

test('sees content that overflows a child of fixed height', async () => {
  await visit(900);
  t.mount(<List height={100} />);
  await t.frames(3);
  const fill = () => (t.byId('inner').innerHTML = '<div style="height: 2000px"></div>');
  expect(await painted(top, fill)).toEqual([900, 900, 900]);
});

test('gives up once the reader has scrolled, even in the frame that content comes', async () => {
  await visit(900);
  const { render } = t.mount(<List height={600} />);
  await t.frames(2);
  const seen = await painted(top, () => {
    box().scrollTo({ top: 50, behavior: 'instant' });
    render(<List />);
  });
  expect(seen).toEqual([50, 50, 50]);
});

test('neither a placeholder that shrinks nor leaving early loses the position', async () => {
  await visit(900);
  const { render, unmount } = t.mount(<List height={600} />);
  await t.frames(2);
  await painted(top, () => render(<List height={300} />));
  unmount();
  expect(await painted(top, () => t.mount(<List />))).toEqual([900, 900, 900]);
});

test('hydrates to the position, unless the reader has scrolled already', async () => {
  store([
    [`element:${key}`, 0, 900],
    [`element:${key}b`, 0, 900],
  ]);
  await t.serve(<List />).hydrate();
  await t.until(() => top() === 900);
  box().id = '';

  const { hydrate } = t.serve(<List name={`${key}b`} />);
  await scrollBox(50);
  expect(t.distinct(await painted(top, hydrate, 10))).toEqual([50]);
});

describe('the page', () => {
  function Page({ name = key, height = 3000 }) {
    useScrollRestoration(name);
    return <div style={{ height }} />;
  }
  const y = () => scrollY;

  test('is restored when the ref is unattached, late content too', async () => {
    const { render, unmount } = t.mount(<Page />);
    scrollTo(0, 1200);
    await t.frames();
    expect(history.scrollRestoration).toBe('manual');
    expect(await painted(y, () => render(<Page name="other" height={1000} />))).toEqual([0, 0, 0]);
    await painted(y, () => render(<Page height={10} />));
    expect(await painted(y, () => render(<Page />))).toEqual([1200, 1200, 1200]);
    unmount();
    expect(history.scrollRestoration).toBe('auto');
    expect(document.documentElement.getAttribute('style') ?? '').not.toContain('anchor');
  });

  test('is left alone on a first visit', async () => {
    t.css('body { height: 3000px }');
    scrollTo(0, 300);
    expect(await painted(y, () => t.mount(<Page />))).toEqual([300, 300, 300]);
  });
});

describe('storage', () => {
  test('is written as documented when the page goes, and not on each scroll', async () => {
    t.mount(<List />);
    await t.frames();
    const setItem = vi.spyOn(Storage.prototype, 'setItem');
    await scrollBox(300);
    expect(setItem).not.toHaveBeenCalled();
    dispatchEvent(new Event('pagehide'));
    expect(stored()).toEqual({ version: 1, positions: [[`element:${key}`, 0, 300]] });
  });

  test('keeps the latest 100 positions', async () => {
    store(range(0, 150).map((n) => [`element:old${n}`, 0, n]));
    await visit(300);
    const names = stored().positions.map(([name]) => name);
    expect([names.length, names[0], names.at(-1)]).toEqual([
      100,
      'element:old51',
      `element:${key}`,
    ]);
  });

  test('shortens long keys, and still tells them apart', async () => {
    const long = (end) => <List name={'x'.repeat(5000) + end} />;
    await visit(300, long('a'));
    await visit(400, long('b'));
    expect(stored().positions.map(([name]) => name.length)).toEqual([200, 200]);
    expect(await painted(top, () => t.mount(long('a')), 1)).toEqual([300]);
  });

  test.each([
    '{oops',
    'null',
    '7',
    '{"version":1}',
    '{"version":1,"positions":{}}',
    '{"version":1,"positions":[null,[],["KEY",0,"9"],["KEY",0,1e999]]}',
  ])('is replaced when it holds %s', async (text) => {
    sessionStorage.setItem(ITEM, text.replaceAll('KEY', `element:${key}`));
    const { unmount } = t.mount(<List />);
    expect(top()).toBe(0);
    await scrollBox(300);
    unmount();
    expect(stored()).toEqual({ version: 1, positions: [[`element:${key}`, 0, 300]] });
  });

  test('of a later version is neither read nor overwritten', async () => {
    store([[`element:${key}`, 0, 900]], 2);
    const before = stored();
    const { unmount } = t.mount(<List />);
    expect(top()).toBe(0);
    await scrollBox(300);
    unmount();
    expect(await painted(top, () => t.mount(<List />), 1)).toEqual([300]);
    expect(stored()).toEqual(before);
  });

  const refuse = () => {
    throw new DOMException('Refused');
  };
  test.each([
    ['blocked', () => vi.spyOn(window, 'sessionStorage', 'get').mockImplementation(refuse)],
    ['full', () => vi.spyOn(Storage.prototype, 'setItem').mockImplementation(refuse)],
  ])('that is %s leaves the positions in memory', async (_, sabotage) => {
    sabotage();
    await visit(300);
    expect(await painted(top, () => t.mount(<List />), 1)).toEqual([300]);
  });
});

test('only listens once it is back, and leaves nothing behind', async () => {
  await visit(900);
  const activity = t.watchActivity();
  const { unmount } = t.mount(<List />);
  await t.until(() => activity.live().every((name) => name.startsWith('listener')));
  expect(box().style.getPropertyValue('overflow-anchor')).toBe('');
  unmount();
  t.mount(<List height={0} />).unmount();
  await t.frames();
  expect(activity.live()).toEqual([]);
});
