import { ScaleIn, SlideIn, Transition, TransitionConfig, useReducedMotion } from 'afterpaint';
import { expect, test } from 'vitest';
import * as t from '../../support';

const reduced = (ui) => <TransitionConfig reducedMotion="always">{ui}</TransitionConfig>;

test.for([
  ['SlideIn', <SlideIn id="box" />],
  ['ScaleIn', <ScaleIn id="box" />],
  ['a keyframe', <Transition id="box" from={{ opacity: 0, rotate: '9deg', marginTop: '9px' }} />],
  ['your CSS', <Transition id="box" className="own" />],
] as const)('with reduced motion %s fades and does not move', async ([, ui]) => {
  t.css(`#box { height: 20px } .own { transition: opacity .2s, translate .2s }
    .own[data-phase=beforeEnter] { opacity: 0; translate: 50px }`);
  const frames = await t.record(
    () => ({ opacity: t.opacityOf('box'), rect: JSON.stringify(t.rectOf('box')) }),
    () => t.mount(reduced(ui)),
  );
  expect(frames[0].opacity).toBe(0);
  expect(frames.at(-1).opacity).toBe(1);
  const seen = frames.filter((frame) => frame.opacity > 0);
  expect(t.distinct(seen.map((frame) => frame.rect))).toHaveLength(1);
});

test('with reduced motion a slide with no fade is instant', async () => {
  const ui = (show) => reduced(<SlideIn id="box" show={show} fade={false} {...t.MANUAL} />);
  const { render } = t.mount(ui(true));
  await t.untilPhase('box', 'entered');
  render(ui(false));
  await t.frames();
  expect(t.byId('box')).toBeNull();
});

test('the nearest TransitionConfig decides', () => {
  const Report = () => `${useReducedMotion()} `;
  const { container } = t.mount(
    reduced(
      <>
        <Report />
        <TransitionConfig children={<Report />} />
        <TransitionConfig reducedMotion="never" children={<Report />} />
      </>,
    ),
  );
  expect(container.textContent).toBe('true true false ');
});
