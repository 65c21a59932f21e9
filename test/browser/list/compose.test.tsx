// Panels and lists in and beside one another. Whatever changes, each thing makes one move.
import { AnimatedList, Collapsible, SharedElement } from 'afterpaint';
import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import * as t from '../../support';
import { Block } from '../collapsible/panel';
import {
  Below,
  CLASSIC,
  expectSmooth,
  expectSmoothBothWays,
  PREFLIGHT,
  UTILITIES,
} from '../ordinary/promises';

const { VITE_LAYOUT_RUNS = 25, VITE_LAYOUT_SEED = 5 } = (
  import.meta as unknown as { env: Record<string, string> }
).env;

beforeEach(() => t.css(CLASSIC + PREFLIGHT + UTILITIES));

const LAYOUTS = {
  block: '.list > * { margin-bottom: 6px }',
  column: '.list { display: flex; flex-direction: column; gap: 8px; & > * { overflow: hidden } }',
  grid: '.list { display: grid; gap: 8px; align-content: start }',
};

const KEYS = [...'abcd'];

/** For each row: which of the lists holds it, if any, and whether its panel is open. */
const states = fc.array(fc.record({ list: fc.integer({ min: -1, max: 1 }), open: fc.boolean() }), {
  minLength: 4,
  maxLength: 4,
});

const scenes = fc.record({
  layout: fc.constantFrom(...Object.keys(LAYOUTS)),
  lists: fc.constantFrom(1, 2),
  inPanel: fc.boolean(),
  first: states,
  /** Each change comes when the last has got this far. */
  changes: fc.array(fc.record({ state: states, after: fc.constantFrom(0.3, 0.6) }), {
    minLength: 1,
    maxLength: 2,
  }),
});

function page({ lists, inPanel }, state) {
  const list = (index) => (
    <div key={index}>
      <AnimatedList className="list" {...t.MANUAL}>
        {KEYS.map(
          (key, row) =>
            state[row].list === index && (
              <div key={key}>
                <div id={`${key}${index}`} className="mark" style={{ height: 20 }} />
                <Collapsible
                  open={state[row].open}
                  {...t.MANUAL}
                  children={<Block height={30 + row * 20} />}
                />
              </div>
            ),
        )}
      </AnimatedList>
    </div>
  );
  const board = (
    <div
      style={{ display: 'grid', gridTemplateColumns: '1fr 1fr' }}
      children={Array.from({ length: lists }, (_, index) => list(index))}
    />
  );
  return (
    <>
      {inPanel ? <Collapsible open {...t.MANUAL} children={board} /> : board}
      <Below />
    </>
  );
}

/** Where each mark is that is not leaving. */
const tops = () =>
  Object.fromEntries(
    [...document.querySelectorAll('.mark:not([inert] *)')].map((mark) => [
      mark.id,
      mark.getBoundingClientRect().y,
    ]),
  );

const FRAMES = 10;

/** Paints a frame for each step of a clock that the test winds, and gives what each showed. */
async function play(share: number) {
  const seen = [];
  for (let frame = 0; frame < FRAMES * share; frame++) {
    for (const animation of t.animations()) {
      if (animation.playState === 'finished') continue;
      const { endTime } = animation.effect!.getComputedTiming();
      const time = Number(animation.currentTime) + t.LONG / FRAMES;
      if (time >= Number(endTime)) animation.finish();
      else animation.currentTime = time;
    }
    await t.frames(2);
    seen.push(tops());
  }
  return seen;
}

async function expectOneMove(scene) {
  t.css(CLASSIC + PREFLIGHT + LAYOUTS[scene.layout]);
  try {
    const { render } = t.mount(page(scene, scene.first));
    await t.frames(2);
    for (const [index, { state, after }] of scene.changes.entries()) {
      const isLast = index === scene.changes.length - 1;
      const before = tops();
      render(page(scene, state));
      const first = await t.inNextFrame(tops);
      await t.untilStarted();
      const way = [first, ...(await play(isLast ? 1.1 : after))];
      for (const id of Object.keys(before).filter((id) => id in first))
        expect(first[id], `the first frame of ${id}`).toBeCloseTo(before[id], 0);
      if (!isLast) continue;
      await t.playToTheEnd();
      const end = tops();
      for (const id of Object.keys(end)) {
        const path = [...way.map((frame) => frame[id]), end[id]];
        const message = `the way of ${id}: ${path.map(Math.round)}`;
        const [low, high] = [Math.min(path[0], end[id]), Math.max(path[0], end[id])];
        expect(
          path.filter((y) => y < low - 1 || y > high + 1),
          message,
        ).toEqual([]);
        expect(
          path.filter((y, at) => at && Math.abs(y - path[at - 1]) > (high - low) / 2 + 1),
          message,
        ).toEqual([]);
      }
    }
  } finally {
    t.cleanUp();
  }
}

test(
  'in generated scenes, nothing jumps or overshoots',
  { timeout: Number(VITE_LAYOUT_RUNS) * 10_000 },
  () =>
    fc.assert(fc.asyncProperty(scenes, expectOneMove), {
      seed: Number(VITE_LAYOUT_SEED),
      numRuns: Number(VITE_LAYOUT_RUNS),
      endOnFailure: true,
    }),
);

const row = (list, open = false) => ({ list, open });

test.for(Object.keys(LAYOUTS))('a row is added as the panel before it shuts, in a %s', (layout) =>
  expectOneMove({
    layout,
    lists: 1,
    first: [row(-1), row(0, true), row(-1), row(0)],
    changes: [{ state: [row(-1), row(0), row(0), row(0)] }],
  }),
);

test('a board keeps its height while a card goes from its tallest list to another', () =>
  expectOneMove({
    layout: 'column',
    lists: 2,
    first: [row(0), row(0), row(1), row(-1)],
    changes: [{ state: [row(0), row(1), row(1), row(-1)] }],
  }));

test.for(['', 'overflow: hidden'])(
  'a card that is moved while another travels leaves the rest where they are seen: %s',
  async (style) => {
    t.css(`.column { display: flex; flex-direction: column; gap: 8px; ${style} }`);
    const board = (columns: string[]) => (
      <>
        <div style={{ display: 'grid', gridTemplateColumns: 'repeat(3, 1fr)' }}>
          {columns.map((keys, index) => (
            <AnimatedList key={index} className="column" {...t.MANUAL}>
              {[...keys].map((key) => (
                <SharedElement
                  key={key}
                  name={key}
                  data-card={key}
                  {...t.MANUAL}
                  style={{ height: 32 }}
                  children={key}
                />
              ))}
            </AnimatedList>
          ))}
        </div>
        <Below />
      </>
    );
    const read = () =>
      Object.fromEntries([
        ['below y', t.rectOf('below').y],
        ...[...document.querySelectorAll<HTMLElement>('[data-card]:not([inert])')].map((card) => [
          `${card.dataset.card} y`,
          card.getBoundingClientRect().y,
        ]),
      ]);
    const { render } = t.mount(board(['abcd', 'ef', 'g']));
    await t.frames(2);
    render(board(['bcd', 'aef', 'g']));
    await t.frames(3);
    t.seek(0.4);
    await t.frames(2);
    const before = read();
    render(board(['bcd', 'af', 'eg']));
    await t.frames(2);
    expect(read()).toEqual(
      Object.fromEntries(
        Object.entries<number>(before).map(([id, y]) => [id, expect.closeTo(y, 0)]),
      ),
    );
    await t.playToTheEnd();
  },
);

test('the lines of a data table move with its rows, when its cells have the borders', async () => {
  t.css(
    'table { width: 100%; border-collapse: separate; border-spacing: 0 } td { padding: 8px; border-bottom: 1px solid }',
  );
  const table = (keys) => (
    <>
      <table>
        <AnimatedList as="tbody" {...t.MANUAL}>
          {[...keys].map((key) => (
            <tr key={key} children={<td id={key} className="mark" children={key} />} />
          ))}
        </AnimatedList>
      </table>
      <Below />
    </>
  );
  const { render } = t.mount(table('abc'));
  await t.frames(2);
  const { before, half, after } = await expectSmooth(() => render(table('bc')));
  expect(half['b y']).toBeCloseTo((before['b y'] + after['b y']) / 2, 0);
});

// WebKit leaves a float out of `scrollHeight`.
test.skipIf(t.isWebKit)(
  'a float that is taller than the text of its panel is uncovered along with it',
  async () => {
    const ui = (open) => (
      <Collapsible open={open} {...t.MANUAL} style={{ lineHeight: '20px' }}>
        <div id="float" style={{ float: 'left', width: 50, height: 200 }} />
        Text
      </Collapsible>
    );
    t.mount(ui(false)).render(ui(true));
    await t.frames(3);
    t.seek(0.5);
    expect([95, 105].map((y) => document.elementFromPoint(25, y)!.id === 'float')).toEqual([
      true,
      false,
    ]);
  },
);

test('the buttons in a panel that is a flex column keep their height', async () => {
  const buttons = [0, 1, 2].map((key) => (
    <button key={key} id={`button${key}`} style={{ height: 40 }} />
  ));
  const ui = (open) => (
    <Collapsible
      open={open}
      {...t.MANUAL}
      style={{ display: 'flex', flexDirection: 'column' }}
      children={buttons}
    />
  );
  t.mount(ui(false)).render(ui(true));
  await t.frames(3);
  t.seek(0.25);
  expect(t.rectOf('button2').height).toBe(40);
});

test('a panel opens beside 20,000 empty elements', () => {
  const empties = Array.from({ length: 20_000 }, (_, key) => <div key={key} />);
  return expectSmoothBothWays((open) => (
    <>
      <Collapsible open={open} {...t.MANUAL} children={<Block />} />
      {empties}
      <Below />
    </>
  ));
});
