import { Presence, SlideIn, Swap, Transition } from 'afterpaint';
import { expect, test } from 'vitest';
import * as t from '../../support';

const TIMING = { duration: 600, easing: 'linear' };
const PUSH = { ...TIMING, from: { x: 900 }, exitTo: { x: -900 } };
const SLIDE = { position: 'absolute', left: 0, top: 0, width: 900, height: 50 } as const;

const slide = (id, shown) => (
  <SlideIn
    {...TIMING}
    id={id}
    show={id === shown}
    appear={false}
    from={id === 'a' ? 'left' : 'right'}
    distance={900}
    fade={false}
    style={SLIDE}
  />
);

const PUSHES = {
  'two SlideIns': (id) => (
    <>
      {slide('a', id)}
      {slide('b', id)}
    </>
  ),
  Swap: (id) => (
    <Swap mode="crossfade" {...PUSH}>
      <div key={id} id={id} style={{ width: 900, height: 50 }} />
    </Swap>
  ),
  Presence: (id) => (
    <Presence>
      <Transition key={id} id={id} {...PUSH} style={SLIDE} />
    </Presence>
  ),
};

test.for(Object.keys(PUSHES))('the slides of a push stay edge to edge: %s', async (name) => {
  const ui = (id) => (
    <div style={{ position: 'relative', width: 900, height: 50, overflow: 'clip' }}>
      {PUSHES[name](id)}
    </div>
  );
  const { render } = t.mount(ui('a'));
  await t.settled();
  const seams = await t.record(
    () => (t.byId('a') && t.byId('b') ? t.rectOf('b').left - t.rectOf('a').right : undefined),
    () => render(ui('b')),
  );
  const seen = seams.filter((seam) => seam !== undefined);
  expect(seen.length).toBeGreaterThan(2);
  expect(seen.filter((seam) => Math.abs(seam) > 1)).toEqual([]);
});
