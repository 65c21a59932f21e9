import { AnimatedList, FadeIn, Presence, SlideIn, Swap, Transition, usePhase } from 'afterpaint';
import * as React from 'react';
import { createPortal, flushSync } from 'react-dom';
import { describe, expect, test, vi } from 'vitest';
import * as t from '../../support';

const { Component, createContext, createRef, useContext, useEffect, useLayoutEffect } = React;
const Titles = createContext<Record<string, { title: string }>>({});
const titlesOf = (keys: string) => Object.fromEntries([...keys].map((k) => [k, { title: k }]));

/** Throws once its title is gone, as a selector does. */
const Title = ({ id }) => <p id={id}>{useContext(Titles)[id].title}</p>;

const GROUPS = {
  AnimatedList: (children, props?) => (
    <AnimatedList {...t.MANUAL} {...props}>
      {children}
    </AnimatedList>
  ),
  Presence: (children, props?) => (
    <Presence {...props}>
      {children && (
        <FadeIn key="row" appear={false} {...t.MANUAL}>
          {children}
        </FadeIn>
      )}
    </Presence>
  ),
  Swap: (children, props?) => (
    <Swap {...t.MANUAL} {...props}>
      {children}
    </Swap>
  ),
};
const groups = Object.keys(GROUPS);
const seenOpacity = (id: string) =>
  Number(getComputedStyle(t.byId(id).closest('[data-phase]')!).opacity);

describe('removed content', () => {
  test.for(groups)('leaves a %s as last seen, though its data is gone', async (group) => {
    const ui = (keys) => (
      <Titles.Provider value={titlesOf(keys)}>
        {GROUPS[group](keys ? <Title key="a" id="a" /> : null)}
      </Titles.Provider>
    );
    const { render } = t.mount(ui('a'));
    const { top, height } = t.rectOf('a');
    render(ui(''));
    await t.frames(3);
    t.seek(0.5);
    expect([t.byId('a').textContent, seenOpacity('a')]).toEqual(['a', 0.5]);
    expect(t.rectOf('a')).toMatchObject({ top, height });
    await t.playToTheEnd();
    expect(t.byId('a')).toBe(null);
  });

  test.for(groups)(
    'in a %s is cleaned up when removed, and comes back anew from where it is seen',
    async (group) => {
      const log: string[] = [];
      const ref = createRef<HTMLInputElement>();
      function Field() {
        const [born] = React.useState(Math.random);
        log.push('render');
        useContext(Titles);
        useLayoutEffect(() => () => void log.push('layout'), []);
        useEffect(() => () => void log.push('passive'), []);
        return <input id="a" ref={ref} name={String(born)} />;
      }
      const ui = (has) => (
        <Titles.Provider value={{}}>
          {GROUPS[group](has ? <Field key="a" /> : null)}
        </Titles.Provider>
      );
      const { render } = t.mount(ui(true), { strict: false });
      const node = ref.current!;
      const { name } = node;
      node.value = 'typed';

      log.length = 0;
      render(ui(false));
      expect([log, ref.current]).toEqual([['layout', 'passive'], null]);
      render(ui(false));
      await t.frames(3);
      expect([log, node.isConnected, node.value]).toEqual([['layout', 'passive'], true, 'typed']);

      t.seek(0.5);
      render(ui(true));
      await t.frames();
      expect(seenOpacity('a')).toBeCloseTo(0.5, 2);
      await t.playToTheEnd();
      const next = ref.current!;
      expect([node.isConnected, next.name === name, next.value]).toEqual([false, false, '']);
      expect(next.closest('[inert]')).toBe(null);
    },
  );

  test('keeps its frames, scroll offsets, text, portals and own display', async () => {
    const row = (
      <React.Fragment key="a">
        bare text
        <div id="a" style={{ display: 'flex', height: 40, overflow: 'auto' }}>
          <iframe id="frame" srcDoc="<p>Hello</p>" style={{ height: 200 }} />
          {createPortal(<b id="far">Far</b>, document.body)}
        </div>
      </React.Fragment>
    );
    const { render, container } = t.mount(GROUPS.AnimatedList(row));
    const inFrame = () => (t.byId('frame') as HTMLIFrameElement).contentDocument!;
    await t.until(() => inFrame().querySelector('p'));
    const loaded = inFrame();
    t.byId('a').scrollTop = 50;
    render(GROUPS.AnimatedList(null));
    await t.frames(3);
    expect(inFrame()).toBe(loaded);
    expect([t.byId('a').scrollTop, t.byId('a').style.display]).toEqual([50, 'flex']);
    expect(container.textContent).toBe('bare text');
    expect(t.byId('far').outerHTML).toBe('<b id="far" inert="">Far</b>');
  });

  test('plays the transitions inside it, which call back and are waited for', async () => {
    const phases: string[] = [];
    const onExited = vi.fn();
    const row = (
      <div key="a" id="a">
        <FadeIn appear={false} duration={0}>
          <SlideIn
            id="inner"
            appear={false}
            {...t.MANUAL}
            onExited={onExited}
            onPhaseChange={(phase) => phases.push(phase)}
          />
        </FadeIn>
      </div>
    );
    const { render } = t.mount(GROUPS.AnimatedList(row, { duration: 0 }));
    render(GROUPS.AnimatedList(null, { duration: 0 }));
    await t.frames(3);
    t.seek(0.25);
    expect([t.phaseOf('inner'), t.opacityOf('inner')]).toEqual(['exiting', 0.75]);
    await t.playToTheEnd();
    expect([t.byId('a'), phases]).toEqual([null, ['exiting', 'unmounted']]);
    expect(onExited).toHaveBeenCalledOnce();
  });

  test('holds the last frame of an exit of its own that ends first', async () => {
    t.css('#css { transition: opacity 1000s } #css[data-phase=exiting] { opacity: 0 }');
    const row = (show) => (
      <div key="a">
        <FadeIn id="own" show={show} appear={false} {...t.MANUAL} />
        <Transition id="css" show={show} appear={false} />
      </div>
    );
    const { render } = t.mount(GROUPS.AnimatedList(row(true)));
    await t.frames();
    render(GROUPS.AnimatedList(row(false)));
    await t.frames(2);
    const early = t.animations();
    render(GROUPS.AnimatedList(null));
    await t.frames(2);
    early.forEach((animation) => animation.finish());
    await t.frames(3);
    expect([t.opacityOf('own'), t.opacityOf('css')]).toEqual([0, 0]);
    render(GROUPS.AnimatedList(row(false)));
    await t.playToTheEnd();
    expect([t.byId('own'), t.byId('css')]).toEqual([null, null]);
  });

  test('keeps a list inside it as it was, in the middle of a move', async () => {
    const inner = (keys) => (
      <div key="a">
        {GROUPS.AnimatedList(
          [...keys].map((key) => <p key={key} id={key} style={{ height: 30, margin: 0 }} />),
        )}
      </div>
    );
    const { render } = t.mount(GROUPS.AnimatedList(inner('xyz')));
    render(GROUPS.AnimatedList(inner('yz')));
    await t.frames(2);
    t.seek(0.5);
    const tops = () => [...'xyz'].map((id) => Math.round(t.rectOf(id).top));
    const seen = tops();
    render(GROUPS.AnimatedList(null));
    await t.frames(2);
    expect(tops()).toEqual(seen);
  });

  test('may have come from the server', async () => {
    const ui = (keys) => (
      <Titles.Provider value={titlesOf(keys)}>
        {GROUPS.AnimatedList([...keys].map((key) => <Title key={key} id={key} />))}
      </Titles.Provider>
    );
    const { hydrate } = t.serve(ui('ab'));
    const served = t.byId('a');
    const render = await hydrate();
    render(ui('b'));
    await t.frames(3);
    t.seek(0.5);
    expect([t.byId('a'), t.opacityOf('a')]).toEqual([served, 0.5]);
    render(ui('ab'));
    await t.frames();
    expect([served.isConnected, t.opacityOf('a')]).toEqual([false, expect.closeTo(0.5, 2)]);
    await t.playToTheEnd();
    expect(document.body.innerText).toMatch(/^a\s+b$/);
  });
});

test('a ref in a served row is set when the effects of its owner run', async () => {
  let found;
  function Owner() {
    const ref = React.useRef(null);
    useLayoutEffect(() => void (found ??= ref.current ?? 'nothing'), []);
    return GROUPS.AnimatedList(
      <p key="a">
        <input id="field" ref={ref} />
      </p>,
    );
  }
  await t.serve(<Owner />).hydrate();
  expect(found).toBe(t.byId('field'));
});

test.for(groups)(
  'with freeze={false}, a child of a %s goes on rendering, and keeps its state',
  async (group) => {
    const Phase = () => <p id="a">{usePhase()}</p>;
    const ui = (has) => GROUPS[group](has ? <Phase key="a" /> : null, { freeze: false });
    const { render } = t.mount(ui(true));
    const node = t.byId('a');
    await t.frames();
    render(ui(false));
    await t.frames(2);
    expect([node.textContent, !!node.closest('[inert]')]).toEqual(['exiting', true]);
    t.seek(0.5);
    render(ui(true));
    await t.playToTheEnd();
    expect([t.byId('a'), node.closest('[inert]')]).toEqual([node, null]);
  },
);

test('a caller of usePhase that is unmounted for its exit is told how to see it', async () => {
  const Phase = () => <p id="a">{usePhase()}</p>;
  const { render } = t.mount(GROUPS.Presence(<Phase />));
  await t.frames();
  expect(t.takeMessages()).toEqual([]);
  render(GROUPS.Presence(null));
  await t.frames(2);
  expect(t.byId('a').textContent).toBe('entered');
  expect(t.takeMessages()).toEqual([expect.stringMatching(/usePhase: .*freeze=\{false\}/)]);
});

test.for(groups)('live content that throws ends its exit from a %s, and no more', async (group) => {
  const ui = (keys) => (
    <Titles.Provider value={titlesOf(keys)}>
      <h1 id="app" />
      {GROUPS[group](keys ? <Title key="a" id="a" /> : null, { freeze: false })}
    </Titles.Provider>
  );
  const { render } = t.mount(ui('a'));
  render(ui(''));
  await t.frames(2);
  expect([!!t.byId('app'), t.byId('a')]).toEqual([true, null]);
  expect(t.takeMessages().join()).toMatch(/TypeError|title/);
  render(ui('a'));
  await t.playToTheEnd();
  expect(t.byId('a').textContent).toBe('a');
});

test.for(groups)('an error in what a %s still holds reaches the app’s boundary', (group) => {
  class Boundary extends Component<{ children }, { error? }> {
    state = { error: undefined };
    static getDerivedStateFromError = (error) => ({ error });
    render = () =>
      this.state.error ? <p id="caught">{this.state.error.name}</p> : this.props.children;
  }
  t.mount(<Boundary>{GROUPS[group](<Title key="a" id="a" />)}</Boundary>);
  expect(t.byId('caught').textContent).toBe('TypeError');
  t.takeMessages();
});

test.for([...groups, 'show'])(
  'a field that is leaving by %s has no say in its form',
  async (way) => {
    const field = <input key="a" name="gone" required />;
    const ui = (has) => (
      <form id="form">
        <input name="kept" defaultValue="1" />
        {way === 'show' ? (
          <FadeIn show={has} appear={false} {...t.MANUAL}>
            {field}
          </FadeIn>
        ) : (
          GROUPS[way](has ? field : null)
        )}
      </form>
    );
    const { render } = t.mount(ui(true));
    const form = t.byId('form') as HTMLFormElement;
    const read = () => [form.checkValidity(), [...new FormData(form).keys()]];
    render(ui(false));
    expect(form.querySelector('[name=gone]')).not.toBe(null);
    expect(read()).toEqual([true, ['kept']]);
    render(ui(true));
    expect(read()).toEqual([false, ['kept', 'gone']]);
  },
);

test('a form that leaves on a click of its own button is not submitted, as with &&', () => {
  let sent;
  function Dialog() {
    const [show, setShow] = React.useState(true);
    const onSubmit = (event) => {
      event.preventDefault();
      sent = [...new FormData(event.currentTarget).keys()];
    };
    return (
      <FadeIn show={show} appear={false} {...t.MANUAL}>
        <form onSubmit={onSubmit}>
          <input name="title" />
          <button id="send" onClick={() => flushSync(() => setShow(false))} />
        </form>
      </FadeIn>
    );
  }
  t.mount(<Dialog />);
  t.byId('send').click();
  expect(sent).toBe(undefined);
});
