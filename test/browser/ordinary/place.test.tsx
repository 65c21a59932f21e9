import {
  AnimatedList,
  Collapsible,
  SlideIn,
  TransitionConfig,
  useAnchoredPosition,
  useAutoFocus,
  useStickToBottom,
} from 'afterpaint';
import { useState } from 'react';
import { createPortal } from 'react-dom';
import { beforeEach, describe, expect, test } from 'vitest';
import * as t from '../../support';
import { Block, started } from '../collapsible/panel';
import { CLASSIC } from './promises';

beforeEach(() => {
  t.css(CLASSIC);
  t.onCleanUp(() => scrollTo(0, 0));
});

/** Steps through what is playing, and gives what `read` saw in each painted frame. */
async function alongTheWay(read: () => number) {
  await started();
  const seen = [];
  for (const at of [0, 0.1, 0.3, 0.5, 0.7, 0.9, 0.999]) {
    t.seek(at);
    await t.frames();
    seen.push(read());
  }
  await t.playToTheEnd();
  return [...seen, read()];
}

const expectAllNear = (values: number[], goal: number) =>
  expect(
    values.filter((value) => Math.abs(value - goal) > 1.5),
    `not at ${goal}`,
  ).toEqual([]);

function Accordion() {
  const [open, setOpen] = useState(0);
  return [0, 1, 2].map((index) => (
    <section key={index}>
      <Collapsible
        open={open === index}
        onOpenChange={() => setOpen(index)}
        trigger={<button id={`header${index}`}>Part</button>}
        {...t.MANUAL}
      >
        <Block height={1200} />
      </Collapsible>
    </section>
  ));
}

describe.for(['the page', 'a scroller'])('in %s', (where) => {
  const isPage = where === 'the page';
  const around = (children) => (
    <div
      id="scroller"
      style={isPage ? {} : { height: 600, overflow: 'auto' }}
      children={children}
    />
  );
  const scroller = () => (isPage ? document.documentElement : t.byId('scroller'));
  async function scrolledTo(y, children) {
    const { render } = t.mount(around(children));
    scroller().scrollTop = y;
    await t.frames(3);
    return (next) => render(around(next));
  }

  test.for([false, true])(
    'a header stays where it was clicked (reduced motion: %s)',
    async (reduced) => {
      await scrolledTo(
        900,
        <TransitionConfig reducedMotion={reduced ? 'always' : 'never'}>
          <Accordion />
          <Block height={600} />
        </TransitionConfig>,
      );
      t.byId('header1').click();
      await t.frames();
      const way = await alongTheWay(() => t.rectOf('header1').y);
      // It can stay no lower than the page's start allows.
      expect(Math.min(...way)).toBeGreaterThanOrEqual(0);
      t.expectFalling(way, 1.5);
    },
  );

  test('the kit lets go once the reader scrolls', async () => {
    await scrolledTo(
      900,
      <>
        <Accordion />
        <Block height={2000} />
      </>,
    );
    t.byId('header1').click();
    await started();
    t.seek(0.1);
    await t.frames(2);
    scroller().scrollTop = 0;
    await t.frames(2);
    expectAllNear(await alongTheWay(() => scroller().scrollTop), 0);
  });

  const list = (keys, heightOf = (_key) => 100) => (
    <AnimatedList
      {...t.MANUAL}
      children={keys.map((key) => (
        <Block key={key} id={`row${key}`} height={heightOf(key)} />
      ))}
    />
  );
  const KEYS = [...Array(30).keys()];

  test.for([10, 11, 13])(
    'a reorder that sends row %i to the top does not drag it along',
    async (moved) => {
      const render = await scrolledTo(1020, list(KEYS));
      render(list([moved, ...KEYS.toSpliced(moved, 1)]));
      await t.frames();
      expectAllNear(await alongTheWay(() => scroller().scrollTop), 1020);
      expect(getComputedStyle(scroller()).getPropertyValue('overflow-anchor')).not.toBe('none');
    },
  );

  test('rows stay in view when a tall one above them leaves', async () => {
    const heightOf = (key) => (key === 8 ? 1200 : 100);
    const render = await scrolledTo(1700, list(KEYS, heightOf));
    render(list(KEYS.toSpliced(8, 1), heightOf));
    await t.frames();
    expectAllNear(await alongTheWay(() => t.rectOf('row9').y), 300);
  });
});

test('what is clicked stays in view while a scroller that sticks to its bottom grows', async () => {
  function Chat() {
    const { scrollRef, contentRef } = useStickToBottom();
    return (
      <div ref={scrollRef} id="chat" style={{ height: 300, overflow: 'auto' }}>
        <div ref={contentRef}>
          <Block height={1000} />
          <Collapsible
            trigger={<button id="details">Details</button>}
            {...t.MANUAL}
            children={<Block height={900} />}
          />
        </div>
      </div>
    );
  }
  t.mount(<Chat />);
  await t.frames(3);
  expect(t.byId('chat').scrollTop).toBeGreaterThan(700);
  t.byId('details').click();
  await t.frames();
  const way = await alongTheWay(() => t.rectOf('details').y);
  expect(Math.min(...way)).toBeGreaterThanOrEqual(-1);
});

describe('a menu with an autoFocus field', () => {
  function Menu({ isPopover }) {
    const [open, setOpen] = useState(false);
    const { anchorRef, floatingRef } = useAnchoredPosition({ open });
    // A popover is still hidden when React applies `autoFocus`.
    const focusRef = useAutoFocus();
    const menu = (
      <div
        ref={floatingRef}
        popover={isPopover ? 'manual' : undefined}
        children={<input id="field" {...(isPopover ? { ref: focusRef } : { autoFocus: true })} />}
      />
    );
    return (
      <>
        <button id="button" ref={anchorRef} onClick={() => setOpen(true)} children="Menu" />
        <Block height={3000} />
        {open && (isPopover ? menu : createPortal(menu, document.body))}
      </>
    );
  }

  test.for([false, true])('gets the focus, and the page stays (popover: %s)', async (isPopover) => {
    t.mount(<Menu isPopover={isPopover} />);
    t.byId('button').click();
    const seen = [];
    for (let frame = 0; frame < 5; frame++) seen.push(await t.frames().then(() => scrollY));
    expect([t.distinct(seen), t.focused()]).toEqual([[0], 'field']);
  });
});

test.for(['autoFocus', 'a frame later'])(
  'a drawer slides in although its field gets focus by %s',
  async (how) => {
    const ui = (show) => (
      <div id="overlay" style={{ position: 'fixed', inset: 0, overflow: 'hidden' }}>
        <SlideIn
          id="drawer"
          show={show}
          from="right"
          distance="100%"
          {...t.MANUAL}
          style={{ position: 'absolute', right: 0, width: 300 }}
        >
          <input id="field" autoFocus={how === 'autoFocus'} />
        </SlideIn>
      </div>
    );
    t.mount(ui(false)).render(ui(true));
    await t.frames();
    t.byId('field').focus();
    await t.frames(3);
    await started();
    t.seek(0.5);
    expect([t.byId('overlay').scrollLeft, t.rectOf('drawer').x, t.focused()]).toEqual([
      0,
      innerWidth - 150,
      'field',
    ]);
  },
);
