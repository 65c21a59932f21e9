import { FadeIn, ScaleIn, SharedElement, Swap } from 'afterpaint';
import { expect, test } from 'vitest';
import * as t from '../../support';
import { screenshotOf } from './pixels';

/** The colours on screen at these points. */
async function coloursAt(points: number[][]) {
  const context = await screenshotOf('stage');
  return points.map(([x, y]) => [...context.getImageData(x, y, 1, 1).data].slice(0, 3));
}

test('a card is whole on its way into a modal dialog that clips and is fading in', async () => {
  const card = (background, id?) => (
    <SharedElement
      id={id}
      name="card"
      {...t.MANUAL}
      style={{ width: 100, height: 100, background }}
      children="."
    />
  );
  const ui = (isOpen) => (
    <div id="stage" style={{ position: 'fixed', left: 0, top: 0, width: 800, height: 600 }}>
      <FadeIn show={!isOpen} appear={false} {...t.MANUAL} children={card('rgb(200 0 0)')} />
      <ScaleIn
        as="dialog"
        ref={t.showModal}
        show={isOpen}
        {...t.MANUAL}
        style={{ overflow: 'hidden' }}
      >
        {card('rgb(0 0 200)', 'card')}
      </ScaleIn>
    </div>
  );
  const { render } = t.mount(ui(false));
  await t.frames(2);
  render(ui(true));
  await t.frames(3);
  for (const share of [0, 0.25, 0.75]) {
    t.seek(share);
    await t.frames();
    const { left, top, right, bottom } = t.rectOf('card');
    const colours = await coloursAt([
      [left + 20, top + 5],
      [right - 5, top + 5],
      [left + 5, bottom - 5],
      [right - 5, bottom - 5],
    ]);
    const blend = [200 * (1 - share), 0, 200 * share].map((value) => expect.closeTo(value, -1));
    expect(colours).toEqual(Array(4).fill(blend));
  }
});

const stage = (children) => (
  <div
    id="stage"
    style={{ position: 'fixed', left: 0, top: 0, width: 800, height: 600, background: 'white' }}
  >
    {children}
  </div>
);
const near = (colour: number[]) => colour.map((value) => expect.closeTo(value, -1));
const [RED, BLUE, WHITE, BLACK] = [
  [255, 0, 0],
  [0, 0, 255],
  [255, 255, 255],
  [0, 0, 0],
].map(near);

/** Goes from `ui(false)` to `ui(true)`, and gives the colours at some points at each moment. */
async function coloursAlong(ui, shares: number[], points: () => number[][]) {
  await t.frames(2);
  const { render } = t.mount(stage(ui(false)));
  await t.playToTheEnd();
  render(stage(ui(true)));
  await t.frames(3);
  const seen = [];
  for (const share of shares) {
    t.seek(share);
    await t.frames(2);
    seen.push(await coloursAt(points()));
  }
  return seen;
}

test.for([
  ['CSS transitions', 'opacity: .6; transition: opacity 1000s; &.on { opacity: 1 }'],
  ['truncated labels', 'overflow: hidden'],
])('a pill is seen all the way, behind the label of a tab with %s', async ([, styles]) => {
  t.css(`.tab { position: relative; float: left; width: 100px; height: 40px; ${styles} }
    .pill { position: absolute; inset: 0; background: red }
    .label { position: relative; margin: 10px 0 0; width: 20px; height: 20px; background: black }`);
  const ui = (on) =>
    [false, true].map((tab) => (
      <div key={+tab} className={tab === on ? 'tab on' : 'tab'}>
        {tab === on && <SharedElement name="pill" className="pill" {...t.MANUAL} />}
        <div className="label" />
      </div>
    ));
  const [[overOldTab, label]] = await coloursAlong(ui, [0.5], () => [
    [75, 20],
    [110, 20],
  ]);
  expect([overOldTab[0], label[0]].map((red) => red > 150)).toEqual([true, false]);
  expect(overOldTab[1]).toBeLessThan(120);
});

test.for(['removed', 'keepSpace'])(
  'a card that was %s lands under a sticky header',
  async (how) => {
    const card = (style) => (
      <SharedElement
        name="card"
        {...t.MANUAL}
        style={{ width: 100, height: 100, background: 'blue', ...style }}
        children="."
      />
    );
    const ui = (isBack) => (
      <>
        <div
          style={{
            position: 'sticky',
            top: 0,
            zIndex: 1,
            height: 50,
            marginBottom: -30,
            background: 'black',
          }}
        />
        {how === 'removed' ? (
          isBack && card({})
        ) : (
          <FadeIn show={isBack} keepSpace {...t.MANUAL} children={card({})} />
        )}
        <FadeIn
          show={!isBack}
          {...t.MANUAL}
          style={{ position: 'fixed', zIndex: 2, left: 300, top: 300 }}
          children={card({})}
        />
      </>
    );
    expect(
      await coloursAlong(ui, [0.99], () => [
        [50, 35],
        [50, 80],
      ]),
    ).toEqual([[BLACK, BLUE]]);
  },
);

test("a picture inside a card is cut by the card's corners, and cross-fades", async () => {
  const ui = (on) => (
    <Swap mode="crossfade" {...t.MANUAL}>
      <SharedElement
        key={on}
        id="card"
        name="card"
        {...t.MANUAL}
        style={{
          marginLeft: on ? 300 : 0,
          width: on ? 400 : 200,
          height: 200,
          borderRadius: 40,
          overflow: 'hidden',
          background: 'black',
        }}
      >
        <SharedElement
          name="photo"
          {...t.MANUAL}
          style={{ height: on ? 150 : 100, background: on ? 'blue' : 'red' }}
        />
      </SharedElement>
    </Swap>
  );
  const points = () => [
    [t.rectOf('card').x + 3, 3],
    [t.rectOf('card').x + 100, 50],
  ];
  expect(await coloursAlong(ui, [0, 0.5], points)).toEqual([
    [WHITE, RED],
    [WHITE, near([128, 0, 128])],
  ]);
});
