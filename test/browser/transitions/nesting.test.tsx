import { FadeIn, ScaleIn, usePhase } from 'afterpaint';
import { createPortal } from 'react-dom';
import { expect, test, vi } from 'vitest';
import * as t from '../../support';

const dialog = (show, { backdrop = {}, panel = {} } = {}) => (
  <FadeIn id="backdrop" show={show} {...t.MANUAL} {...backdrop}>
    <section>
      <ScaleIn id="panel" {...t.MANUAL} {...panel} />
    </section>
  </FadeIn>
);
const phases = () => `${t.phaseOf('backdrop')} ${t.phaseOf('panel')}`;
const finishOwn = (id) => t.byId(id).getAnimations()[0].finish();

async function leaving(props?) {
  const { render } = t.mount(dialog(true, props));
  await t.untilPhase('panel', 'entering');
  t.finish();
  await t.settled();
  render(dialog(false, props));
  await t.frames();
  return render;
}

test.for([
  ['backdrop', 'panel'],
  ['panel', 'backdrop'],
])('the %s holds its last frame until the %s has left, and both go together', async (order) => {
  await leaving();
  finishOwn(order[0]);
  await t.frames(3);
  expect(phases()).toBe('exiting exiting');
  expect(t.opacityOf(order[0])).toBe(0);
  const frames = await t.record(phases, () => finishOwn(order[1]));
  expect(t.distinct(frames)).toEqual(['unmounted unmounted']);
});

test('parent and child come back together from where each was', async () => {
  const render = await leaving();
  t.seek(0.5);
  finishOwn('backdrop');
  await t.frames();
  render(dialog(true));
  await t.frames();
  t.seek(0);
  expect(phases()).toBe('entering entering');
  expect([t.opacityOf('backdrop'), t.opacityOf('panel')]).toEqual([0, expect.closeTo(0.5)]);
});

test('a child with a show of its own is not waited for', async () => {
  await leaving({ panel: { show: true } });
  expect(phases()).toBe('exiting entered');
  finishOwn('backdrop');
  await t.frames();
  expect(phases()).toBe('unmounted unmounted');
});

test('a child that stops following mid-exit is no longer waited for', async () => {
  const render = await leaving();
  finishOwn('backdrop');
  await t.frames();
  render(dialog(false, { panel: { show: true } }));
  await t.frames();
  expect(phases()).toBe('unmounted unmounted');
});

test('a child of a kept parent keeps its node, and enters again with it', async () => {
  const props = { backdrop: { keepMounted: true } };
  const render = await leaving(props);
  const panel = t.byId('panel');
  t.finish();
  await t.settled();
  expect(phases()).toBe('exited exited');
  render(dialog(true, props));
  expect(phases()).toBe('beforeEnter beforeEnter');
  expect(t.byId('panel')).toBe(panel);
});

test('the wait reaches through levels and portals, and each level reports its exit once', async () => {
  const onExited = vi.fn();
  const quick = { appear: false, duration: 0, onExited };
  const ui = (show) => (
    <FadeIn id="backdrop" show={show} {...quick}>
      <FadeIn {...quick}>
        {createPortal(<FadeIn id="panel" {...quick} {...t.MANUAL} />, document.body)}
      </FadeIn>
    </FadeIn>
  );
  t.mount(ui(true)).render(ui(false));
  await t.frames(3);
  expect(phases()).toBe('exiting exiting');
  t.finish();
  await t.frames(2);
  expect(phases()).toBe('unmounted unmounted');
  expect(onExited).toHaveBeenCalledTimes(3);
});

test('usePhase is right in each painted frame, and only its callers re-render', async () => {
  const Label = () => <output id="label">{usePhase()}</output>;
  const Sibling = vi.fn(() => null);
  const content = (
    <>
      <Label />
      <Sibling />
    </>
  );
  const ui = (show) => <FadeIn id="box" show={show} children={content} />;
  const look = () => t.byId('box') && `${t.phaseOf('box')}=${t.byId('label').textContent}`;
  const { render } = t.mount(ui(false), { strict: false });
  const frames = [
    ...(await t.record(look, () => render(ui(true)))),
    ...(await t.record(look, () => render(ui(false)))),
  ];
  expect(t.distinct(frames)).toEqual([
    'beforeEnter=beforeEnter',
    'entering=entering',
    'entered=entered',
    'exiting=exiting',
    null,
  ]);
  expect(Sibling).toHaveBeenCalledTimes(1);
});
