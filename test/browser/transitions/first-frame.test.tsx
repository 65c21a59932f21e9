import { FadeIn, ScaleIn, SlideIn, Transition } from 'afterpaint';
import { recordFrames } from 'afterpaint/testing';
import { startTransition, useLayoutEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as t from '../../support';

const look = () => t.byId('box') && { phase: t.phaseOf('box'), opacity: t.opacityOf('box') };

/** The painted frames in which the box exists, from before `open` until it has entered. */
async function entrance(open, content?) {
  let setShow;
  function App() {
    const [show, set] = useState(false);
    setShow = set;
    return (
      <>
        <button id="button" onClick={() => set(true)}>
          Open
        </button>
        <input id="field" onKeyDown={() => set(true)} />
        <FadeIn id="box" show={show}>
          {content}Text
        </FadeIn>
      </>
    );
  }
  t.mount(<App />);
  const recording = recordFrames(look, { until: (frame) => frame?.phase === 'entered' });
  await open(() => setShow(true));
  return (await recording).filter(Boolean);
}

function expectWholeEntrance(frames) {
  expect(frames[0]).toEqual({ phase: 'beforeEnter', opacity: 0 });
  t.expectRising(frames.map((frame) => frame.opacity));
  expect(frames.at(-1)).toEqual({ phase: 'entered', opacity: 1 });
  expect(t.distinct(frames.map((frame) => frame.phase))).toEqual([
    'beforeEnter',
    'entering',
    'entered',
  ]);
}

test.for<[string, (show: () => void) => unknown]>([
  ['a click', () => userEvent.click(t.byId('button'))],
  ['a key press', () => (t.byId('field').focus(), userEvent.keyboard('a'))],
  ['a timer', (show) => setTimeout(show)],
  ['startTransition', (show) => startTransition(show)],
  ['flushSync', (show) => flushSync(show)],
  ['a frame callback', (show) => requestAnimationFrame(() => flushSync(show))],
])('the first painted frame is the start state when mounted from %s', async ([, open]) => {
  expectWholeEntrance(await entrance(open));
});

test('a child that measures in a layout effect finds beforeEnter, and spoils nothing', async () => {
  const seen = [];
  function Measuring() {
    useLayoutEffect(() => void seen.push(t.byId('box').offsetHeight && t.phaseOf('box')));
    return null;
  }
  expectWholeEntrance(await entrance((show) => show(), <Measuring />));
  expect(seen[0]).toBe('beforeEnter');
});

test('a commit slower than the entrance does not eat it', async () => {
  function Slow() {
    useLayoutEffect(() => t.block(250), []);
    return null;
  }
  const frames = await entrance((show) => show(), <Slow />);
  expectWholeEntrance(frames);
  expect(frames.find((frame) => frame.phase === 'entering').opacity).toBeLessThan(1);
});

test.for([
  ['SlideIn', <SlideIn id="box" />, { x: 100, y: 116, width: 100 }],
  ['SlideIn from top', <SlideIn id="box" from="top" distance="100%" />, { x: 100, y: 50 }],
  ['SlideIn from left', <SlideIn id="box" from="left" distance={30} />, { x: 70, y: 100 }],
  ['SlideIn from right', <SlideIn id="box" from="right" distance="2rem" />, { x: 132, y: 100 }],
  ['SlideIn from start', <SlideIn id="box" from="start" />, { x: 84 }],
  ['SlideIn from start, right to left', <SlideIn id="box" from="start" dir="rtl" />, { x: 116 }],
  ['SlideIn from end, right to left', <SlideIn id="box" from="end" dir="rtl" />, { x: 84 }],
  ['ScaleIn', <ScaleIn id="box" scale={0.5} />, { x: 125, y: 112.5, width: 50 }],
  ['ScaleIn from a corner', <ScaleIn id="box" scale={0.5} origin="0 0" />, { x: 100, width: 50 }],
  ['Transition', <Transition id="box" from={{ translate: '7px 9px' }} />, { x: 107, y: 109 }],
] as const)('%s starts where it should and ends in place', async ([, ui, start]) => {
  t.css('#box { position: fixed; left: 100px; top: 100px; width: 100px; height: 50px }');
  const frames = await t.record(
    () => t.rectOf('box').toJSON(),
    () => t.mount(ui),
  );
  expect(frames[0]).toMatchObject(start);
  expect(frames.at(-1)).toMatchObject({ x: 100, y: 100, width: 100, height: 50 });
});

test('appear={false} is shown from the first frame', async () => {
  const frames = await t.record(look, () => t.mount(<FadeIn id="box" appear={false} />));
  for (const frame of frames) expect(frame).toEqual({ phase: 'entered', opacity: 1 });
});
