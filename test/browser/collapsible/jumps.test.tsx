import { Collapsible } from 'afterpaint';
import { describe, expect, test } from 'vitest';
import { byId, css, MANUAL, mount, rectOf, seek, isLite, isWebKit } from '../../support';
import { Block, expectNoJump, page, started } from './panel';

const panel = (open, props = {}) => (
  <Collapsible key="panel" id="panel" open={open} {...MANUAL} {...props}>
    <div className="first">
      <Block height={50} />
    </div>
    <Block className="last" height={50} />
  </Collapsible>
);
const a = <Block key="a" id="a" height={30} />;
const b = <Block key="b" id="b" height={30} />;

const inParent = (children) => (
  <div id="page">
    <Block id="above" height={20} />
    <div id="parent">{children}</div>
    <Block id="below" height={20} />
  </div>
);

/** Where everything around the panel is. */
const around = () =>
  ['a', 'b', 'below'].filter(byId).flatMap((id) => {
    const { x, y, width, height } = rectOf(id);
    return [x, y, width, height];
  });

const PLACES = {
  first: (panel) => [panel, a, b],
  middle: (panel) => [a, panel, b],
  last: (panel) => [a, b, panel],
  only: (panel) => [panel],
};
const places = Object.keys(PLACES);

function expectSmooth(styles, place = 'middle', props = {}) {
  css(styles);
  return expectNoJump((open) => inParent(PLACES[place](panel(open, props))), around);
}

const CHILD_MARGINS = '.first { margin-top: 16px } .last { margin-bottom: 24px }';
const BOX = '#panel { padding: 12px; border: 3px solid; margin: 7px 0 9px }';

describe('nothing around a panel steps', () => {
  test.for([
    ['plain content', ''],
    ['child margins that collapse through it', CHILD_MARGINS],
    ["a grandchild's margin", '.first > * { margin-top: 30px }'],
    ['margins on its neighbours', '#a { margin-bottom: 10px } #b { margin-top: 18px }'],
    ['smaller margins on its neighbours', `${CHILD_MARGINS} #a, #b { margin: 10px 0 }`],
    ['larger margins on its neighbours', `${CHILD_MARGINS} #a, #b { margin: 40px 0 }`],
    ['margins of its own', `${CHILD_MARGINS} #panel { margin: 20px 0 } #a, #b { margin: 8px 0 }`],
    ['a negative margin of its own', `${CHILD_MARGINS} #panel { margin: -4px 0 }`],
    ['padding', `${CHILD_MARGINS} #panel { padding: 12px }`],
    ['padding only above', `${CHILD_MARGINS} #panel { padding-top: 12px }`],
    ['padding only below', `${CHILD_MARGINS} #panel { padding-bottom: 12px }`],
    ['a hairline border', `${CHILD_MARGINS} #panel { border: 1px solid }`],
    ['a border only below', `${CHILD_MARGINS} #panel { border-bottom: 1px solid }`],
    ['a content box', `${BOX} #a, #b { margin: 8px 0 }`],
    ['a border box', `${BOX} #panel { box-sizing: border-box } #a, #b { margin: 8px 0 }`],
    ['a set height', `${CHILD_MARGINS} #panel { height: 200px }`],
    // WebKit lets a child's margin out past a minimum height: see "Limits".
    ['a minimum height', `${isWebKit ? '' : CHILD_MARGINS} #panel { min-height: 200px }`],
    ['a scrolling panel', `${CHILD_MARGINS} #panel { max-height: 80px; overflow: auto }`],
    ['a panel that is a grid', `${CHILD_MARGINS} #panel { display: grid; gap: 8px }`],
    ['a panel that keeps margins in', `${CHILD_MARGINS} #panel { contain: layout }`],
    ['fractional heights', '.last { padding-top: 0.37px; margin-bottom: 3.3px }'],
    ['a scaled ancestor', `${CHILD_MARGINS} ${BOX} #page { scale: 0.5; transform-origin: 0 0 }`],
  ])('with %s', ([, styles]) => expectSmooth(styles));

  test.for(['first', 'last', 'only'])('as the %s child, when margins leave its parent', (place) =>
    expectSmooth(`${CHILD_MARGINS} #above, #below, #a, #b { margin: 10px 0 }`, place),
  );

  describe.for([
    ['a flex column', 'display: flex; flex-direction: column'],
    ['a reversed flex column', 'display: flex; flex-direction: column-reverse'],
    ['a grid', 'display: grid'],
  ])('in %s with a gap', ([, layout]) => {
    test.for(places)('as the %s child', (place) =>
      expectSmooth(`${BOX} #parent { ${layout}; gap: 20px }`, place),
    );
  });

  describe.skipIf(isLite).each([
    ['a flex row', 'display: flex'],
    ['a reversed flex row', 'display: flex; flex-direction: row-reverse'],
    ['a right-to-left flex row', 'display: flex; direction: rtl'],
    ['a grid row', 'display: grid; grid-auto-flow: column; justify-content: start'],
    [
      'a right-to-left grid row',
      'display: grid; grid-auto-flow: column; justify-content: start; direction: rtl',
    ],
  ])('horizontally, in %s with a gap', (_, layout) => {
    test.for(['first', 'middle'])('as the %s child', (place) =>
      expectSmooth(
        `#parent { ${layout}; gap: 20px; height: 150px } #a, #b, .last { width: 80px }
         #panel { padding: 6px; border: 1px solid; margin: 0 4px }`,
        place,
        { orientation: 'horizontal' },
      ),
    );
  });

  test.skipIf(isLite)('as a side bar beside content that takes the rest', () =>
    expectSmooth(
      '#parent { display: flex; gap: 20px; height: 150px } #b { flex: 1 } .last { width: 200px }',
      'last',
      { orientation: 'horizontal' },
    ),
  );

  test('as a full row of a grid with two columns', () => {
    css(`#parent { display: grid; grid-template-columns: 1fr 1fr; gap: 20px }
      #panel { grid-column: 1 / -1 }`);
    const cell = (key) => <Block key={key} height={30} />;
    return expectNoJump((open) => inParent([cell(1), a, panel(open), cell(2), b]), around);
  });

  test('when margins collapse through empty elements', () => {
    css('p, #a, #b { margin: 16px 0 }');
    const ui = (open) => (
      <Collapsible key="panel" open={open} {...MANUAL}>
        <div />
        <p>Text</p>
        <div />
      </Collapsible>
    );
    return expectNoJump((open) => inParent([a, <div key="empty" />, ui(open), b]), around);
  });

  test('as a list item', () =>
    expectSmooth(`${CHILD_MARGINS} li { list-style: none }`, 'middle', { as: 'li' }));

  test('with a grid gap larger than its neighbour', () =>
    expectSmooth('#parent { display: grid; gap: 40px }'));

  test('with keepMounted, a box and a gap', () =>
    expectSmooth(`${BOX} #parent { display: grid; gap: 20px }`, 'middle', { keepMounted: true }));

  test.skipIf(isLite).for([
    ['hiddenUntilFound', { hiddenUntilFound: true }],
    ['collapsedSize', { collapsedSize: 40 }],
  ] as const)('with %s, a box and a gap', ([, props]) =>
    expectSmooth(`${BOX} #parent { display: grid; gap: 20px }`, 'middle', props),
  );

  test.skipIf(isLite).for([40, '2lh', 'calc(1rem + 10px)'])(
    'with collapsedSize %s and child margins',
    (size) => expectSmooth(CHILD_MARGINS, 'middle', { collapsedSize: size }),
  );
});

describe.for([
  ['margins', 'p, #a, #b { margin: 16px 0 }'],
  ['a flex gap', '#parent { display: flex; flex-direction: column; gap: 20px }'],
  ['a grid gap', '#parent { display: grid; gap: 20px }'],
])('with %s, nothing steps', ([, styles]) => {
  const item = (key, open, props = {}) => (
    <Collapsible key={key} open={open} {...MANUAL} {...props}>
      <p style={{ height: key === 'one' ? 60 : 140 }}>Text</p>
    </Collapsible>
  );

  test('in an accordion, as one panel shuts and another opens', () => {
    css(styles);
    return expectNoJump(
      (open) => inParent([a, item('one', !open), b, item('two', open)]),
      () => [rectOf('below').y],
    );
  });

  test('as a panel gives way to the one next to it', () => {
    css(styles);
    return expectNoJump((open) => inParent([a, item('one', !open), item('two', open), b]), around);
  });

  test('as adjacent panels move together', () => {
    css(styles);
    return expectNoJump((open) => inParent([a, item('one', open), item('two', open), b]), around);
  });

  test('as a panel moves inside an open one', () => {
    css(styles);
    return expectNoJump(
      (open) => inParent([a, <Collapsible key="outer">{item('one', open)}</Collapsible>, b]),
      around,
    );
  });
});

test.for(['content-box', 'border-box'])('borders on a %s do not make it jitter', async (sizing) => {
  css(`#panel { box-sizing: ${sizing}; border: 5px solid; padding: 5px }`);
  const { render } = mount(page(false));
  const top = rectOf('below').y;
  render(page(true));
  await started();
  for (let step = 0; step < 120; step++) {
    seek(step / 120);
    expect(Math.abs(rectOf('below').y - top - step)).toBeLessThan(0.1);
  }
});

test('the last panel of a flex column stays inside it', async () => {
  css('#parent { display: flex; flex-direction: column; gap: 20px }');
  mount(inParent([a, panel(true, { appear: true })]));
  await started();
  seek(0.5);
  expect(rectOf('panel').bottom).toBe(rectOf('parent').bottom);
});
