// What the users of other libraries expect.
import { AnimatedList, Collapsible, FadeIn, Presence, SlideIn, Stagger, Swap } from 'afterpaint';
import { Tooltip, Transition, useEnterExit, usePhase } from 'afterpaint';
import styles from 'afterpaint/styles.css?inline';
import axe from 'axe-core';
import { forwardRef, useEffect, useLayoutEffect, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as t from '../../support';
import { serve } from '../../support/serve';
import { moveAway, parkPointer, restingRect, Tip } from '../tooltip/helpers';

test('a style that depends on the phase from useEnterExit is current, and is waited for', async () => {
  function Box() {
    const { props } = useEnterExit(true);
    const phase = props['data-phase'];
    const style = { opacity: phase === 'beforeEnter' ? 0 : 1, transition: 'opacity 1000s' };
    return <p id="box" {...props} title={phase} style={style} />;
  }
  t.mount(<Box />);
  const read = () => [t.phaseOf('box'), t.byId('box').title];
  await t.untilPhase('box', 'entering');
  await t.frames(3);
  expect(read()).toEqual(['entering', 'entering']);
  t.finish();
  await t.untilPhase('box', 'entered');
  expect([...read(), t.opacityOf('box')]).toEqual(['entered', 'entered', 1]);
});

describe('an animation that a script starts on exiting is waited for', () => {
  const onFinish = vi.fn();
  const start = (phase) => {
    if (phase === 'exiting') t.byId('box').animate({ opacity: 0 }, t.LONG).onfinish = onFinish;
  };
  function InEffect({ use: useAnEffect }) {
    const phase = usePhase();
    useAnEffect(() => start(phase), [phase]);
    return null;
  }

  test.for([
    ['a callback', { onPhaseChange: start }],
    ['a layout effect', { children: <InEffect use={useLayoutEffect} /> }],
    ['an effect', { children: <InEffect use={useEffect} /> }],
  ] as const)('from %s', async ([, props]) => {
    let hide;
    function App() {
      const [show, setShow] = useState(true);
      hide = () => setShow(false);
      return <Transition id="box" show={show} appear={false} {...props} />;
    }
    onFinish.mockClear();
    t.mount(<App />);
    hide();
    await t.frames(5);
    expect(t.phaseOf('box')).toBe('exiting');
    const phases = await t.record(() => t.phaseOf('box'), t.finish);
    expect(t.distinct(phases)).toEqual(['unmounted']);
    expect(onFinish).toHaveBeenCalledOnce();
  });
});

test('the followers of a parent that is hidden before its entrance report that they are gone', async () => {
  const [middle, inner, onExited] = [vi.fn(), vi.fn(), vi.fn()];
  const ui = (show) => (
    <FadeIn show={show} inView style={{ marginTop: 5000 }}>
      <FadeIn onPhaseChange={middle}>
        <FadeIn onPhaseChange={inner} onExited={onExited} />
      </FadeIn>
    </FadeIn>
  );
  const { render } = t.mount(ui(true));
  await t.frames(3);
  render(ui(false));
  await t.frames(2);
  for (const { mock } of [middle, inner])
    expect(mock.calls.flat()).toEqual(['beforeEnter', 'unmounted']);
  expect(onExited).toHaveBeenCalledOnce();
});

describe("a Collapsible's trigger", () => {
  const Button = forwardRef<HTMLButtonElement>(function Button(props, ref) {
    return <button ref={ref} id="button" {...props} />;
  });
  const Label = () => <>More</>;
  const button = <button id="button">More</button>;
  const panel = (trigger, props = {}) => (
    <Collapsible id="panel" trigger={trigger} duration={0} {...props}>
      <input id="field" aria-label="Name" />
    </Collapsible>
  );
  const wired = () => [...document.querySelectorAll('[aria-expanded]')].map(({ id }) => id);

  test('names the panel only while that is in the DOM', async () => {
    const { render } = t.mount(panel(button, { keepMounted: false }));
    const controls = () => t.byId('button').getAttribute('aria-controls');
    expect(controls()).toBe(null);
    for (const [phase, id] of [
      ['entered', 'panel'],
      ['unmounted', null],
    ]) {
      t.byId('button').click();
      await t.untilPhase('panel', phase);
      expect(controls()).toBe(id);
    }
    render(panel(button, { keepMounted: true }));
    expect(controls()).toBe('panel');
  });

  test.for([
    ['a heading', <h3>{button}</h3>],
    [
      'a heading, beside an icon',
      <h3>
        <i />
        {button}
      </h3>,
    ],
    [
      'a heading, as a component',
      <h3>
        <Button children="More" />
      </h3>,
    ],
    ['a tooltip', <Tooltip content="Tip">{button}</Tooltip>],
    [
      'a tooltip, as a component',
      <Tooltip content="Tip">
        <Button children="More" />
      </Tooltip>,
    ],
    [
      'a tooltip in a heading',
      <h3>
        <Tooltip content="Tip">{button}</Tooltip>
      </h3>,
    ],
  ] as const)('in %s is the button, which gets the focus back', async ([, trigger]) => {
    const onOpenChange = vi.fn();
    const { container, render } = t.mount(panel(trigger, { onOpenChange }));
    expect(wired()).toEqual(['button']);
    t.byId('button').click();
    await t.untilPhase('panel', 'entered');
    expect(onOpenChange.mock.calls).toEqual([[true, expect.any(MouseEvent)]]);
    expect((await axe.run(container)).violations).toEqual([]);
    t.byId('field').focus();
    render(panel(trigger, { open: false }));
    expect(t.focused()).toBe('button');
  });

  test.for([
    ['a bar with a button of its own', <div id="bar">Title {button}</div>],
    [
      'a heading whose component takes no props',
      <h3 id="bar">
        <Label />
      </h3>,
    ],
  ] as const)('is the whole of %s', ([, trigger]) => {
    t.mount(panel(trigger));
    expect(wired()).toEqual(['bar']);
  });

  test('may hold a component whose children are objects, as a translation does', () => {
    const Trans = ({ children }) => children.name;
    t.mount(
      panel(
        <div id="bar">
          <Trans>{{ name: 'More' }}</Trans>
        </div>,
      ),
    );
    expect([wired(), t.byId('bar').textContent]).toEqual([['bar'], 'More']);
  });

  test('does nothing with aria-disabled', async () => {
    t.mount(panel(<div id="button" aria-disabled children="More" />));
    t.byId('button').click();
    t.byId('button').focus();
    await userEvent.keyboard('{Enter}');
    expect(t.phaseOf('panel')).toBe('unmounted');
  });

  test('shuts again when open goes back to null', async () => {
    function Accordion() {
      const [id, setId] = useState(null);
      return panel(button, {
        open: id && id === 'a',
        onOpenChange: (open) => setId(open ? 'a' : null),
      });
    }
    t.mount(<Accordion />);
    for (const phase of ['entered', 'exited']) {
      t.byId('button').click();
      await t.untilPhase('panel', phase);
    }
    expect(t.byId('button').ariaExpanded).toBe('false');
  });
});

describe('Tooltip', () => {
  test('as an asChild child lets its own child play, and still opens', async () => {
    t.mount(
      <FadeIn asChild {...t.MANUAL}>
        <Tooltip id="tip" content="Tip" open>
          <button id="button">Save</button>
        </Tooltip>
      </FadeIn>,
    );
    await t.untilPhase('button', 'entering');
    t.seek(0.5);
    expect([t.opacityOf('button'), t.byId('tip').className]).toEqual([0.5, 'ap-tooltip']);
  });

  test.for([
    [180, 'entered'],
    [1000, 'unmounted'],
  ] as const)('%i ms from one trigger to the next: %s', async ([time, phase]) => {
    await parkPointer();
    t.mount([
      <Tip key={1} />,
      <Tip key={2} name="2" at={{ left: 600, top: 300 }} delay={t.LONG} />,
    ]);
    const now = vi.spyOn(Date, 'now').mockReturnValue(0);
    t.onCleanUp(() => now.mockRestore());
    await userEvent.hover(t.byId('anchor'));
    await t.untilPhase('tip', 'entered');
    await moveAway();
    await t.untilPhase('tip', 'unmounted');
    now.mockReturnValue(time);
    await userEvent.hover(t.byId('anchor2'));
    await t.frames(3);
    await t.settled();
    expect(t.phaseOf('tip2')).toBe(phase);
  });

  test.for([
    ['top', { left: 400, top: 300 }],
    ['top', { left: 20, top: 0 }],
    ['bottom-start', { left: 400, top: 300 }],
    ['right', { left: 400, top: 300 }],
    ['left', { left: 400, top: 300 }],
  ] as const)('has an arrow that faces its anchor: %s at %o', async ([placement, at]) => {
    t.css(styles);
    t.mount(<Tip open arrow placement={placement} at={at} />);
    await t.untilPhase('tip', 'entered');
    const arrow = t.byId('tip').querySelector('.ap-tooltip-arrow').getBoundingClientRect();
    const [tip, anchor] = [restingRect(), t.rectOf('anchor')];
    const middle = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });
    const side = t.byId('tip').dataset.placement.split('-')[0];
    const [along, across] = /top|bottom/.test(side) ? 'xy' : 'yx';
    const edge = {
      top: tip.bottom - 1,
      bottom: tip.top + 1,
      left: tip.right - 1,
      right: tip.left + 1,
    }[side];
    expect(Math.abs(middle(arrow)[along] - middle(anchor)[along])).toBeLessThan(1);
    expect(middle(arrow)[across]).toBeCloseTo(edge, 0);
  });
});

describe('Presence', () => {
  test('appear={false} keeps the first children still, but not later ones or one that insists', () => {
    const ui = (keys) => (
      <Presence appear={false}>
        {[...keys].map((key) => (
          <FadeIn key={key} id={key} {...t.MANUAL}>
            <FadeIn id={`${key}-inner`} />
            <FadeIn id={`${key}-own`} appear />
          </FadeIn>
        ))}
      </Presence>
    );
    t.mount(ui('a')).render(ui('ab'));
    const still = [...document.querySelectorAll('[data-phase=entered]')].map(({ id }) => id);
    expect([still, t.phaseOf('b')]).toEqual([['a', 'a-inner'], 'beforeEnter']);
  });

  const slides = (key, exitTo) => (
    <Presence appear={false} exitTo={exitTo}>
      <SlideIn key={key} id={key} from="right" distance={100} {...t.MANUAL} />
    </Presence>
  );
  const offsetOf = (id) => t.rectOf(id).x - t.byId(id).offsetLeft;

  test('exitTo reaches the removed child, which goes on as it set off, and comes back with no jump', async () => {
    const { render } = t.mount(slides('a', { x: 50 }));
    const offsets = [];
    for (const [key, x] of [
      ['b', -100],
      ['b', 100],
      ['a', 100],
    ] as const) {
      render(slides(key, { x }));
      await t.afterTheBatch();
      for (const fraction of [0, 0.5]) offsets.push((t.seek(fraction), offsetOf('a')));
    }
    expect(offsets.slice(0, 5)).toEqual([0, -50, 0, -50, -50]);
    await t.playToTheEnd();
    expect([offsetOf('a'), t.phaseOf('a'), t.phaseOf('b')]).toEqual([0, 'entered', 'unmounted']);
  });

  test('exitTo takes a child that was still entering to the other side', async () => {
    const { render } = t.mount(slides('a', 'left'));
    render(slides('b', 'left'));
    await t.untilPhase('b', 'entering');
    t.seek(0.5);
    render(slides('c', 'left'));
    await t.afterTheBatch();
    expect([0, 1].map((fraction) => (t.seek(fraction), offsetOf('b')))).toEqual([50, -16]);
  });
});

test.for([
  ['Swap', Swap],
  ['AnimatedList', AnimatedList],
] as const)('%s calls onExitComplete once, when the child is gone', async ([, Group]) => {
  const onExitComplete = vi.fn(() => t.byId('a'));
  const ui = (key) => (
    <Group {...t.MANUAL} onExitComplete={onExitComplete}>
      <p key={key} id={key}>
        Text
      </p>
    </Group>
  );
  t.mount(ui('a')).render(ui('b'));
  await t.frames(3);
  expect(onExitComplete).not.toHaveBeenCalled();
  await t.playToTheEnd();
  expect(onExitComplete.mock.results.map(({ value }) => value)).toEqual([null]);
});

test.for([
  [{}, [0, 40, 80]],
  [{ interval: 100, max: Infinity }, [0, 100, 200]],
  [{ interval: '0.1s', max: 150 }, [0, 100, 150]],
] as const)(
  'Stagger %o spaces a served entrance, and hydration leaves that alone',
  async ([props, delays]) => {
    t.css(styles);
    const timing = { duration: '1000s', easing: 'easeIn' } as const;
    const { hydrate } = serve(
      <Stagger {...props}>
        <FadeIn id="a" {...timing}>
          <SlideIn id="b" {...timing} />
        </FadeIn>
        <FadeIn appear={false} />
        <section>
          <FadeIn id="c" {...timing} />
        </section>
      </Stagger>,
    );
    const read = () =>
      [...'abc'].map((id) => Math.round(t.byId(id).getAnimations()[0].effect.getTiming().delay));
    expect(read()).toEqual(delays);
    expect(getComputedStyle(t.byId('a'))).toMatchObject({
      animationDuration: '1000s',
      animationTimingFunction: 'ease-in',
    });
    await hydrate();
    await t.frames(2);
    expect(read()).toEqual(delays);
  },
);
