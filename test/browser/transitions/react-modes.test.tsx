import { FadeIn } from 'afterpaint';
import * as React from 'react';
import { expect, test, vi } from 'vitest';
import * as t from '../../support';

const { Activity, Suspense, startTransition, useState } = React;
const never = new Promise(() => {});
function Suspend({ when }) {
  if (when) throw never;
  return null;
}

test('in StrictMode each callback fires once for each real change', async () => {
  const log = [];
  const ui = (show) => (
    <FadeIn
      id="box"
      show={show}
      duration={20}
      onPhaseChange={(phase) => log.push(phase)}
      onEntered={() => log.push('onEntered')}
      onExited={() => log.push(`onExited, ${t.phaseOf('box')}`)}
    />
  );
  const { render } = t.mount(ui(false));
  for (const show of [true, true, false, false]) await t.record(Date, () => render(ui(show)));
  expect(log).toEqual([
    ...['beforeEnter', 'entering', 'entered', 'onEntered'],
    ...['exiting', 'unmounted', 'onExited, unmounted'],
  ]);
});

test('a render in the middle of an entrance neither restarts nor rewinds it', async () => {
  const { render } = t.mount(<FadeIn id="box" {...t.MANUAL} />);
  await t.untilPhase('box', 'entering');
  const [animation] = t.animations();
  render(<FadeIn id="box" title="New" duration={5} />);
  await t.frames(2);
  expect(t.animations()).toEqual([animation]);
  expect(t.phaseOf('box')).toBe('entering');
});

const hiders = {
  Suspense: (hidden, ui) => (
    <Suspense>
      {ui}
      <Suspend when={hidden} />
    </Suspense>
  ),
  // React 18 has no Activity.
  ...(Activity && {
    Activity: (hidden, ui) => <Activity mode={hidden ? 'hidden' : 'visible'}>{ui}</Activity>,
  }),
};

for (const [name, hide] of Object.entries(hiders)) {
  const shown = () => (t.byId('box')?.getClientRects().length ? t.opacityOf('box') : 0);

  test(`a reveal by ${name} does not replay the entrance`, async () => {
    const onEntered = vi.fn();
    const box = <FadeIn id="box" duration={20} onEntered={onEntered} />;
    const { render } = t.mount(hide(false, box));
    await t.settled();
    render(hide(true, box));
    await t.frames(2);
    expect(t.distinct(await t.record(shown, () => render(hide(false, box))))).toEqual([1]);
    expect(onEntered).toHaveBeenCalledTimes(1);
  });

  test(`an entrance that ${name} hides is not stranded`, async () => {
    const onEntered = vi.fn();
    const box = <FadeIn id="box" {...t.MANUAL} onEntered={onEntered} />;
    const { render } = t.mount(hide(false, box));
    await t.untilPhase('box', 'entering');
    render(hide(true, box));
    await t.frames(2);
    expect(t.distinct(await t.record(shown, () => render(hide(false, box))))).toEqual([1]);
    expect(onEntered).toHaveBeenCalledTimes(1);
  });

  test.for(['before', 'while'])(
    `what was told to leave %s ${name} hid it is not seen again`,
    async (when) => {
      const onExited = vi.fn();
      const box = (show) => (
        <FadeIn id="box" {...{ show, onExited }} appear={false} {...t.MANUAL} />
      );
      const { render } = t.mount(hide(false, box(true)));
      render(hide(false, box(when === 'while')));
      await t.frames();
      render(hide(true, box(when === 'while')));
      render(hide(true, box(false)));
      await t.frames(2);
      const frames = await t.record(shown, () => render(hide(false, box(false))));
      expect(t.distinct(frames)).toEqual([0]);
      expect(t.byId('box')).toBeNull();
      expect(onExited).toHaveBeenCalledTimes(1);
    },
  );
}

test('a render that React abandons starts nothing', async () => {
  const onPhaseChange = vi.fn();
  let setShow;
  function App() {
    const [show, set] = useState(true);
    setShow = set;
    return (
      <Suspense>
        <FadeIn id="box" appear={false} {...{ show, onPhaseChange }} />
        <Suspend when={!show} />
      </Suspense>
    );
  }
  t.mount(<App />);
  startTransition(() => setShow(false));
  await t.frames(4);
  expect(t.phaseOf('box')).toBe('entered');
  expect(onPhaseChange).not.toHaveBeenCalled();
});

test('a callback that throws is reported, and stops no other element', async () => {
  const onEntered = vi.fn();
  const fail = () => {
    throw new Error('from the app');
  };
  t.mount(
    <>
      <FadeIn id="a" duration={20} onPhaseChange={fail} onEntered={onEntered} />
      <FadeIn id="b" duration={20} onEntered={onEntered} />
    </>,
  );
  await t.settled();
  expect([t.phaseOf('a'), t.phaseOf('b')]).toEqual(['entered', 'entered']);
  expect(onEntered).toHaveBeenCalledTimes(2);
  expect(t.takeMessages()).toEqual(Array(3).fill(expect.stringContaining('from the app')));
});

test('an element that is replaced on the way carries on from where it was', async () => {
  const { render } = t.mount(<FadeIn id="box" as="div" {...t.MANUAL} />);
  await t.untilPhase('box', 'entering');
  t.seek(0.4);
  render(<FadeIn id="box" as="section" {...t.MANUAL} />);
  await t.frames();
  t.seek(0);
  expect(t.opacityOf('box')).toBeCloseTo(0.4);
  t.finish();
  await t.untilPhase('box', 'entered');
});
