import { AnimatedLayout, Collapsible, FadeIn, Presence, SlideIn, Transition } from 'afterpaint';
import { useLayoutEffect } from 'react';
import { describe, expect, test, vi } from 'vitest';
import * as t from '../../support';

const boxOf = (id) => {
  const { x, y, width, height } = t.rectOf(id);
  return [x, y, width, height].map((length) => Math.round(length * 10) / 10);
};

describe('mode="wait"', () => {
  const steps = (key, props = {}, frame = {}) => (
    <div id="frame" style={{ width: 300, ...frame }}>
      <Presence mode="wait" appear={false}>
        {key && (
          <FadeIn
            key={key}
            id={key}
            duration={120}
            style={{ height: key === 'a' ? 40 : 90 }}
            {...props}
          />
        )}
      </Presence>
      <p id="below" style={{ margin: 0 }} />
    </div>
  );
  const seen = () => [...'abc'].filter((id) => t.byId(id) && t.opacityOf(id) > 0).join('');

  test('no frame shows both, and what is below moves once, when the old child has gone', async () => {
    const { render } = t.mount(steps('a'));
    const top = t.rectOf('a').y;
    const read = () =>
      [!!t.byId('a'), t.rectOf('below').y - top, seen(), t.opacityOf('b')] as const;
    const frames = await t.record(read, () => render(steps('b')));
    expect(t.distinct(frames.map((frame) => `${frame.slice(0, 2)}`))).toEqual([
      'true,40',
      'false,90',
    ]);
    expect(frames.filter(([, , both]) => both === 'ab')).toEqual([]);
    const entrance = frames.filter(([isOldThere]) => !isOldThere).map((frame) => frame[3]);
    expect([entrance[0], entrance.at(-1), t.animations()]).toEqual([0, 1, []]);
  });

  test('there is no wrapper, so a child of height 100% fills its parent from its mount on', async () => {
    const ui = (key) => steps(key, { ...t.MANUAL, style: { height: '100%' } }, { height: 200 });
    t.mount(ui('a')).render(ui('b'));
    await t.frames(2);
    expect([t.byId('b').parentElement.id, boxOf('a').slice(2), boxOf('b').slice(2)]).toEqual([
      'frame',
      [300, 200],
      [300, 200],
    ]);
    await t.playToTheEnd();
    expect([boxOf('b'), t.byId('b').style.cssText]).toEqual([boxOf('frame'), 'height: 100%;']);
  });

  test('the new child mounts at once, takes the focus without a scroll, and cannot be clicked', async () => {
    const mounted = vi.fn();
    const Field = () => (
      useLayoutEffect(() => void mounted(), []),
      (<input id="field" autoFocus />)
    );
    const { render } = t.mount(steps('a', { ...t.MANUAL, style: { height: 2000 } }), {
      strict: false,
    });
    render(steps('b', { ...t.MANUAL, children: <Field /> }));
    expect([mounted.mock.calls.length, t.focused()]).toEqual([1, 'field']);
    await t.frames(3);
    expect([scrollY, t.phaseOf('b'), getComputedStyle(t.byId('field')).pointerEvents]).toEqual([
      0,
      'beforeEnter',
      'none',
    ]);
  });

  test('a child with no transition, or with several elements, waits unseen too', async () => {
    const ui = (child) => <Presence mode="wait" appear={false} children={child} />;
    const Pair = () => [...'bc'].map((id) => <p key={id} id={id} children={id} />);
    const { render, container } = t.mount(
      ui(<FadeIn key="a" id="a" {...t.MANUAL} style={{ height: 40 }} />),
    );
    render(ui(<Pair key="pair" />));
    expect(await t.inNextFrame(() => [seen(), container.offsetHeight])).toEqual(['a', 40]);
    await t.playToTheEnd();
    expect(seen()).toBe('bc');
  });

  test('a child that is replaced while it waits is never seen', async () => {
    const { render } = t.mount(steps('a'));
    const frames = await t.record(seen, () => (render(steps('b')), render(steps('c'))));
    expect([frames.filter((ids) => /b|ac/.test(ids)), frames.at(-1)]).toEqual([[], 'c']);
  });

  test('the old child turns back from where it is seen, in its place', async () => {
    const { render } = t.mount(steps('a', t.MANUAL));
    const place = boxOf('a');
    render(steps('b', t.MANUAL));
    await t.frames(2);
    t.seek(0.25);
    render(steps('a', t.MANUAL));
    expect(await t.inNextFrame(() => [t.opacityOf('a'), boxOf('a'), t.byId('b')])).toEqual([
      expect.closeTo(0.75),
      place,
      null,
    ]);
    await t.playToTheEnd();
    expect(seen()).toBe('a');
  });

  test('nothing waits for a child with no exit, or for none', async () => {
    const ui = (child) => <Presence mode="wait" children={child} />;
    const { render } = t.mount(ui(<p key="a" />));
    render(ui(<p key="b" id="b" children="Text" />));
    expect(await t.inNextFrame(() => [seen(), t.animations()])).toEqual(['b', []]);
  });

  test('a panel that has waited opens from no height', async () => {
    const ui = (key) => (
      <Presence mode="wait">
        <Collapsible
          key={key}
          id={key}
          appear
          {...t.MANUAL}
          children={<div style={{ height: 80 }} />}
        />
      </Presence>
    );
    const { render, container } = t.mount(ui('a'));
    await t.playToTheEnd();
    render(ui('b'));
    await t.frames(2);
    t.byId('a').getAnimations()[0].finish();
    await t.untilPhase('b', 'entering');
    expect([0, 0.5].map((fraction) => (t.seek(fraction), container.offsetHeight))).toEqual([0, 40]);
  });

  test('paper shows the new child', async () => {
    t.mount(steps('a', t.MANUAL)).render(steps('b', t.MANUAL));
    await t.frames(2);
    dispatchEvent(new Event('beforeprint'));
    expect(seen()).toBe('b');
  });
});

describe('mode="popLayout"', () => {
  const row = (key) => (
    <FadeIn
      key={key}
      id={key}
      {...t.MANUAL}
      style={{ minHeight: 30, padding: 5, margin: 4 }}
      children={key}
    />
  );
  const rows = (keys, style = {}, props = {}) => (
    <div id="frame" style={{ width: 300, ...style }}>
      <Presence mode="popLayout" appear={false} {...props} children={[...keys].map(row)} />
    </div>
  );

  test.for<[string, object]>([
    ['a block', {}],
    [
      'a centred flex row',
      { display: 'flex', justifyContent: 'center', alignItems: 'center', gap: 8, height: 99 },
    ],
    ['a row from right to left', { display: 'flex', direction: 'rtl' }],
    ['a grid', { display: 'grid', gridTemplateColumns: '1fr 2fr', position: 'relative' }],
    [
      'a stack on the bottom edge',
      { position: 'fixed', bottom: 9, right: 9, display: 'grid', gap: 8 },
    ],
  ])(
    'in %s, the leaver stays where it was, and the others are in their last places',
    async ([, style]) => {
      const { render } = t.mount(rows('abc', style));
      const place = boxOf('b');
      render(rows('ac', style));
      const [leaver, ...others] = await t.inNextFrame(() => [...'bac'].map(boxOf));
      expect(leaver).toEqual(place);
      await t.playToTheEnd();
      expect([[...'ac'].map(boxOf), t.byId('b')]).toEqual([others, null]);
    },
  );

  test('a child that its insets and margins centre stays where it is', async () => {
    const style = { position: 'fixed', inset: 0, margin: 'auto', width: 99, height: 99 } as const;
    const ui = (open) => (
      <Presence mode="popLayout" appear={false}>
        {open && <FadeIn id="a" {...t.MANUAL} style={style} />}
      </Presence>
    );
    const { render } = t.mount(ui(true));
    const place = boxOf('a');
    render(ui(false));
    expect(await t.inNextFrame(() => boxOf('a'))).toEqual(place);
  });

  test('in a scroller with no position, the leaver scrolls along, and nothing is left', async () => {
    const style = { height: 100, overflow: 'auto' };
    const { render } = t.mount(rows('abcdefgh', style));
    t.byId('frame').scrollTop = 60;
    const { y } = t.rectOf('c');
    render(rows('abdefgh', style));
    expect(await t.inNextFrame(() => t.rectOf('c').y)).toBe(y);
    t.byId('frame').scrollTop -= 20;
    expect(t.rectOf('c').y).toBe(y + 20);
    await t.playToTheEnd();
    expect(getComputedStyle(t.byId('frame')).position).toBe('static');
  });

  test.for([true, false])(
    'a child that returns takes its room again (freeze: %s)',
    async (freeze) => {
      const { render } = t.mount(rows('abc', {}, { freeze }));
      const places = [...'abc'].map(boxOf);
      render(rows('ac', {}, { freeze }));
      await t.frames(2);
      t.seek(0.25);
      render(rows('abc', {}, { freeze }));
      expect(await t.inNextFrame(() => [[...'abc'].map(boxOf), t.opacityOf('b')])).toEqual([
        places,
        expect.closeTo(0.75),
      ]);
    },
  );

  test('an AnimatedLayout after it glides into the room', async () => {
    const ui = (keys) => (
      <>
        {rows(keys)}
        <AnimatedLayout id="below" {...t.MANUAL} children="Below" />
      </>
    );
    const { render } = t.mount(ui('ab'));
    const { y } = t.rectOf('below');
    render(ui('a'));
    await t.frames();
    expect([0, 0.5, 1].map((fraction) => (t.seek(fraction), t.rectOf('below').y - y))).toEqual([
      0, -22, -44,
    ]);
  });

  test('a child that slides out sets off from its place', async () => {
    const ui = (key) => (
      <Presence mode="popLayout" appear={false}>
        <SlideIn
          key={key}
          id={key}
          from="right"
          distance={100}
          {...t.MANUAL}
          style={{ width: 99 }}
          children={key}
        />
      </Presence>
    );
    const { render } = t.mount(ui('a'));
    const { x, y } = t.rectOf('a');
    render(ui('b'));
    await t.untilPhase('b', 'entering');
    t.seek(0.5);
    expect([...'ab'].map((id) => boxOf(id).slice(0, 2))).toEqual([
      [x + 50, y],
      [x + 50, y],
    ]);
  });
});

test('a mode that does not exist warns, and is the default', () => {
  t.mount(<Presence mode={'out-in' as 'wait'} />);
  expect(t.takeMessages()).toEqual([expect.stringContaining('sync, wait or popLayout')]);
});

test.for([1, 2])(
  'the exit inside %i wrappers with a bare show plays, and they stay as they are',
  async (depth) => {
    const inner = <SlideIn id="inner" {...t.MANUAL} children="Text" />;
    const content = depth > 1 ? <Transition show children={inner} /> : inner;
    const ui = (open) => (
      <Presence appear={false}>{open && <FadeIn id="outer" show children={content} />}</Presence>
    );
    t.mount(ui(true)).render(ui(false));
    await t.frames(2);
    t.seek(0.5);
    expect(['inner', 'outer'].map(t.opacityOf)).toEqual([0.5, 1]);
    await t.playToTheEnd();
    expect(t.byId('outer')).toBe(null);
  },
);
