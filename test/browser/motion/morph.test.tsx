import { AnimatedList, FadeIn, PageTransition, SharedElement } from 'afterpaint';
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
const layers = () => [...document.querySelectorAll('[data-ap-morph]')];
const pictures = (layer = layers()[0]) => [...layer.firstElementChild.children];
const boxOf = (element) =>
  ['x', 'y', 'width', 'height'].map((key) => element.getBoundingClientRect()[key]);

async function at(fraction) {
  t.seek(fraction);
  await t.frames();
}

const card = (isOpen) => (
  <Shared
    key={isOpen}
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
  </Shared>
);

test('old and new content cross-fade, unstretched, with corners that glide', async () => {
  const { render } = t.mount(card(false));
  await t.frames();
  const activity = t.watchActivity();
  const radio = seen('radio').slice(2);
  await along(
    () => render(card(true)),
    () => 0,
  );
  await at(0.25);
  const look = (picture) => {
    const { opacity, borderRadius } = getComputedStyle(picture);
    return [
      picture.textContent,
      opacity,
      borderRadius,
      boxOf(picture),
      boxOf(picture.querySelector('input')).slice(2),
    ];
  };
  const box = near([100, 50, 250, 150]);
  expect(pictures().map(look)).toEqual([
    ['Old', '0.75', '12px', box, near(radio)],
    ['New', '0.25', '12px', box, near(radio)],
  ]);
  expect([layers()[0].querySelector('[id],[name],[class]'), t.byId('radio').checked]).toEqual([
    null,
    true,
  ]);
  await t.playToTheEnd();
  expect([layers(), getComputedStyle(t.byId('card')).filter, activity.live()]).toEqual([
    [],
    'none',
    [],
  ]);
});

test('one inside another travels apart, in a straight line and above it', async () => {
  const { render } = t.mount(card(false));
  await t.frames();
  const way = await along(
    () => render(card(true)),
    () => seen('photo'),
  );
  expect(way).toEqual(
    near([
      [100, 0, 50, 50],
      [250, 100, 225, 125],
    ]),
  );
  await at(0.5);
  expect(boxOf(pictures(layers()[1])[1])).toEqual(near(way[1]));
  expect(pictures().map((picture) => picture.firstElementChild.style.opacity)).toEqual(['0', '0']);
});

test('turned back, it starts as the blend that was seen', async () => {
  const { render } = t.mount(card(false));
  await t.frames();
  await along(
    () => render(card(true)),
    () => 0,
  );
  await at(0.5);
  const halfway = seen('card');
  await along(
    () => render(card(false)),
    () => 0,
  );
  await at(0);
  const [blend] = pictures();
  expect([layers().length, blend.textContent, boxOf(blend)]).toEqual([2, 'OldNew', near(halfway)]);
});

test('it stays whole until a slower entrance around it is over', async () => {
  const ui = (isOpen) => (
    <>
      {!isOpen && <Shared name="a" children="Card" />}
      <FadeIn
        id="dialog"
        show={isOpen}
        {...t.MANUAL}
        style={{ padding: 100 }}
        children={<Shared name="a" duration={0} children="Card" />}
      />
    </>
  );
  t.mount(ui(false)).render(ui(true));
  await t.frames(5);
  expect(layers()).toHaveLength(1);
  await t.playToTheEnd();
  await t.frames();
  expect(layers()).toEqual([]);
});

test("it cross-fades into a portal that renders a commit late, as a library's dialog does", async () => {
  function Portal({ children }) {
    const [isMounted, setIsMounted] = useState(false);
    useLayoutEffect(() => setIsMounted(true), []);
    return isMounted && createPortal(children, document.body);
  }
  const { render } = t.mount(<Shared name="a" children="Old" />);
  await t.frames(2);
  render(<Portal children={<Shared name="a" style={{ margin: 100 }} children="New" />} />);
  await t.frames(2);
  await at(0.25);
  const look = (picture) => [picture.textContent, getComputedStyle(picture).opacity];
  expect(pictures().map(look)).toEqual([
    ['Old', '0.75'],
    ['New', '0.25'],
  ]);
});

test('a page of them that has no successors is not copied whole as it goes', async () => {
  const cards = Array.from({ length: 400 }, (_, key) => (
    <Shared key={key} name={`${key}`}>
      <p />
    </Shared>
  ));
  const { render } = t.mount(cards);
  await t.frames(2);
  const copies = vi.spyOn(document, 'createElement');
  t.onCleanUp(() => copies.mockRestore());
  render(null);
  expect(copies.mock.calls.length).toBeLessThanOrEqual(150);
});

test('a card that keeps its space goes to its dialog, and is seen again when that comes back', async () => {
  const ui = (isOpen) => (
    <>
      <FadeIn show={!isOpen} appear={false} keepSpace {...t.MANUAL}>
        <Shared name="kept" id="card" style={{ width: 50, height: 20 }} children="Card" />
      </FadeIn>
      <FadeIn show={isOpen} {...t.MANUAL} style={{ position: 'fixed', left: 300, top: 300 }}>
        <Shared name="kept" style={{ width: 150, height: 20 }} children="Dialog" />
      </FadeIn>
    </>
  );
  const { render } = t.mount(ui(false));
  await t.frames(2);
  for (const isOpen of [true, false]) {
    render(ui(isOpen));
    await t.frames(3);
    await at(0.5);
    expect(pictures().map(boxOf)).toEqual(near(Array(2).fill([150, 150, 100, 20])));
    t.finish();
    await t.until(() => !layers().length && t.isSettled());
    expect(t.byId('card').checkVisibility({ opacityProperty: true })).toBe(!isOpen);
  }
});

test('a line of text grows, and stays one line', async () => {
  const ui = (fontSize) => (
    <Shared
      key={fontSize}
      name="title"
      style={{ fontSize, width: 'fit-content' }}
      children="Low tide"
    />
  );
  const { render } = t.mount(ui(15));
  await along(
    () => render(ui(25)),
    () => 0,
  );
  await at(0.3);
  const look = (picture) => [
    getComputedStyle(picture).fontSize,
    getComputedStyle(picture).whiteSpace,
  ];
  expect(pictures().map(look)).toEqual(Array(2).fill(['18px', 'nowrap']));
});

test('a bare shape keeps its place in the stack', async () => {
  const ui = (left) => (
    <Shared key={left} id="pill" name="pill" style={{ marginLeft: left, width: 50, height: 20 }} />
  );
  const { render } = t.mount(ui(0));
  expect(
    await along(
      () => render(ui(100)),
      () => [seen('pill')[0], layers()],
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
] as const)('it travels %s, and the old one is not seen', async ([, ui]) => {
  const { render } = t.mount(ui(false));
  await t.frames(2);
  render(ui(true));
  await t.frames(2);
  for (const share of [0, 0.5]) {
    await at(share);
    expect(pictures().map(boxOf)).toEqual(near(Array(2).fill([400 * share, 100 * share, 200, 50])));
    expect(t.byId('card-false')?.checkVisibility({ opacityProperty: true }) ?? false).toBe(false);
  }
  await t.playToTheEnd();
  await t.frames();
  expect([seen('card-true'), layers()]).toEqual([[400, 100, 200, 50], []]);
});

test('it follows a scroll on its way', async () => {
  t.css('body { height: 3000px }');
  const { render } = t.mount(card(false));
  await t.frames();
  await along(
    () => render(card(true)),
    () => 0,
  );
  scrollTo(0, 60);
  await at(0.5);
  expect(boxOf(pictures()[1])).toEqual(near([200, 40, 300, 200]));
});

test('an image, or a box that one fills, takes each size on the way', async () => {
  const src = `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"/>`;
  const ui = (side) => (
    <Shared key={side} name="photo" style={{ width: side, height: side }}>
      <img src={src} alt="" style={{ display: 'block', width: '100%', height: '100%' }} />
    </Shared>
  );
  const { render } = t.mount(ui(100));
  await along(
    () => render(ui(300)),
    () => 0,
  );
  await at(0.5);
  expect(pictures().map(({ firstChild }) => boxOf(firstChild))).toEqual(
    near(Array(2).fill([0, 0, 200, 200])),
  );
});

test('a canvas that is drawn on the way is seen on the way', async () => {
  const ui = (side) => (
    <Shared key={side} name="chart" style={{ width: side }}>
      <canvas id="chart" />
    </Shared>
  );
  const { render } = t.mount(ui(100));
  await along(
    () => render(ui(300)),
    () => 0,
  );
  (t.byId('chart') as HTMLCanvasElement).getContext('2d').fillRect(0, 0, 1, 1);
  await at(0.5);
  const alphaIn = (picture) =>
    picture.querySelector('canvas').getContext('2d').getImageData(0, 0, 1, 1).data[3];
  expect(pictures().map(alphaIn)).toEqual([0, 255]);
});

test("a copy's gradient is its own, and the page's ids still find the originals", async () => {
  const ui = (side) => (
    <Shared key={side} name="chart" style={{ width: side }}>
      <svg>
        <linearGradient id={`shade-${side}`} />
        <rect fill={`url(#shade-${side})`} />
      </svg>
    </Shared>
  );
  const { render } = t.mount(ui(100));
  await along(
    () => render(ui(300)),
    () => 0,
  );
  expect(pictures()).toHaveLength(2);
  for (const picture of pictures()) {
    const { fill } = getComputedStyle(picture.querySelector('rect'));
    expect(fill).toContain(`#${picture.querySelector('linearGradient').id}"`);
  }
  expect(document.querySelectorAll('#shade-100, #shade-300')).toHaveLength(1);
});
