import { FadeIn, SlideIn, Transition } from 'afterpaint';
import { expect, test, vi } from 'vitest';
import * as t from '../../support';

async function expectToEnterAndLeave(ui: (show: boolean) => React.ReactNode, meddle = () => {}) {
  const { render } = t.mount(ui(true));
  await t.frames(3);
  meddle();
  await t.untilPhase('box', 'entered');
  render(ui(false));
  await t.frames();
  meddle();
  await t.untilPhase('box', 'unmounted');
  expect(t.animations()).toEqual([]);
}

test('it settles with zero duration', () =>
  expectToEnterAndLeave((show) => <FadeIn id="box" show={show} duration={0} />));

test('it settles under display: none', () =>
  expectToEnterAndLeave((show) => (
    <div hidden>
      <FadeIn id="box" show={show} duration={30} />
    </div>
  )));

test('it settles when something else cancels the animation', () =>
  expectToEnterAndLeave(
    (show) => <FadeIn id="box" show={show} {...t.MANUAL} />,
    () => t.animations().forEach((animation) => animation.cancel()),
  ));

test('it is shown when something cancels the animation before the first paint', async () => {
  t.mount(<FadeIn id="box" {...t.MANUAL} />);
  await new Promise(requestAnimationFrame);
  t.animations().forEach((animation) => animation.cancel());
  await t.untilPhase('box', 'entered');
  expect(t.opacityOf('box')).toBe(1);
});

test('it settles when from and to are equal', () =>
  expectToEnterAndLeave((show) => (
    <SlideIn id="box" show={show} distance={0} fade={false} duration={30} />
  )));

test('it settles when your CSS has no transition', () =>
  expectToEnterAndLeave((show) => <Transition id="box" show={show} />));

test('it settles beside an infinite animation', () => {
  t.css(`@keyframes spin { to { rotate: 1turn } }
    #box, #box > * { animation: spin 1s infinite; transition: opacity 30ms }
    #box:not([data-phase=entering], [data-phase=entered]) { opacity: 0 }`);
  return expectToEnterAndLeave((show) => (
    <Transition id="box" show={show}>
      <p>Loading</p>
    </Transition>
  ));
});

test('a parent stops waiting when an animating child is removed', async () => {
  const ui = (show, hasChild) => (
    <FadeIn id="box" show={show} appear={false} duration={0}>
      {hasChild && <FadeIn appear={false} {...t.MANUAL} />}
    </FadeIn>
  );
  const { render } = t.mount(ui(true, true));
  render(ui(false, true));
  await t.frames(3);
  expect(t.phaseOf('box')).toBe('exiting');
  render(ui(false, false));
  await t.untilPhase('box', 'unmounted');
  expect(t.animations()).toEqual([]);
});

test('it enters and leaves in a background tab', async () => {
  t.hideTab();
  const { render } = t.mount(<FadeIn id="box" {...t.MANUAL} />);
  await vi.waitFor(() => expect(t.phaseOf('box')).toBe('entered'), 10_000);
  render(<FadeIn id="box" show={false} {...t.MANUAL} />);
  await vi.waitFor(() => expect(t.phaseOf('box')).toBe('unmounted'), 10_000);
});

test('it settles when the tab is hidden on the way', async () => {
  t.mount(<FadeIn id="box" {...t.MANUAL} />);
  await t.untilPhase('box', 'entering');
  t.hideTab();
  await vi.waitFor(() => expect(t.phaseOf('box')).toBe('entered'), 10_000);
  expect(t.opacityOf('box')).toBe(1);
});
