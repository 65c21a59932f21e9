import { useLockBodyScroll } from 'afterpaint';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as t from '../../support';
import { painted } from './helpers';

function Lock({ locked = true, options = undefined }) {
  useLockBodyScroll(locked, options);
  return null;
}

const { documentElement: root, body } = document;
const isLocked = () => [root, body].some((box) => getComputedStyle(box).overflowY === 'hidden');

const PARTS = {
  sticky: { position: 'sticky', top: 0 },
  centred: { width: 200, margin: 'auto' },
  bar: { position: 'fixed', top: 0, left: 0, right: 0 },
  wide: { position: 'fixed', bottom: 0, width: '100%' },
  corner: { position: 'fixed', bottom: 10, right: 10, width: 40 },
  dialog: { position: 'fixed', top: '50%', left: '50%', width: 100, translate: '-50%' },
  badge: { position: 'absolute', top: 0, right: 0, width: 40 },
  viewport: { position: 'fixed', top: 0, left: 0, width: 'var(--half, 50%)' },
} as const;

const page = (
  <main style={{ height: 'var(--height, 3000px)' }}>
    {Object.entries(PARTS).map(([id, style]) => (
      <div key={id} id={id} style={{ height: 20, ...style }} />
    ))}
  </main>
);
const layout = () =>
  Object.keys(PARTS)
    .map((id) => {
      const { x, y, width, height } = t.rectOf(id);
      return `${id} ${x} ${y} ${width} ${height}`;
    })
    .join('\n');

async function expectNoShift(rules: string) {
  t.css(rules);
  const { container } = t.mount(page);
  scrollTo(0, 500);
  body.scrollTop = 500;
  const [before, html] = [layout(), container.innerHTML];
  const { render } = t.mount(null);
  expect(t.distinct(await painted(layout, () => render(<Lock />)))).toEqual([before]);
  expect(isLocked()).toBe(true);
  expect(t.distinct(await painted(layout, () => render(null)))).toEqual([before]);
  expect(container.innerHTML).toBe(html);
}

describe('nothing shifts', () => {
  test.each([
    '',
    'html { scrollbar-gutter: stable }',
    'html { scrollbar-gutter: stable both-edges }',
    'html { overflow-y: scroll }',
    'html { direction: rtl }',
    'html, body { height: 100% }',
    'body { overflow-x: hidden; padding-right: 30px }',
    'html { overflow: hidden; height: 100% } body { overflow: auto; height: 100%; margin: 0 }',
    'main { --height: 100px }',
    'main { width: 3000px }',
    'html { scrollbar-gutter: stable } main { width: 3000px }',
    'main { --half: 50vw }',
    'main { --half: 50vw } html { direction: rtl }',
    'main { --half: 50vw } #centred { padding: 5vw }',
    '::-webkit-scrollbar { width: 6px }',
  ])('with the rules "%s"', expectNoShift);

  test.each(['', 'html { padding-right: 20px }', 'html { direction: rtl }'])(
    'in a browser that lacks scrollbar-gutter, with the rules "%s"',
    (rules) => {
      const supports = vi.spyOn(CSS, 'supports').mockReturnValue(false);
      t.onCleanUp(() => supports.mockRestore());
      return expectNoShift(rules);
    },
  );
});

test('what mounts during the lock does not shift when it ends', async () => {
  t.css('body { height: 3000px }');
  const { unmount } = t.mount(<Lock />);
  t.mount(page);
  const before = layout();
  expect(t.distinct(await painted(layout, unmount))).toEqual([before]);
});

test('the keyboard scrolls the page only once it is unlocked', async () => {
  t.css('body { height: 3000px }');
  t.mount(<button id="start">Start</button>);
  const { render } = t.mount(<Lock />);
  await userEvent.click(t.byId('start'));
  await userEvent.keyboard('{PageDown}');
  await t.frames(10);
  expect(scrollY).toBe(0);
  render(<Lock locked={false} />);
  await userEvent.keyboard('{End}');
  await t.until(() => scrollY >= root.scrollHeight - root.clientHeight - 1);
});

test.each([
  [0, 1],
  [1, 0],
])('overlapping locks release in the order %i, %i', (first, second) => {
  t.mount(page);
  const locks = [t.mount(<Lock />), t.mount(<Lock />)];
  locks[first].unmount();
  expect(isLocked()).toBe(true);
  locks[second].unmount();
  expect([isLocked(), body.getAttribute('style')]).toEqual([false, null]);
});

test.each(['overflow-y: scroll !important;', 'overflow: var(--flow, auto);', 'color: red;'])(
  'the inline style "%s" comes back',
  (text) => {
    t.onCleanUp(() => body.removeAttribute('style'));
    body.style.cssText = text;
    const { unmount } = t.mount(<Lock />);
    expect(isLocked()).toBe(true);
    unmount();
    expect(body.style.cssText).toBe(text);
  },
);

test('inline styles that are set during the lock stay', () => {
  t.onCleanUp(() => body.removeAttribute('style'));
  body.style.overflowY = 'scroll';
  const { unmount } = t.mount(<Lock />);
  Object.assign(body.style, { color: 'red', overflowX: 'clip' });
  unmount();
  expect(body.style).toMatchObject({ color: 'red', overflowX: 'clip', overflowY: 'scroll' });
});

test('locks another document, and only that', () => {
  t.mount(<iframe id="frame" />);
  const other = (t.byId('frame') as HTMLIFrameElement).contentDocument;
  t.mount(<Lock options={{ document: other }} />);
  expect([other.body.style.overflow, isLocked()]).toEqual(['hidden', false]);
});

test('hydrates, and runs nothing while locked', async () => {
  const activity = t.watchActivity();
  await t.serve(<Lock />).hydrate();
  await t.until(isLocked);
  expect(activity.live()).toEqual([]);
});
