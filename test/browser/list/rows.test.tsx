import { AnimatedList, FadeIn, Presence, SlideIn, Stagger } from 'afterpaint';
import { skipAnimations } from 'afterpaint/testing';
import { createRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as t from '../../support';
import { end, expectNoJump, list, ROW, topOf, untilStarted } from './list';

const delayOf = (id) => t.byId(id).getAnimations()[0].effect!.getTiming().delay;

describe('entering and leaving', () => {
  test('the first rows are simply there, unless appear is set', async () => {
    t.mount(list('a'));
    t.mount(list('b', { appear: true }));
    expect(await t.inNextFrame(() => [...'ab'].map(t.opacityOf))).toEqual([1, 0]);
    expect(t.phaseOf('a')).toBe('entered');
  });

  test('a row is painted in its start state first, and in its end state last', async () => {
    const timing = { duration: 60 };
    const look = () => t.byId('b') && t.opacityOf('b');
    const { render } = t.mount(list('a', timing));
    const entrance = await t.record(look, () => render(list('ab', timing)));
    expect([entrance[0], entrance.at(-1)]).toEqual([0, 1]);
    const exit = await t.record(look, () => render(list('a', timing)));
    expect([exit[0], exit.at(-1)]).toEqual([1, null]);
    t.expectFalling(exit.filter((opacity) => opacity !== null));
  });

  test.for([['top'], [{ translate: '0 -16px' }]])('from may be %o', async ([from]) => {
    t.mount(list('a', { from })).render(list('ab', { from }));
    expect(await t.inNextFrame(() => topOf('b'))).toBeCloseTo(14);
  });

  test('a row that comes back has a new node, which starts from where the old one was', async () => {
    const { render } = t.mount(list('ab'));
    const node = t.byId('a');
    await expectNoJump('ab', () => render(list('b')));
    expect(node.inert).toBe(true);
    t.seek(0.25);
    await expectNoJump('ab', () => render(list('ba')));
    expect([node.isConnected, t.byId('a').inert, t.phaseOf('a')]).toEqual([
      false,
      false,
      'entering',
    ]);
    expect(t.opacityOf('a')).toBeCloseTo(0.75);
  });

  test('rows that render nothing, several elements or a portal do no harm', async () => {
    const Nothing = () => null;
    const Several = () => (
      <>
        {createPortal(<p id="portal" />, document.body)}
        <dt id="a" style={ROW} />
        <dd id="b" style={ROW} />
      </>
    );
    const ui = (all) => (
      <AnimatedList as="dl" id="list" {...t.MANUAL}>
        {all && <Nothing key="nothing" />}
        {all && <Several key="several" />}
        <dt key="c" id="c" style={ROW} />
      </AnimatedList>
    );
    const { render } = t.mount(ui(true));
    await expectNoJump('abc', () => render(ui(false)));
    t.seek(0.5);
    expect([...'ab', 'portal'].map(t.opacityOf)).toEqual([0.5, 0.5, 1]);
    expect([...'abc'].map(topOf)).toEqual([0, 30, 30]);
    expect([...'ab'].map(t.phaseOf)).toEqual(['exiting', 'exiting']);
    await end();
    expect([t.byId('list').children.length, t.byId('portal')]).toEqual([1, null]);
  });

  test('a row waits for the transitions inside it', async () => {
    const row = (
      <div key="a" id="a">
        <SlideIn id="inner" appear={false} {...t.MANUAL} children="Text" />
      </div>
    );
    t.mount(<AnimatedList duration={0} children={row} />).render(<AnimatedList duration={0} />);
    await t.frames(3);
    expect([...['a', 'inner'].map(t.phaseOf)]).toEqual(['exiting', 'exiting']);
    await end();
    expect(t.byId('a')).toBeNull();
  });

  test('a row that is a transition plays that one alone', async () => {
    const row = <FadeIn key="a" id="a" appear={false} {...t.MANUAL} children="Text" />;
    const { render } = t.mount(<AnimatedList {...t.MANUAL} children={row} />);
    await expectNoJump('a', () => render(<AnimatedList {...t.MANUAL} />));
    t.seek(0.5);
    expect(t.opacityOf('a')).toBe(0.5);
    await end();
    expect(t.byId('a')).toBeNull();
  });

  test('rows play no exit of their own when what is around the list leaves', async () => {
    const panel = <FadeIn key="panel" id="panel" {...t.MANUAL} children={list('ab')} />;
    const { render } = t.mount(<Presence children={panel} />);
    await untilStarted();
    expect(t.animations()).toHaveLength(1);
    await end();
    render(<Presence />);
    await t.frames();
    expect(t.animations()).toHaveLength(1);
    await end();
    expect(t.byId('panel')).toBeNull();
  });

  test.for([
    ['a number', (keys) => list(keys, { stagger: 25 })],
    ['true', (keys) => list(keys, { stagger: true, style: { '--ap-stagger': '25ms' } })],
    ['a Stagger around it', (keys) => <Stagger interval={25}>{list(keys)}</Stagger>],
  ] as const)('stagger by %s spaces out the rows that enter together', async ([, ui]) => {
    t.mount(ui('a')).render(ui('xayz'));
    await untilStarted();
    expect([...'xyz'].map(delayOf)).toEqual([0, 25, 50]);
  });

  test('with animations skipped, a change is over at once', () => {
    skipAnimations();
    t.mount(list('abc')).render(list('cxa'));
    expect([t.byId('list').textContent, t.animations()]).toEqual(['cxa', []]);
  });
});

describe('focus', () => {
  function Tasks({ initial }) {
    const [keys, setKeys] = useState<string[]>([...initial]);
    return (
      <AnimatedList id="list" {...t.MANUAL}>
        {keys.map((key) => (
          <div key={key}>
            <button id={`edit-${key}`}>Edit</button>
            <button id={key} onClick={() => setKeys(keys.filter((other) => other !== key))}>
              Delete
            </button>
          </div>
        ))}
      </AnimatedList>
    );
  }

  test('goes to no other row, and Tab goes on from where the row was', async () => {
    t.mount(<Tasks initial="abc" />);
    t.byId('b').focus();
    await userEvent.keyboard('{Enter}{Enter}');
    await t.playToTheEnd();
    expect([document.activeElement, t.byId('list').children.length]).toEqual([document.body, 2]);
    await userEvent.keyboard('{Tab}');
    // WebKit starts again from the top, with plain React too.
    expect(t.focused()).toBe(t.isWebKit ? 'edit-a' : 'edit-c');
  });

  const fields = (keys) => (
    <AnimatedList {...t.MANUAL}>
      {[...keys].map((key) => (
        <input key={key} id={key} autoFocus={key === 'x'} />
      ))}
    </AnimatedList>
  );

  test('stays in a row that moves', async () => {
    const { render } = t.mount(fields('abc'));
    t.byId('a').focus();
    render(fields('cba'));
    await t.frames(2);
    expect(document.activeElement!.id).toBe('a');
  });

  test('can be taken by an entering row, and is dropped if that row goes unpainted', () => {
    const { render } = t.mount(fields('ab'));
    t.byId('a').focus();
    render(fields('bx'));
    expect(document.activeElement!.id).toBe('x');
    render(fields('b'));
    expect(document.activeElement).toBe(document.body);
  });
});

describe('leftovers', () => {
  test('a render that changes nothing starts nothing, and an idle list does nothing', async () => {
    const activity = t.watchActivity();
    const { render } = t.mount(list('abc'));
    render(list('cxa'));
    await end();
    await t.frames(2);
    const { calls } = activity;
    render(list('cxa'));
    await t.frames(3);
    expect([t.animations(), activity.live(), activity.calls]).toEqual([[], [], calls]);
  });

  test('unmounting on the way stops everything', async () => {
    const activity = t.watchActivity();
    const { render, unmount } = t.mount(list('abc'));
    await expectNoJump('abc', () => render(list('cxa')));
    const playing = t.animations();
    unmount();
    await t.frames(2);
    expect(playing.filter(({ playState }) => playState !== 'idle')).toEqual([]);
    expect(activity.live()).toEqual([]);
  });

  test.for([
    ['zero duration', { duration: 0 }],
    ['display: none', { style: { display: 'none' } }],
  ] as const)('a change settles with %s', async ([, props]) => {
    t.mount(list('abc', props)).render(list('cxa', props));
    await t.until(() => t.isSettled() && !t.animations().length);
    expect(t.byId('list').textContent).toBe('cxa');
  });
});

describe('props', () => {
  test('its ref, class and other props reach the element, and none of its own', () => {
    const ref = createRef<HTMLOListElement>();
    const own = { from: 'top', stagger: 5, appear: false, duration: 5, delay: 0 } as const;
    t.mount(<AnimatedList {...own} as="ol" ref={ref} start={2} className="mine" />);
    expect(ref.current!.outerHTML).toBe('<ol start="2" class="mine ap-animated-list"></ol>');
  });

  test('server HTML hydrates with no replay, even with appear, and then animates', async () => {
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(list('ab', { appear: true }));
    // React 18 warns of layout effects here only because this "server" has a document.
    expect(t.takeMessages().filter((message) => !/useLayoutEffect/.test(message))).toEqual([]);
    const root = hydrateRoot(container, list('ab', { appear: true }));
    t.onCleanUp(() => (root.unmount(), container.remove()));
    await t.until(() => t.phaseOf('a') === 'entered');
    expect(t.animations()).toEqual([]);
    root.render(list('b'));
    await t.untilPhase('a', 'exiting');
  });

  test.for([
    [{ duration: -1 }, 'duration is -1'],
    [{ easing: 'bouncy' }, 'easing is "bouncy"'],
    [{ stagger: 'fast' }, 'stagger is "fast"'],
    [{ from: 'above' }, 'from is "above"'],
    [{ from: 3 }, 'from is 3'],
  ] as const)('%o is one warning, and the rows are shown', async ([props, warning]) => {
    t.mount(list('ab', props)).render(list('bxy', props));
    await untilStarted();
    await end();
    expect([...'bxy'].map(t.opacityOf)).toEqual([1, 1, 1]);
    expect(t.takeMessages()).toEqual([expect.stringContaining(`AnimatedList: ${warning}`)]);
  });

  test.for([
    ['a child has no key', [<p key="a">1</p>, <p>2</p>]],
    ['two children have the key "a"', [<p key="a">1</p>, <p key="a">2</p>]],
  ] as const)('"%s" is a warning, and all content is shown', ([warning, children]) => {
    const { container } = t.mount(<AnimatedList children={children} />);
    expect(container.textContent).toBe('12');
    expect(t.takeMessages().filter((message) => message.startsWith('afterpaint'))).toEqual([
      expect.stringContaining(`AnimatedList: ${warning}`),
    ]);
  });

  test('a component that drops the ref is a warning, and its rows still come and go', async () => {
    const Plain = ({ children }) => <ul id="list">{children}</ul>;
    t.mount(list('ab', { as: Plain })).render(list('bx', { as: Plain }));
    await t.frames(2);
    expect(t.byId('list').textContent).toBe('bx');
    expect(t.takeMessages().join()).toContain('did not attach its ref');
  });
});
