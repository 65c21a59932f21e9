import {
  AnimatedList,
  AnimatedNumber,
  Collapsible,
  FadeIn,
  PageTransition,
  Presence,
  SlideIn,
  Tooltip,
  Transition,
  useAfterPaintAction,
  useMediaQuery,
  useScrollRestoration,
} from 'afterpaint';
import { useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { describe, expect, test, vi } from 'vitest';
import * as t from '../../support';

/** What `read` finds once the page has been told that it is about to be printed. */
function onPaper(read) {
  dispatchEvent(new Event('beforeprint'));
  const seen = read();
  dispatchEvent(new Event('afterprint'));
  return seen;
}
const isPrinted = (id) =>
  t.byId(id).checkVisibility({ opacityProperty: true }) && t.rectOf(id).height > 0;

describe('paper shows the end state', () => {
  test.for([
    ['FadeIn', (page) => <FadeIn key={page.key} {...t.MANUAL} children={page} />],
    ['your own CSS', (page) => <Transition key={page.key} className="own" children={page} />],
    ['a row', (page) => <AnimatedList {...t.MANUAL} children={page} />],
    ['a page', (page) => <PageTransition page={page.key} {...t.MANUAL} children={page} />],
  ] as const)('of %s that prints as it mounts', async ([, wrap]) => {
    t.css('.own[data-phase=beforeEnter] { opacity: 0 }');
    let seen;
    function Invoice() {
      useEffect(
        () =>
          void Promise.resolve()
            .then(t.afterTheBatch)
            .then(() => (seen = onPaper(() => isPrinted('invoice')))),
        [],
      );
      return <p id="invoice">Invoice</p>;
    }
    const { render } = t.mount(wrap(<p key="first">First</p>));
    await t.playToTheEnd();
    render(wrap(<Invoice key="invoice" />));
    await t.frames(2);
    expect(seen).toBe(true);
    await t.playToTheEnd();
  });

  test('of a panel that opens for it, and of a number that is counting', async () => {
    function Report() {
      const [open, setOpen] = useState(false);
      useEffect(() => {
        const show = () => flushSync(() => setOpen(true));
        addEventListener('beforeprint', show);
        return () => removeEventListener('beforeprint', show);
      }, []);
      return (
        <Collapsible
          id="panel"
          open={open}
          {...t.MANUAL}
          children={<div style={{ height: 50 }} />}
        />
      );
    }
    t.mount([
      <Report key="report" />,
      <AnimatedNumber key="sum" id="sum" from={1} value={500} {...t.MANUAL} />,
    ]);
    await t.frames(3);
    expect(
      onPaper(() => [t.rectOf('panel').height, t.phaseOf('panel'), t.byId('sum').textContent]),
    ).toEqual([50, 'entered', '500']);
  });

  test('of a searchable panel that a rule of the app shows', () => {
    t.css('#panel { display: block !important; content-visibility: visible !important }');
    t.mount(
      <Collapsible
        id="panel"
        open={false}
        hiddenUntilFound
        children={<div style={{ height: 50 }} />}
      />,
    );
    expect([onPaper(() => t.rectOf('panel').height), t.rectOf('panel').height]).toEqual([50, 0]);
  });
});

test('a dialog has its own styles back after the browser has closed it', async () => {
  const ui = (show, paddingLeft) => (
    <FadeIn
      as="dialog"
      id="box"
      ref={t.showModal}
      show={show}
      keepMounted
      {...t.MANUAL}
      style={{ overflowY: 'auto', maxWidth: 'var(--wide)', paddingLeft }}
    />
  );
  const { render } = t.mount(ui(true, 4));
  await t.playToTheEnd();
  (t.byId('box') as HTMLDialogElement).close();
  render(ui(false, 8));
  await t.playToTheEnd();
  expect(t.byId('box').style.cssText.split(/; ?/).filter(Boolean).sort()).toEqual([
    'display: none',
    'max-width: var(--wide)',
    'overflow-y: auto',
    'padding-left: 8px',
  ]);
});

test('a popover whose opening is refused stays shut', async () => {
  t.mount(<FadeIn id="box" popover="auto" duration={0} children="Text" />);
  const box = t.byId('box');
  for (const toggle of ['showPopover', 'hidePopover']) {
    box[toggle]();
    await t.playToTheEnd();
  }
  box.addEventListener('beforetoggle', (event) => event.preventDefault(), { once: true });
  box.showPopover();
  await t.frames(3);
  expect([box.matches(':popover-open'), t.phaseOf('box')]).toEqual([false, 'exited']);
});

test('a link goes to its target after an earlier visit, and Back restores', async () => {
  const { href } = location;
  t.onCleanUp(() => history.replaceState(null, '', href));
  function Docs({ path }) {
    return (
      <div id="scroller" ref={useScrollRestoration(path)} style={{ height: 100, overflow: 'auto' }}>
        <div
          style={{ height: 2000, paddingTop: 700 }}
          children={path === 'docs' && <div id="install" />}
        />
      </div>
    );
  }
  const { render } = t.mount(<Docs path="docs" />);
  async function go(path, hash, isBack = false) {
    if (!isBack) document.body.click();
    history.replaceState(null, '', hash);
    if (isBack) dispatchEvent(new PopStateEvent('popstate'));
    render(<Docs path={path} />);
    await t.frames(3);
    return t.byId('scroller').scrollTop;
  }
  async function readAt(top) {
    await t.frames(2);
    t.byId('scroller').scrollTop = top;
    await t.frames(3);
    await go('home', '#');
  }
  await readAt(300);
  expect(await go('docs', '#install')).toBe(700);
  await readAt(900);
  expect(await go('docs', '#install', true)).toBe(900);
});

test.for(['top', 'bottom'])(
  'a negative inView margin hides nothing for good at the %s of a page',
  async (edge) => {
    t.css('body { margin: 0 }');
    const parts = [
      <FadeIn key="box" id="box" inView={{ margin: -100 }} duration={0} style={{ height: 60 }} />,
      <div key="rest" style={{ height: 3000 }} />,
    ];
    t.mount(edge === 'top' ? parts : parts.reverse());
    await t.frames(3);
    if (edge === 'bottom') scrollTo(0, 5000);
    await t.untilPhase('box', 'entered');
  },
);

describe('AnimatedNumber', () => {
  test.for([
    [{ value: 0.00042 }, '0.00042'],
    [{ value: 0.1 + 0.2 }, '0.3'],
    [{ value: 1 / 3 }, '0.333'],
    [{ value: 1234.5678 }, '1,234.5678'],
    [{ value: 0.25, locales: 'en_US', format: { style: 'percent' } }, '25%'],
    [{ value: 7, from: null }, '7'],
  ] as const)('%j shows %s', ([props, text]) => {
    expect(t.mount(<AnimatedNumber locales="en" {...props} />).container.textContent).toBe(text);
  });

  test('keeps its format when its locale is bad', () => {
    const { container } = t.mount(
      <AnimatedNumber value={0.25} locales="?" format={{ style: 'percent' }} />,
    );
    expect([container.textContent, t.takeMessages().length]).toEqual(['25%', 1]);
  });

  test('is copied as its value while it waits to be in view', () => {
    const { container } = t.mount(
      <AnimatedNumber inView value={500} style={{ display: 'block', marginTop: 5000 }} />,
    );
    const selectable = [...container.querySelectorAll<HTMLElement>('span span span')].filter(
      (part) =>
        (getComputedStyle(part).userSelect ?? getComputedStyle(part).webkitUserSelect) !== 'none',
    );
    expect(selectable.map(({ textContent }) => textContent)).toEqual(['500']);
  });
});

test('useAfterPaintAction drops only a repeat of the same call', async () => {
  const action = vi.fn();
  let run;
  const Rows = () => (([run] = useAfterPaintAction(action)), null);
  t.mount(<Rows />);
  await Promise.all(['a', 'b', 'a', { id: 1 }, { id: 1 }, { id: 2 }].map((each) => run(each)));
  expect(action.mock.calls.flat()).toEqual(['a', 'b', { id: 1 }, { id: 2 }]);
});

describe('values as typed', () => {
  test('collapsedSize="40"', () => {
    t.mount(
      <Collapsible
        id="box"
        open={false}
        collapsedSize="40"
        children={<div style={{ height: 99 }} />}
      />,
    );
    expect(t.rectOf('box').height).toBe(40);
  });

  test.for(['20', '20px'])('offset=%j', async (offset) => {
    t.mount(
      <Tooltip
        id="tip"
        open
        content="Tip"
        placement="bottom"
        offset={offset as never}
        children={<button id="button" />}
      />,
    );
    await t.playToTheEnd();
    expect(t.rectOf('tip').top - t.rectOf('button').bottom).toBeCloseTo(20, 0);
  });

  test.for(['@media (min-width: 1px)', 'min-width: 1px'])('useMediaQuery(%j)', (query) => {
    const Match = () => `${useMediaQuery(query)}`;
    expect(t.mount(<Match />).container.textContent).toBe('true');
  });

  test.for([
    [Transition, { from: { scale: 95 } }, 'Give it 0.95'],
    [Transition, { to: { opacity: 50 } }, 'Give it 0.5'],
    [SlideIn, { direction: 'up' }, 'Give it from'],
    [Collapsible, { disabled: true }, 'a trigger that is disabled'],
    [Collapsible, { in: true }, 'Give it open.'],
    [Presence, { initial: false }, 'Give it appear'],
    [AnimatedNumber, { value: 1, prefix: '$' }, 'text before it'],
  ] as [typeof FadeIn, object, string][])('%#: %j gets its fix', async ([Kit, props, fix]) => {
    t.mount(<Kit {...props} />);
    await t.playToTheEnd();
    expect(t.takeMessages().filter((text) => text.startsWith('afterpaint'))).toEqual([
      expect.stringContaining(fix),
    ]);
  });
});
