import {
  AnimatedLayout,
  AnimatedList,
  AnimatedNumber,
  Collapsible,
  PageTransition,
  SlideIn,
  useMeasure,
} from 'afterpaint';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { beforeEach, expect, test, vi } from 'vitest';
import * as t from '../../support';
import { Block, started } from '../collapsible/panel';
import { Below, CLASSIC, expectSmoothBothWays, Item, marks, scrollbars } from './promises';

beforeEach(() => t.css(CLASSIC));

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const panel = (open, props = {}) => (
  <Collapsible open={open} {...t.MANUAL} children={<Block />} {...props} />
);

test.for([30, 3000])(
  'the page scrolls to %i px that arrive while a slide waits',
  async (height) => {
    const ui = (more) => (
      <>
        <Block height={innerHeight - 100 + more} />
        <SlideIn delay={t.LONG} distance={200} children={<Block />} />
      </>
    );
    const { render } = t.mount(ui(0));
    await started();
    expect(scrollbars()).toEqual([]);
    render(ui(height));
    await t.frames(2);
    expect(scrollbars()).toEqual(['page y']);
  },
);

test.for([true, false])(
  'a smooth scroll arrives although a panel above the view moves (open: %s)',
  async (open) => {
    const ui = (isOpen) => (
      <>
        {panel(isOpen, { duration: 200 })}
        <Block height={9000} />
      </>
    );
    const { render } = t.mount(ui(!open));
    scrollTo(0, 400);
    await t.frames(2);
    scrollTo({ top: 6000, behavior: 'smooth' });
    await t.until(() => scrollY > 420);
    render(ui(open));
    await t.until(() => scrollY > 5800);
  },
);

test.for(['margin-bottom: 16px', 'padding-bottom: 16px'])(
  '30 sections with %s between open with no jump',
  async (spacing) => {
    t.css(`section > :not(:last-child) { ${spacing} }`);
    const ui = (open) =>
      times(30, (key) => (
        <section key={key}>
          <Item id={`header${key}`} height={20} />
          {panel(open)}
        </section>
      ));
    const { render } = t.mount(ui(false));
    await t.frames(2);
    const before = marks();
    render(ui(true));
    const after = await t.inNextFrame(marks);
    expect(
      Object.keys(before).filter((name) => Math.abs(before[name] - after[name]) > 0.6),
    ).toEqual([]);
  },
);

test('the style reads of nested panels grow in a straight line', async () => {
  const original = getComputedStyle;
  let reads = 0;
  const get = (style, name) => (
    reads++,
    typeof style[name] === 'function' ? style[name].bind(style) : style[name]
  );
  const spy = vi
    .spyOn(window, 'getComputedStyle')
    .mockImplementation((...given) => new Proxy(original(...given), { get }));
  t.onCleanUp(() => spy.mockRestore());
  const counts = [];
  for (const count of [10, 100]) {
    const ui = (open) =>
      times(count, String).reduce(
        (inner) =>
          panel(open, {
            appear: true,
            children: (
              <>
                <Block height={2} />
                {inner}
              </>
            ),
          }),
        null,
      );
    const { render, unmount } = t.mount(ui(false));
    reads = 0;
    render(ui(true));
    await started();
    await t.playToTheEnd();
    counts.push(reads);
    unmount();
  }
  expect(counts[1]).toBeLessThan(counts[0] * 12);
});

test('a last panel under :last-child spacing inside @container makes one glide', () => {
  t.css(
    'body > div { container-type: inline-size } @container (width > 9px) { #parent > :not(:last-child) { margin-bottom: 16px } }',
  );
  return expectSmoothBothWays((open) => (
    <>
      <div id="parent">
        <Item id="a" />
        {panel(open)}
      </div>
      <Below />
    </>
  ));
});

test('a scroller at its end stays so when a horizontal panel beside it starts to shut', async () => {
  const ui = (open) => (
    <div style={{ display: 'flex' }}>
      {panel(open, { orientation: 'horizontal', children: <Block style={{ width: 300 }} /> })}
      <div
        id="scroller"
        style={{ flex: 1, overflow: 'auto hidden' }}
        children={<Block id="wide" style={{ width: 2000, height: 20 }} />}
      />
    </div>
  );
  const { render } = t.mount(ui(true));
  t.byId('scroller').scrollLeft = 9999;
  await t.frames(2);
  const { x } = t.rectOf('wide');
  render(ui(false));
  expect(await t.inNextFrame(() => t.rectOf('wide').x)).toBeCloseTo(x, 0);
});

test("a table row's panel restarts no CSS animation in it", async () => {
  t.css('@keyframes spin { to { rotate: 1turn } } #spinner { animation: spin 1s infinite }');
  const ui = (open) => (
    <table>
      <tbody>
        {panel(open, {
          as: 'tr',
          children: (
            <td>
              <Block id="spinner" />
            </td>
          ),
        })}
      </tbody>
    </table>
  );
  const { render } = t.mount(ui(true));
  const [spin] = t.byId('spinner').getAnimations();
  render(ui(false));
  await t.frames(2);
  expect(t.byId('spinner').getAnimations()[0]).toBe(spin);
});

const pages = (page) => (
  <>
    <Block id="header" height={60} />
    <PageTransition
      page={page}
      {...t.MANUAL}
      children={<Block id={page} height={page === 'long' ? 3000 : 200} />}
    />
    <Block id="footer" height={60} />
  </>
);

test('under a CSS transition of all, a scrolled page leaves from where it was seen', async () => {
  t.css('* { transition: all 100s }');
  const { render } = t.mount(pages('long'));
  scrollTo(0, 500);
  await t.frames(2);
  const { y } = t.rectOf('long');
  render(pages('short'));
  expect(await t.inNextFrame(() => t.rectOf('long').y)).toBeCloseTo(y, 0);
});

test('an old page is not drawn over a header and a footer that come into view', async () => {
  const { render } = t.mount(pages('long'));
  scrollTo(0, 9999);
  await t.frames(2);
  render(pages('short'));
  await t.frames(2);
  // What is inert cannot be hit.
  for (const each of document.querySelectorAll('[inert]')) each.removeAttribute('inert');
  const hits = [30, 150, 290, 500].map((y) => document.elementFromPoint(100, y).id);
  expect(hits).toEqual(['header', 'long', 'footer', 'long']);
});

test('a list whose rows hold waiting panels asks for no frame at rest', async () => {
  const activity = t.watchActivity();
  t.mount(
    <AnimatedList
      style={{ marginTop: 3000 }}
      children={times(3, (key) => (
        <div key={key} children={panel(true, { inView: true, appear: true })} />
      ))}
    />,
  );
  await t.frames(8);
  expect(activity.live()).not.toContain('requestAnimationFrame');
});

test('a hidden input does not put off what follows a lone box that grows', async () => {
  const ui = (height) => (
    <>
      <AnimatedLayout {...t.MANUAL} style={{ height }} />
      <input type="hidden" />
      <p id="next" style={{ margin: '24px 0' }} children="Next" />
    </>
  );
  t.mount(ui(20)).render(ui(200));
  expect(await t.inNextFrame(() => t.rectOf('next').y)).toBeCloseTo(224, 0);
});

test('a slide straight in a shadow root brings out no scrollbar', async () => {
  const host = document.body.appendChild(document.createElement('div'));
  t.onCleanUp(() => host.remove());
  const root = createRoot(host.attachShadow({ mode: 'open' }));
  t.onCleanUp(() => root.unmount());
  flushSync(() => root.render(<SlideIn from="right" {...t.MANUAL} children={<Block />} />));
  expect(await t.inNextFrame(scrollbars)).toEqual([]);
});

test('a number that must be all in view counts in a line that cuts it off', async () => {
  t.mount(
    <p
      style={{ lineHeight: 1, overflow: 'hidden', fontSize: 40 }}
      children={<AnimatedNumber id="number" value={9} duration={0} inView={{ amount: 'all' }} />}
    />,
  );
  await t.until(() => t.byId('number').textContent === '9');
});

test('a position that is measured inside a slide is its place at rest', async () => {
  function Place() {
    const [ref, { y }] = useMeasure({ position: true });
    return <div id="place" ref={ref} children={y} />;
  }
  t.mount(<SlideIn distance={100} {...t.MANUAL} children={<Place />} />);
  await started();
  await t.playToTheEnd();
  await t.frames();
  expect(t.byId('place').textContent).toBe('0');
});

test('in a hidden tab, groups of slides leave no frame callback that would hold their nodes', async () => {
  t.hideTab();
  const asked = vi.spyOn(window, 'requestAnimationFrame');
  const { render } = t.mount(null);
  for (const group of [1, 2, 3]) {
    render(times(40, (key) => <SlideIn key={`${group} ${key}`} children="Text" />));
    await t.afterTheBatch();
  }
  expect(asked).not.toHaveBeenCalled();
});
