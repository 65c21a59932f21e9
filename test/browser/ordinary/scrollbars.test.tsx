import {
  AnimatedList,
  AutoSize,
  Collapsible,
  ScaleIn,
  SharedElement,
  SlideIn,
  spring,
  Swap,
  Transition,
} from 'afterpaint';
import { beforeEach, describe, expect, test } from 'vitest';
import * as t from '../../support';
import { Block, started } from '../collapsible/panel';
import { CLASSIC, expectSmooth, scrollbars } from './promises';

beforeEach(() => t.css(CLASSIC));

const BOUNCY = spring({ duration: 8000, bounce: 0.6 });
const rows = (count, Tag: 'div' = 'div') =>
  Array.from({ length: count }, (_, key) => <Tag key={key} style={{ height: 40 }} />);

const MOVES = {
  'a list that gains a row': (on) => (
    <AnimatedList
      id="list"
      {...t.MANUAL}
      style={{ maxHeight: 400, overflow: 'auto' }}
      children={rows(on ? 4 : 3)}
    />
  ),
  'a list whose rows slide': (on) => (
    <AnimatedList from="end" {...t.MANUAL} children={rows(on ? 4 : 3)} />
  ),
  'a list that bounces into order': (on) => (
    <AnimatedList easing={BOUNCY} children={on ? rows(3).reverse() : rows(3)} />
  ),
  'a table that gains a row': (on) => (
    <table
      children={
        <AnimatedList as="tbody" {...t.MANUAL} children={rows(on ? 4 : 3, 'tr' as 'div')} />
      }
    />
  ),
  'a Swap from the end': (on) => <Swap from="end" {...t.MANUAL} children={<Block key={on} />} />,
  'a slide from below': (on) => (
    <SlideIn show={on} from="bottom" distance={900} {...t.MANUAL} children={<Block />} />
  ),
  'a slide from the right': (on) => (
    <SlideIn show={on} from="right" {...t.MANUAL} children={<Block />} />
  ),
  'a slide from the left': (on) => (
    <SlideIn show={on} from="left" {...t.MANUAL} children={<Block />} />
  ),
  'a scale that bounces': (on) => <ScaleIn show={on} easing={BOUNCY} children={<Block />} />,
  'a turn': (on) => (
    <Transition show={on} from={{ rotate: '90deg' }} {...t.MANUAL} children={<Block />} />
  ),
  'a panel that can scroll': (on) => (
    <Collapsible
      id="panel"
      open={on}
      {...t.MANUAL}
      style={{ maxHeight: 400, overflow: 'auto' }}
      children={<Block />}
    />
  ),
  'a box that can scroll': (on) => (
    <AutoSize
      id="box"
      {...t.MANUAL}
      style={{ overflow: 'auto' }}
      children={<Block height={on ? 200 : 50} />}
    />
  ),
  'a shared element': (on) => (
    <>
      <div
        id="home"
        style={{ height: 50, overflow: 'auto' }}
        children={on && <SharedElement name="a" {...t.MANUAL} children={<Block height={40} />} />}
      />
      {!on && <SharedElement name="a" {...t.MANUAL} children={<Block height={40} />} />}
    </>
  ),
};

describe.for([
  ['the page', ''],
  ['a wrapper that can scroll', '#wrapper { overflow: auto; max-height: 695px }'],
  ['a right-to-left wrapper', '#wrapper { overflow-x: auto; direction: rtl }'],
])('%s gets no scrollbar', ([, styles]) => {
  test.for(Object.keys(MOVES))('from %s', async (name) => {
    t.css(styles);
    const ui = (on) => <div id="wrapper" children={MOVES[name](on)} />;
    const { render } = t.mount(ui(false));
    await t.playToTheEnd();
    await t.frames(2);
    const atRest = getComputedStyle(t.byId('wrapper')).overflow;
    for (const on of [true, false])
      await expectSmooth(
        () => render(ui(on)),
        () => ({}),
      );
    expect([
      getComputedStyle(t.byId('wrapper')).overflow,
      getComputedStyle(document.documentElement).overflow,
    ]).toEqual([atRest, 'visible']);
  });
});

test('a plain element that is moved like that does bring one out', () => {
  t.mount(<Block style={{ height: 10, translate: '16px' }} />);
  expect(scrollbars()).toContain('page x');
  expect(document.documentElement.clientHeight).toBeLessThan(innerHeight);
});

test('a scrollbar that the end has is not held back', async () => {
  const ui = (show) => (
    <div
      id="wrapper"
      style={{ height: 50, overflow: 'auto' }}
      children={<SlideIn show={show} from="right" {...t.MANUAL} children={<Block />} />}
    />
  );
  t.mount(ui(false)).render(ui(true));
  await started();
  expect(scrollbars()).toEqual(['wrapper y']);
});

test('a focus ring at the edge of a gliding box is whole', async () => {
  const ui = (height) => (
    <AutoSize id="box" {...t.MANUAL} style={{ margin: 20 }}>
      <div style={{ position: 'relative' }}>
        <input id="field" style={{ display: 'block', outline: '3px solid' }} />
        {/* It stands where the ring is drawn, and can be hit. */}
        <div id="ring" style={{ position: 'absolute', top: -3, width: 50, height: 3 }} />
      </div>
      <Block id="content" height={height} />
    </AutoSize>
  );
  const { render } = t.mount(ui(20));
  t.byId('field').focus();
  await t.frames(3);
  render(ui(200));
  await t.frames();
  t.seek(0.5);
  const { x, top, bottom } = t.rectOf('box');
  expect(document.elementFromPoint(x + 5, top - 2).id).toBe('ring');
  expect(document.elementFromPoint(x + 5, bottom + 20)?.id).not.toBe('content');
});
