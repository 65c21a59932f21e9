import { FadeIn, ScaleIn, SlideIn } from 'afterpaint';
import { expect, test } from 'vitest';
import * as t from '../../support';

test.for(Object.entries({ FadeIn, SlideIn, ScaleIn }))(
  '%s leaves nothing behind at rest',
  async ([, Kit]) => {
    const activity = t.watchActivity();
    t.mount(
      <Kit id="box" duration={30} style={{ margin: 40 }}>
        <div id="fixed" style={{ position: 'fixed', top: 0, left: 0 }} />
      </Kit>,
    );
    expect(t.phaseOf('box')).toBe('beforeEnter');
    await Promise.resolve();
    expect(activity.live()).not.toEqual([]);
    await t.settled();

    expect(t.byId('box').style.cssText).toBe('margin: 40px;');
    expect(t.byId('box').getAttributeNames().sort()).toEqual([
      'class',
      'data-phase',
      'id',
      'style',
    ]);
    expect(document.getAnimations()).toEqual([]);
    expect(t.rectOf('fixed')).toMatchObject({ x: 0, y: 0 });
    expect(activity.live()).toEqual([]);
  },
);

test.for(['beforeEnter', 'entering', 'exiting'])(
  'unmounting in %s leaves nothing running and calls nothing back',
  async (phase) => {
    const activity = t.watchActivity();
    const phases = [];
    const ui = (show) => (
      <FadeIn id="box" show={show} onPhaseChange={(next) => phases.push(next)} {...t.MANUAL} />
    );
    const { render, unmount } = t.mount(ui(true));
    if (phase !== 'beforeEnter') await t.untilPhase('box', 'entering');
    if (phase === 'exiting') {
      t.seek(0.5);
      render(ui(false));
      await t.frames();
    }
    const box = t.byId('box');
    unmount();
    await t.frames(3);
    expect(box.getAnimations()).toEqual([]);
    expect(activity.live()).toEqual([]);
    expect(phases.at(-1)).toBe(phase);
  },
);

test('none of the kit runs per frame while a slide plays', async () => {
  const activity = t.watchActivity();
  t.mount(<SlideIn id="box" {...t.MANUAL} />);
  await t.untilPhase('box', 'entering');
  const changes = new MutationObserver(() => activity.calls++);
  changes.observe(t.byId('box'), { attributes: true });
  activity.calls = 0;
  await t.frames(20);
  changes.disconnect();
  expect(activity.calls).toBe(0);
  // The one interval looks four times a second for an end that brought no event.
  expect(activity.live()).toEqual(['setInterval']);
});
