import { AnimatedList, FadeIn, PageTransition, Presence, Swap } from 'afterpaint';
import * as React from 'react';
import { createPortal } from 'react-dom';
import { describe, expect, test, vi } from 'vitest';
import * as t from '../../support';

const { createContext, startTransition, Suspense, useContext, useState } = React;
const Activity = React['Activity' as string];
const NEVER = new Promise(() => {});
const Wait = ({ on }) => {
  if (on) throw NEVER;
  return null;
};
const isShown = (id) => !!t.byId(id)?.getClientRects().length;

describe('a child that suspends', () => {
  const Awaited = createContext<{ promise?: Promise<unknown> }>({});
  function Detail() {
    const { promise } = useContext(Awaited);
    const [state] = useState(Math.random);
    if (promise) throw promise;
    return <FadeIn id="a" title={`${state}`} appear={false} {...t.MANUAL} children="Detail" />;
  }
  const ui = (has, awaited = {}, props = {}) => (
    <Awaited.Provider value={awaited}>
      <Suspense fallback={<p id="fallback">Loading</p>}>
        <h1 id="app">App</h1>
        <Presence {...props}>{has && <Detail key="a" />}</Presence>
      </Suspense>
    </Awaited.Provider>
  );
  function loading() {
    const awaited: { promise?: Promise<void>; end?: () => void } = {};
    awaited.promise = new Promise((resolve) => {
      awaited.end = () => resolve((awaited.promise = undefined));
    });
    return awaited;
  }

  test('once it is removed leaves as last seen, and the app stays', async () => {
    const onExitComplete = vi.fn();
    const { render } = t.mount(ui(true));
    render(ui(false, loading(), { onExitComplete }));
    await t.frames(2);
    expect([isShown('app'), t.byId('fallback'), t.phaseOf('a')]).toEqual([true, null, 'exiting']);
    await t.playToTheEnd();
    expect(onExitComplete).toHaveBeenCalledOnce();
  });

  test("while it is present shows the app's fallback, and comes back with its state", async () => {
    const awaited = loading();
    const { render } = t.mount(ui(true));
    const { title } = t.byId('a');
    render(ui(true, awaited));
    expect([isShown('app'), isShown('fallback')]).toEqual([false, true]);
    await t.frames(3);
    awaited.end();
    await t.until(() => isShown('a'));
    expect([t.byId('fallback'), t.byId('a').title]).toEqual([null, title]);
  });

  test('as it mounts in a transition keeps the last screen', async () => {
    const awaited = loading();
    let open;
    function App() {
      const [has, setHas] = useState(false);
      open = () => startTransition(() => setHas(true));
      return ui(has, awaited);
    }
    t.mount(<App />);
    open();
    await t.frames(5);
    expect([isShown('app'), t.byId('fallback'), t.byId('a')]).toEqual([true, null, null]);
    awaited.end();
    await t.until(() => isShown('a'));
  });
});

const HIDERS = {
  Suspense: (isHidden, child) => (
    <Suspense>
      <Wait on={isHidden} />
      {child}
    </Suspense>
  ),
  Activity: (isHidden, child) => (
    <Activity mode={isHidden ? 'hidden' : 'visible'} children={child} />
  ),
};

test.for(Object.keys(HIDERS).slice(0, t.hasActivity ? 2 : 1))(
  'removed content and its portals hide with the %s above',
  async (hider) => {
    const child = (
      <FadeIn key="a" id="a" appear={false} {...t.MANUAL}>
        Text
        {createPortal(<p id="far">Far</p>, document.body)}
      </FadeIn>
    );
    const ui = (has, isHidden) => HIDERS[hider](isHidden, <Presence>{has && child}</Presence>);
    const { render } = t.mount(ui(true, false));
    render(ui(false, false));
    await t.frames(2);
    expect([isShown('a'), isShown('far')]).toEqual([true, true]);
    render(ui(false, true));
    await t.frames();
    expect([isShown('a'), isShown('far')]).toEqual([false, false]);
    render(ui(false, false));
    await t.until(() => !t.byId('a') && !t.byId('far'));
  },
);

test('an emptied exit leaves no node when its Suspense suspends and is removed', async () => {
  const ui = (has, isHidden) =>
    HIDERS.Suspense(
      isHidden,
      <FadeIn
        show={has}
        asChild
        appear={false}
        {...t.MANUAL}
        children={has && <p id="a">Text</p>}
      />,
    );
  const { render } = t.mount(ui(true, false));
  render(ui(false, false));
  await t.frames(2);
  expect(isShown('a')).toBe(true);
  render(ui(false, true));
  await t.frames();
  expect(isShown('a')).toBe(false);
  render(null);
  expect(t.byId('a')).toBe(null);
});

test("the app's boundary hears which present row threw", () => {
  let stack;
  class Boundary extends React.Component<{ children }> {
    state = { hasFailed: false };
    static getDerivedStateFromError = () => ({ hasFailed: true });
    componentDidCatch = (_, { componentStack }: React.ErrorInfo) => void (stack = componentStack);
    render = () => !this.state.hasFailed && this.props.children;
  }
  function BrokenRow(): never {
    throw new Error('Broken');
  }
  t.mount(<Boundary children={<AnimatedList children={<BrokenRow key="a" />} />} />);
  expect(stack).toMatch(/BrokenRow/);
  t.takeMessages();
});

const STEPPERS = {
  PageTransition: (key, child) => <PageTransition page={key} {...t.MANUAL} children={child} />,
  Swap: (key, child) => (
    <Swap mode="crossfade" {...t.MANUAL} children={<div key={key} children={child} />} />
  ),
};

test.for(Object.keys(STEPPERS))(
  'a radio that the next step of a %s has too stays checked',
  async (name) => {
    const ui = (step) =>
      STEPPERS[name](
        step,
        <input id={step} type="radio" name="plan" checked onChange={() => {}} />,
      );
    const radio = (id) => t.byId(id) as HTMLInputElement;
    const { render } = t.mount(ui('one'));
    for (const step of ['two', 'one']) {
      render(ui(step));
      await t.frames(3);
      t.seek(0.5);
      expect([radio('one').checked, radio(step).checked, radio(step).name]).toEqual([
        true,
        true,
        'plan',
      ]);
    }
  },
);

test('a row that comes back does not uncheck the radio that was chosen meanwhile', async () => {
  const ui = (keys) => (
    <AnimatedList {...t.MANUAL}>
      {[...keys].map((key) => (
        <p key={key} children={<input id={key} type="radio" name="row" />} />
      ))}
    </AnimatedList>
  );
  const { render } = t.mount(ui('ab'));
  t.byId('a').click();
  render(ui('b'));
  await t.frames(2);
  t.byId('b').click();
  render(ui('ab'));
  expect([...document.querySelectorAll(':checked')].map(({ id }) => id)).toEqual(['b']);
});

test('an internal of React that is missing gets one warning, which says what is lost', () => {
  function Bare({ ref, children }: { ref?; children? }) {
    return <div ref={ref}>{children}</div>;
  }
  const Stripped = React.forwardRef((props, ref: (element) => void) => {
    const strip = (element) => {
      for (const key of Object.keys(element ?? {})) if (/Fiber/.test(key)) delete element[key];
      ref(element);
    };
    return Bare({ ...props, ref: strip });
  });
  const { render } = t.mount(<AnimatedList as={Stripped} />);
  render(<AnimatedList as={Stripped} />);
  expect(t.takeMessages()).toEqual([
    expect.stringMatching(/no __reactFiber\$, so rows do not animate/),
  ]);
});
