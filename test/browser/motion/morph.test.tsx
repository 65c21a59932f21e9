import { AnimatedList, FadeIn, PageTransition, Presence, SharedElement } from 'afterpaint';
import * as React from 'react';
import { useLayoutEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { beforeEach, expect, test, vi } from 'vitest';
import * as t from '../../support';
import { along, near, seen } from './helpers';

beforeEach(async () => {
  t.css('body { margin: 0 }');
  await t.frames(2);
});

const Shared = (props) => <SharedElement {...t.MANUAL} {...props} />;
/** Whatever a morph has put in the top layer. */
const traces = () => [...document.querySelectorAll('[popover]')];
const boxOf = (element) =>
  ['x', 'y', 'width', 'height'].map((key) => element.getBoundingClientRect()[key]);
const opacityOf = (element) => Number(getComputedStyle(element).opacity);

const newCard = () => document.querySelector('#card:not([inert] *)');

async function at(fraction) {
  t.seek(fraction);
  await t.frames();
}

/** A child that stays on the page for an exit when its key changes, and so has old content to show. */
const leaving = (key, child) => (
  <Presence>
    <FadeIn
      key={key}
      appear={false}
      {...t.MANUAL}
      style={{ position: 'absolute', inset: '0 0 auto' }}
    >
      {child}
    </FadeIn>
  </Presence>
);

const card = (isOpen) =>
  leaving(
    isOpen,
    <Shared
      name="card"
      id="card"
      style={{
        position: 'absolute',
        ...(isOpen
          ? { left: 400, top: 200, width: 400, height: 300, borderRadius: 24 }
          : { left: 0, top: 0, width: 200, height: 100, borderRadius: 8 }),
      }}
    >
      <Shared
        name="photo"
        id="photo"
        style={isOpen ? { width: 400, height: 200 } : { width: 50, height: 50, marginLeft: 100 }}
      />
      <input type="radio" name="choice" id="radio" defaultChecked />
      {isOpen ? 'New' : 'Old'}
    </Shared>,
  );

/** Mounts, makes the change, and returns the element that had this id before it. */
async function morph(from, to, id = 'card') {
  const { render } = t.mount(from);
  await t.frames(2);
  const old = t.byId(id);
  render(to);
  await t.frames(3);
  return { old, render };
}

test('the old content fades out as itself over the new, unstretched, with corners that glide', async () => {
  const activity = t.watchActivity();
  const { old } = await morph(card(false), card(true));
  await at(0.25);
  const look = (element) => [
    element.textContent,
    getComputedStyle(element).borderRadius,
    boxOf(element),
    boxOf(element.querySelector('input')).slice(2),
  ];
  const box = near([100, 50, 250, 150]);
  expect([old, newCard()].map(look)).toEqual([
    ['Old', '12px', box, near(seen('radio').slice(2))],
    ['New', '12px', box, near(seen('radio').slice(2))],
  ]);
  expect([opacityOf(old), old.closest('[inert]') !== null]).toEqual([0.75, true]);
  expect(newCard().querySelector('input').checked).toBe(true);
  await t.playToTheEnd();
  await t.frames();
  expect([
    traces(),
    old.isConnected,
    getComputedStyle(t.byId('card')).filter,
    activity.live(),
  ]).toEqual([[], false, 'none', []]);
});

test('one inside another travels apart, in a straight line', async () => {
  const { old } = await morph(card(false), card(true), 'photo');
  for (const [share, box] of [
    [0, [100, 0, 50, 50]],
    [0.5, [250, 100, 225, 125]],
  ] as const) {
    await at(share);
    expect([boxOf(newCard().firstChild), boxOf(old)]).toEqual(near([box, box]));
  }
});

test('turned back, it starts as the blend that was seen', async () => {
  const { render } = await morph(card(false), card(true));
  await at(0.25);
  const [opening, before] = [newCard(), boxOf(newCard())];
  render(card(false));
  await t.frames();
  await at(0);
  expect([boxOf(newCard()), boxOf(opening)]).toEqual(near([before, before]));
  expect([opacityOf(opening), newCard().textContent]).toEqual([0.25, 'Old']);
});

const dialog = (isOpen, own = {}, children = <>Card</>) => (
  <>
    {!isOpen && <Shared name="a" id="card" style={{ width: 50 }} children="Card" />}
    <FadeIn id="dialog" show={isOpen} {...t.MANUAL} style={{ padding: 100, overflow: 'hidden' }}>
      <Shared name="a" id="card" {...own} children={children} />
      <p id="after">After</p>
    </FadeIn>
  </>
);

test('it stays whole until a slower entrance around it is over, and keeps its room', async () => {
  await morph(dialog(false), dialog(true, { duration: 0 }));
  const before = [seen('card'), seen('after')];
  expect(t.byId('card').matches(':popover-open')).toBe(true);
  await t.playToTheEnd();
  await t.frames();
  expect([traces(), [seen('card'), seen('after')]]).toEqual([[], near(before)]);
  expect(t.byId('card').getAttributeNames().sort()).toEqual(['class', 'id']);
});

test('on its way it is live: it keeps the focus, and shows what is typed and rendered', async () => {
  const onToggle = vi.fn();
  const ui = (text) =>
    dialog(
      true,
      { onToggle },
      <label>
        {text}
        <input id="field" autoFocus />
      </label>,
    );
  const { render } = await morph(dialog(false), ui('One'));
  await at(0.5);
  render(ui('Two'));
  expect([t.focused(), t.byId('card').innerText.trim()]).toEqual(['field', 'Two']);
  await t.playToTheEnd();
  await t.frames(3);
  expect([t.focused(), onToggle.mock.calls]).toEqual(['field', []]);
});

test("it travels into a portal that renders a commit late, as a library's dialog does", async () => {
  function Portal({ children }) {
    const [isMounted, setIsMounted] = useState(false);
    useLayoutEffect(() => setIsMounted(true), []);
    return isMounted && createPortal(children, document.body);
  }
  const { old } = await morph(
    <Shared name="a" id="card" children="Old" />,
    <Portal children={<Shared name="a" id="card" style={{ margin: 100 }} children="New" />} />,
  );
  await at(0.25);
  expect([old.isConnected, seen('card')[1]]).toEqual([false, near(25)]);
});

test('a page of them that has no successors goes with no element made', async () => {
  const cards = Array.from({ length: 400 }, (_, key) => (
    <Shared key={key} name={`${key}`} children={<p />} />
  ));
  const { render } = t.mount(cards);
  await t.frames(2);
  const made = vi.spyOn(document, 'createElement');
  t.onCleanUp(() => made.mockRestore());
  render(null);
  await t.afterTheBatch();
  expect(made).not.toHaveBeenCalled();
});

test('old content whose ancestors have gone is put back nowhere, and the new travels whole', async () => {
  const { old } = await morph(
    <section
      children={<Shared name="a" id="card" as="p" style={{ margin: 0 }} children="Old" />}
    />,
    <Shared name="a" id="card" style={{ marginTop: 100 }} children="New" />,
  );
  await at(0.1);
  const { opacity, filter } = getComputedStyle(t.byId('card'));
  expect([old.isConnected, opacity, filter, seen('card')[1]]).toEqual([
    false,
    '1',
    'none',
    near(10),
  ]);
});

test.for(['at once', 'after a slow transition'])(
  'a heading that goes first does not move the start: %s',
  async (when) => {
    let open;
    const Slow = () => void t.block(10);
    function Page() {
      const [isOpen, setOpen] = useState(false);
      open = () => setOpen(true);
      return isOpen
        ? [
            <Shared key="b" name="a" id="card" children="New" />,
            Array.from({ length: when === 'at once' ? 0 : 20 }, (_, key) => <Slow key={key} />),
          ]
        : [
            <div key="h" style={{ height: 80 }} />,
            <div key="a" children={<Shared name="a" children="Old" />} />,
          ];
    }
    t.mount(<Page />);
    await t.frames(2);
    if (when === 'at once') open();
    else React.startTransition(open);
    await t.until(() => t.byId('card'));
    await at(0);
    expect(seen('card')[1]).toEqual(near(80));
  },
);

test('the page is as without the kit: no element is added, patched or styled otherwise', async () => {
  t.css(`[popover] { color: red; padding: 30px; opacity: 0; transition: opacity 1000s }
    #card + p { margin-top: 40px } #card:first-child { color: green } #dialog { display: grid; grid: auto / 1fr 1fr }`);
  const { render, container } = t.mount(dialog(false));
  await t.frames(2);
  const own = vi.fn(Node.prototype.removeChild);
  container.removeChild = own as never;
  render(dialog(true, { style: { paddingLeft: 3 } }));
  await t.frames(3);
  render(dialog(true, { style: { paddingLeft: 5 } }));
  await at(0.5);
  const look = () => {
    const { color, padding, opacity } = getComputedStyle(t.byId('card'));
    return [
      color,
      padding,
      opacity,
      seen('after'),
      seen('dialog'),
      t.byId('dialog').children.length,
    ];
  };
  const onTheWay = look();
  expect(traces()).toContain(t.byId('card'));
  await t.playToTheEnd();
  await t.frames(2);
  expect(onTheWay).toEqual(look());
  expect([t.byId('card').style.cssText, container.removeChild, own.mock.calls.length]).toEqual([
    'padding-left: 5px;',
    own,
    1,
  ]);
});

test('a dialog that has morphed back stays hidden until its slower veil has gone', async () => {
  const ui = (isOpen) => (
    <>
      {!isOpen && <Shared name="a" id="card" duration={50} children="Card" />}
      <FadeIn
        show={isOpen}
        appear={false}
        {...t.MANUAL}
        children={<Shared name="a" id="big" children="Dialog" />}
      />
    </>
  );
  await morph(ui(true), ui(false));
  await t.until(() => !t.byId('card').getAnimations().length && !traces().length);
  await t.frames(3);
  expect(t.opacityOf('big')).toBe(0);
});

test('a pill travels from a tab that is out of view to one of another width', async () => {
  const ui = (active) => (
    <div ref={(strip) => strip?.scrollTo(2000, 0)} style={{ display: 'flex', overflow: 'hidden' }}>
      {[50, 2000, 100, 2000].map((width, index) => (
        <div
          key={index}
          style={{ flex: 'none', width }}
          children={index === active && <Shared name="pill" id="pill" style={{ height: 9 }} />}
        />
      ))}
    </div>
  );
  await morph(ui(0), ui(2), 'pill');
  await at(0.99);
  expect(seen('pill')[0]).toEqual(near(29.5));
});

test('an element whose name changes stays shown, and travels from its thumbnail', async () => {
  const ui = (chosen) => (
    <>
      <Shared name={chosen} id="hero" style={{ height: 100 }} children={chosen} />
      {[...'ab'].map(
        (name) =>
          name !== chosen && (
            <Shared key={name} name={name} style={{ height: 20 }} children={name} />
          ),
      )}
    </>
  );
  await morph(ui('a'), ui('b'), 'hero');
  await at(0.5);
  expect([t.opacityOf('hero'), seen('hero')[1]]).toEqual([1, near(50)]);
});

test.runIf(t.hasActivity)('it sets off from a route that an Activity hides', async () => {
  const ui = (on) => (
    <>
      {on && <div style={{ height: 500 }} children={<Shared name="a" id="new" children="New" />} />}
      <React.Activity mode={on ? 'hidden' : 'visible'}>
        <Shared name="a" style={{ marginTop: 100 }} children="Old" />
      </React.Activity>
    </>
  );
  await morph(ui(false), ui(true));
  await at(0);
  expect(seen('new')[1]).toEqual(near(100));
});

test.for([0, 3])(
  'a highlight with a fade of its own stays seen, and travels, %i frames later',
  async (gap) => {
    const ui = (active) =>
      [0, 1].map((index) => (
        <div key={index} style={{ position: 'relative', height: 50 }}>
          <FadeIn show={index === active} appear={false} asChild {...t.MANUAL}>
            <SharedElement
              {...t.MANUAL}
              name="light"
              id={`light${index}`}
              style={{ position: 'absolute', inset: 0 }}
            />
          </FadeIn>
        </div>
      ));
    const { render } = t.mount(ui(0));
    await t.frames(2);
    if (gap) await (render(ui(-1)), t.frames(gap));
    render(ui(1));
    const look = () => [seen('light1')[1], t.opacityOf('light1'), t.opacityOf('light0')];
    expect(await t.inNextFrame(look)).toEqual(near([0, 1, 0]));
    await at(0.5);
    expect(look()).toEqual(near([25, 1, 0]));
  },
);

test("a pill's corners glide between what is seen", async () => {
  const ui = (borderRadius, side) => (
    <Shared key={side} name="a" id="card" style={{ borderRadius, width: side, height: side }} />
  );
  await morph(ui(9999, 40), ui(12, 300));
  await at(0.5);
  expect(getComputedStyle(t.byId('card')).borderRadius).toBe('16px');
});

test('a card that keeps its space goes to its dialog, and is seen again when that comes back', async () => {
  const ui = (isOpen) => (
    <>
      <FadeIn show={!isOpen} appear={false} keepSpace {...t.MANUAL}>
        <Shared name="kept" id="card" style={{ width: 50, height: 20 }} children="Card" />
      </FadeIn>
      <FadeIn show={isOpen} {...t.MANUAL} style={{ position: 'fixed', left: 300, top: 300 }}>
        <Shared name="kept" id="big" style={{ width: 150, height: 20 }} children="Dialog" />
      </FadeIn>
    </>
  );
  const { render } = t.mount(ui(false));
  await t.frames(2);
  for (const isOpen of [true, false]) {
    render(ui(isOpen));
    await t.frames(3);
    await at(0.5);
    expect(['card', 'big'].map(seen)).toEqual(near(Array(2).fill([150, 150, 100, 20])));
    t.finish();
    await t.until(() => !traces().length && t.isSettled());
    expect(t.byId('card').checkVisibility({ opacityProperty: true })).toBe(!isOpen);
  }
});

test('a line of text grows, and stays one line', async () => {
  const ui = (fontSize) =>
    leaving(
      fontSize,
      <Shared
        name="title"
        id="card"
        style={{ fontSize, width: 'fit-content' }}
        children="Low tide"
      />,
    );
  const { old } = await morph(ui(15), ui(25));
  await at(0.3);
  const look = (element) => [
    getComputedStyle(element).fontSize,
    getComputedStyle(element).whiteSpace,
  ];
  expect([old, newCard()].map(look)).toEqual(Array(2).fill(['18px', 'nowrap']));
});

test('a bare shape keeps its place in the stack', async () => {
  const ui = (left) => (
    <Shared key={left} id="pill" name="pill" style={{ marginLeft: left, width: 50, height: 20 }} />
  );
  const { render } = t.mount(ui(0));
  expect(
    await along(
      () => render(ui(100)),
      () => [seen('pill')[0], traces()],
    ),
  ).toEqual([
    [0, []],
    [50, []],
  ]);
});

test.for([
  [
    'from one list to another',
    (on) =>
      [false, true].map((column) => (
        <AnimatedList
          key={column}
          {...t.MANUAL}
          style={{ position: 'absolute', left: column ? 400 : 0, width: 200, overflow: 'hidden' }}
        >
          {column && <div key="other" style={{ height: 100 }} />}
          {column === on && (
            <Shared key="a" name="a" id={`card-${on}`} style={{ height: 50 }} children="Card" />
          )}
        </AnimatedList>
      )),
  ],
  [
    'across a PageTransition',
    (on) => (
      <PageTransition page={String(on)} {...t.MANUAL}>
        <Shared
          name="a"
          id={`card-${on}`}
          style={{ width: 200, height: 50, margin: on ? '100px 400px' : 0 }}
          children="Card"
        />
      </PageTransition>
    ),
  ],
] as const)('it travels %s, and the old one is not left behind', async ([, ui]) => {
  await morph(ui(false), ui(true));
  for (const share of [0, 0.5]) {
    await at(share);
    expect(['card-false', 'card-true'].map(seen)).toEqual(
      near(Array(2).fill([400 * share, 100 * share, 200, 50])),
    );
    expect(t.opacityOf('card-false')).toBe(1 - share);
  }
  await t.playToTheEnd();
  await t.frames();
  expect([seen('card-true'), traces()]).toEqual([[400, 100, 200, 50], []]);
});

test('a card that is the last row of both its lists is cut off by neither', async () => {
  const ui = (on) =>
    [false, true].map((column) => (
      <AnimatedList key={column} {...t.MANUAL} style={{ float: 'left', width: 200 }}>
        <div key="other" style={{ height: 50 }} />
        {column === on && (
          <Shared key="a" name="a" id={`card-${on}`} style={{ height: 50 }} children="Card" />
        )}
      </AnimatedList>
    ));
  await morph(ui(false), ui(true));
  await at(0.5);
  const clipOf = (id) => getComputedStyle(t.byId(id)).clipPath;
  expect(['card-false', 'card-true'].map(clipOf)).toEqual(['none', 'none']);
});

test('the old content adds no room to the page, and neither content sticks out of the box', async () => {
  t.css('body { min-height: 0 !important }');
  const ui = (isOpen) => dialog(isOpen, { style: { height: 300 } });
  await morph(ui(false), ui(true));
  await at(0.2);
  expect(document.body.offsetHeight).toBe(t.byId('dialog').offsetHeight);
  const cards = [...document.querySelectorAll('.ap-shared-element')];
  expect(cards.map((each) => getComputedStyle(each).overflow)).not.toContain('visible');
});

test('it follows a scroll on its way', async () => {
  t.css('body { height: 3000px }');
  const { old } = await morph(card(false), card(true));
  scrollTo(0, 60);
  await at(0.5);
  expect([boxOf(newCard()), boxOf(old)]).toEqual(near(Array(2).fill([200, 40, 300, 200])));
});

test('an image, or a box that one fills, takes each size on the way', async () => {
  const src = `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"/>`;
  const ui = (side) =>
    leaving(
      side,
      <Shared name="photo" id="card" style={{ width: side, height: side }}>
        <img src={src} alt="" style={{ display: 'block', width: '100%', height: '100%' }} />
      </Shared>,
    );
  const { old } = await morph(ui(100), ui(300));
  await at(0.5);
  expect([old, newCard()].map(({ firstChild }) => boxOf(firstChild))).toEqual(
    near(Array(2).fill([0, 0, 200, 200])),
  );
});

test('a box of over a hundred elements is laid out once, and stretched from where it was seen', async () => {
  const rows = Array.from({ length: 101 }, (_, key) => <div key={key} id={`row${key}`} />);
  const ui = (isOpen) => (
    <Shared
      key={isOpen}
      name="a"
      id="card"
      style={{
        position: 'absolute',
        left: isOpen ? 200 : 0,
        top: 0,
        width: isOpen ? 400 : 100,
        height: isOpen ? 300 : 100,
      }}
      children={isOpen ? rows : 'Card'}
    />
  );
  await morph(ui(false), ui(true));
  for (const [share, box] of [
    [0, [0, 0, 100, 100]],
    [0.5, [100, 0, 250, 200]],
  ] as const) {
    await at(share);
    expect([seen('card'), t.byId('row0').offsetWidth]).toEqual(near([box, 400]));
  }
});
