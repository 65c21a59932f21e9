import { Transition, useEnterExit } from 'afterpaint';
import { useLayoutEffect } from 'react';
import { expect, test } from 'vitest';
import * as t from '../../support';

const fade = (duration) => `#box { transition: opacity ${duration} linear }
  #box:is([data-phase=beforeEnter], [data-phase=exiting]) { opacity: 0 }`;
const look = () => t.byId('box') && t.opacityOf('box');

function Measuring() {
  useLayoutEffect(() => void document.body.offsetHeight);
  return 'Text';
}
function WithHook({ show }) {
  const { mounted, props } = useEnterExit(show);
  return mounted && <p id="box" {...props} children={<Measuring />} />;
}
const WithComponent = ({ show }) => <Transition id="box" show={show} children={<Measuring />} />;

test.for([
  ['Transition', WithComponent],
  ['useEnterExit', WithHook],
] as const)('%s plays your CSS transition both ways', async ([, Box]) => {
  t.css(fade('200ms'));
  const { render } = t.mount(<Box show={false} />);
  const entrance = await t.record(look, () => render(<Box show />));
  expect([entrance[0], entrance.at(-1)]).toEqual([0, 1]);
  t.expectRising(entrance);
  const exit = await t.record(look, () => render(<Box show={false} />));
  expect([exit[0], exit.at(-1)]).toEqual([1, null]);
  t.expectFalling(exit.filter((opacity) => opacity !== null));
});

test('each phase lasts until your transition ends, through a reversal too', async () => {
  t.css(fade('1000s'));
  const { render } = t.mount(<WithComponent show />);
  await t.untilPhase('box', 'entering');
  t.seek(0.5);
  await t.frames(2);
  expect(t.phaseOf('box')).toBe('entering');
  render(<WithComponent show={false} />);
  await t.frames(3);
  expect([t.phaseOf('box'), look()]).toEqual(['exiting', expect.closeTo(0.5, 1)]);
  expect(t.distinct(await t.record(look, t.finish))).toEqual([null]);
});

test('exit keyframes hold their last frame while those of a child play on', async () => {
  t.css(`@keyframes out { to { opacity: 0 } }
    #box[data-phase=exiting] { animation: out 1ms } [data-phase=exiting] > p { animation: out 1000s }`);
  const ui = (show) => <Transition id="box" show={show} appear={false} children={<p>Text</p>} />;
  t.mount(ui(true)).render(ui(false));
  await t.until(() => look() === 0);
  await t.frames(2);
  expect([t.phaseOf('box'), look()]).toEqual(['exiting', 0]);
  t.finish();
  await t.untilPhase('box', 'unmounted');
});

test('useEnterExit plays a keyframe on any element', async () => {
  function Dot() {
    const { props } = useEnterExit(true, { from: { opacity: 0.2 }, ...t.MANUAL });
    return <svg children={<circle id="box" r={5} {...props} />} />;
  }
  t.mount(<Dot />);
  await t.untilPhase('box', 'entering');
  t.seek(0.5);
  expect(look()).toBeCloseTo(0.6);
});
