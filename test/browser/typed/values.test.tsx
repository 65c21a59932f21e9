// Every prop and variable, as someone from Motion, CSS, Tailwind or plain JavaScript would type it.
// A row says what the element looks like or how it is timed, and the one warning that is due, if any.
import * as kit from 'afterpaint';
import { AnimatedList, Collapsible, FadeIn, ScaleIn, SlideIn, spring } from 'afterpaint';
import { Stagger, Swap, Tooltip, Transition } from 'afterpaint';
import type { ReactElement } from 'react';
import { expect, test } from 'vitest';
import * as t from '../../support';

/** What is read of `#box`, half way through its entrance. At rest it is 100 × 40, at 0, 0. */
function read() {
  const { x, y, width, height } = t.rectOf('box');
  const { duration, delay, easing } = t.byId('box').getAnimations()[0]?.effect.getTiming() ?? {};
  const { opacity, backgroundColor, lineHeight, borderTopLeftRadius } = getComputedStyle(
    t.byId('box'),
  );
  const look = { opacity, backgroundColor, lineHeight, radius: borderTopLeftRadius };
  return { x, y, width, height, duration, delay, easing, ...look };
}

const box = { id: 'box', ...t.MANUAL, children: <p style={{ margin: 0, height: 40 }} /> };
const from = (keyframe, style?) => <Transition {...box} from={keyframe} style={style} />;
const fade = (props) => <FadeIn id="box" {...props} />;
const themed = (style, Preset = FadeIn, props = {}) => <Preset id="box" style={style} {...props} />;
const second = (props) => (
  <Stagger {...props}>
    <FadeIn {...t.MANUAL} />
    <FadeIn {...box} />
  </Stagger>
);
const CENTRED = { transform: 'translate(-50%, -50%)' };
const CURVE = 'cubic-bezier(0.4, 0, 0.2, 1)';

type Row = [name: string, ui: ReactElement | (() => ReactElement), seen: object, warning?: string];

// prettier-ignore
const KEYFRAMES: Row[] = [
  ['y: 20', from({ opacity: 0, y: 20 }), { y: 10, opacity: '0.5' }],
  ['x and y', from({ x: -20, y: '2rem' }), { x: -10, y: 16 }],
  ['x: "100%"', from({ x: '100%' }), { x: 50 }],
  ['x: "20"', from({ x: '20' }), { x: 10 }],
  ['y: "var(--d)"', from({ y: 'var(--d)' }, { '--d': '8px' }), { y: 4 }],
  ['y beside translate', from({ y: 20, translate: '10px' }), { x: 5, y: 10 }],
  ['y on its own translate', from({ y: 20 }, { translate: '6px 6px' }), { x: 6, y: 16 }],
  ['y on its own transform', from({ y: 20 }, CENTRED), { x: -50, y: -10 }],
  ['translate: 20', from({ translate: 20 }), { x: 10 }],
  ['scaleX', from({ scaleX: 0 }), { x: 25, width: 50, height: 40 }],
  ['scaleY with an origin', from({ scaleY: 0, transformOrigin: 'top' }), { y: 0, height: 20 }],
  ['scaleX beside scale', from({ scaleX: 0, scale: 0 }), { width: 25, height: 20 }],
  ['scaleX of a centred box', from({ scaleX: 0 }, CENTRED), { x: -25, width: 50 }],
  ['scale of a centred box', from({ scale: 0 }, CENTRED), { x: -25, y: -10, width: 50 }],
  ['rotate: 180', from({ rotate: 180 }), { width: 40, height: 100 }],
  ['rotate of a centred box', from({ rotate: 180 }, CENTRED), { x: -20, y: -50, width: 40 }],
  ['rotateX', from({ rotateX: 120 }), { height: 20 }],
  ['skewX', from({ skewX: 90 }), { width: 140 }],
  ['height: 0', from({ opacity: 0, height: 0 }), { height: 20, opacity: '0.5' }],
  ['height: 0 with padding', from({ height: 0 }, { padding: 10 }), { height: 30 }],
  ['height: 0 with a minimum', from({ height: '0' }, { minHeight: 60 }), { height: 30 }],
  ['height: 0 with a border', from({ height: 0 }, { border: '4px solid' }), { height: 24 }],
  ['width: 0 of a flex item', <div style={{ display: 'flex' }}>{from({ width: 0 }, { flex: 1 })}</div>, { width: 50 }],
  ['height: 0 of a flex item across', <div style={{ display: 'flex' }}>{from({ height: 0 }, { flex: 1 })}</div>, { width: 100, height: 20 }],
  ['height: 20', from({ height: 20 }), { height: 30 }],
  ['maxHeight: 0', from({ maxHeight: 0 }), { height: 20 }],
  ['width: 0', from({ width: 0 }, { width: 'auto' }), { width: 50 }],
  ['marginTop: 20', from({ marginTop: 20 }), { y: 10 }],
  ['borderRadius: 8', from({ borderRadius: 8 }), { radius: '4px' }],
  ['lineHeight: 3', from({ lineHeight: 3 }, { lineHeight: 1, fontSize: 10 }), { lineHeight: '20px' }],
  ['a dashed name', from({ 'background-color': 'rgb(200,0,0)' }, { background: 'black' }), { backgroundColor: 'rgb(100, 0, 0)' }],
  ['unset values', from({ y: 20, x: undefined, scale: null, rotate: false }), { y: 10 }],
  ['y in a Swap', <Swap {...t.MANUAL} appear from={{ y: 20 }}><p key="a" id="box" style={{ margin: 0 }} /></Swap>, { y: 10 }],
  ['y in a list', <AnimatedList {...t.MANUAL} appear from={{ y: 20 }}><div key="a" id="box">A</div></AnimatedList>, { y: 10 }],
  ['y: NaN', from({ x: 20, y: NaN }), { x: 10, y: 0 }, 'from.y is NaN'],
  ['y: "far"', from({ y: 'far', opacity: 0 }), { opacity: '0.5' }, 'from.y is "far"'],
  ['y: [0, 20]', from({ y: [0, 20], opacity: 0 }), { opacity: '0.5' }, 'from.y is an array'],
  ['blur: 4', from({ blur: 4, y: 20 }), { y: 10 }, 'from.blur is 4'],
  ['a variable', from({ '--turn': 0, y: 20 }), { y: 10 }, 'from.--turn jumps half way'],
  ['height: 0 around a margin', <Transition {...box} from={{ height: 0 }}><p>Text</p></Transition>, {}, 'Give it display: flow-root, or use a Collapsible'],
  ['originX', from({ originX: 0, y: 20 }), { y: 10 }, 'Give it transformOrigin'],
  ['transition', from({ transition: { duration: 1 }, y: 20 }), { y: 10 }, 'Give it the props duration'],
];

// prettier-ignore
const TIMING: Row[] = [
  ['duration="300ms"', fade({ duration: '300ms' }), { duration: 300 }],
  ['duration=".3s"', fade({ duration: '.3s', delay: '1s' }), { duration: 300, delay: 1000 }],
  ['a time for each direction', fade({ duration: { enter: '2s' } }), { duration: 2000 }],
  ['duration="var(--t)"', fade({ duration: 'var(--t)', style: { '--t': '.4s' } }), { duration: 400 }],
  ['a sum', fade({ duration: 'calc(var(--t, 1s) * 2)' }), { duration: 2000 }],
  ['duration={false}', fade({ duration: false }), { duration: 200 }],
  ['easing="easeOut"', fade({ easing: 'easeOut' }), { easing: 'ease-out' }],
  ['easing="easeInOut"', fade({ easing: 'easeInOut' }), { easing: 'ease-in-out' }],
  ['four numbers', fade({ easing: [0.4, 0, 0.2, 1] }), { easing: CURVE }],
  ['easing="var(--e)"', fade({ easing: 'var(--e)', style: { '--e': CURVE } }), { easing: CURVE }],
  ['a fallback', fade({ easing: `var(--none, ${CURVE})` }), { easing: CURVE }],
  ['--ap-easing: easeIn', themed({ '--ap-easing': 'easeIn' }), { easing: 'ease-in' }],
  ['a spring in seconds', fade({ easing: spring({ duration: '0.5s' }) }), { duration: 500 }],
  ['interval="0.1s"', second({ interval: '0.1s' }), { delay: 100 }],
  ['max="50ms"', second({ interval: 100, max: '50ms' }), { delay: 50 }],
  ['duration={0.3}', fade({ duration: 0.3 }), {}, 'duration is 0.3, which counts in milliseconds. Give it 300'],
  ['duration={2}', fade({ duration: 2 }), {}, 'duration is 2, which counts in milliseconds'],
  ['delay={0.1}', fade({ delay: 0.1 }), {}, 'delay is 0.1, which counts in milliseconds'],
  ['--ap-duration: 0.3', themed({ '--ap-duration': 0.3 }), {}, '--ap-duration is "0.3", which counts in milliseconds'],
  ['interval={0.1}', second({ interval: 0.1 }), {}, 'interval is 0.1, which counts in milliseconds'],
  ['a spring of 0.5', () => fade({ easing: spring({ duration: 0.5 }) }), {}, 'spring: duration is 0.5, which counts in milliseconds'],
  ['tension', () => fade({ easing: spring({ tension: 100 }) }), {}, 'tension is ignored'],
  ['both kinds of spring', () => fade({ easing: spring({ duration: 300, mass: 2 }) }), {}, 'duration and bounce are ignored'],
  ['duration="350"', fade({ duration: '350' }), { duration: 350 }, 'which is taken as 350ms'],
  ['a class name', fade({ duration: 'duration-300' }), { duration: 200 }, 'duration is "duration-300"'],
  ['a stray direction', fade({ duration: { enter: 300, leave: 9 } }), { duration: 300 }, 'duration.leave is ignored'],
  ['a variable that is not set', fade({ easing: 'var(--none)' }), { easing: 'ease-out' }, 'easing is "var(--none)"'],
  ['easing="backOut"', fade({ easing: 'backOut' }), { easing: 'ease-out' }, 'Give it [0.33, 1.53, 0.69, 0.99]'],
  ['options for a spring', fade({ easing: { type: 'spring', duration: 0.4 } }), { duration: 200 }, 'or a spring()'],
  ["a tooltip's delay", <Tooltip content="Tip" delay={0.5}><b id="box" /></Tooltip>, {}, 'Tooltip: delay is 0.5, which counts in milliseconds'],
];

// prettier-ignore
const OTHERS: Row[] = [
  ['--ap-scale: 90%', themed({ '--ap-scale': '90%' }, ScaleIn, box), { width: 95 }],
  ['scale="50%"', <ScaleIn {...box} scale="50%" />, { width: 75 }],
  ['scale="0.5"', <ScaleIn {...box} scale="0.5" />, { width: 75 }],
  ['--ap-distance: 20', themed({ '--ap-distance': 20 }, SlideIn, box), { y: 10 }],
  ['distance="var(--d)"', <SlideIn {...box} distance="var(--d)" style={{ '--d': 20 }} />, { y: 10 }],
  ['amount: "all"', <FadeIn {...box} inView={{ amount: 'all' }} />, { opacity: '0.5' }],
  ['a span that is a block', <SlideIn {...box} as="span" style={{ display: 'block' }} />, { y: 8 }],
  ['collapsedSize="50%" of a set height', <div style={{ height: 20 }}><Collapsible {...box} open={false} collapsedSize="50%" /></div>, { height: 10 }],
  ['open={null}', <Collapsible {...box} open={null} collapsedSize={10} />, { height: 10 }],
  ['open=""', <Collapsible {...box} open="" collapsedSize={10} />, { height: 10 }],
  ['collapsedSize="50%"', <Collapsible {...box} open={false} collapsedSize="50%" />, {}, 'a parent with no set height'],
  ['scale={95}', <ScaleIn {...box} scale={95} />, {}, 'Give it 0.95 or "95%"'],
  ['<SlideIn as="span">', <SlideIn id="box" as="span" children="Text" />, {}, 'Give it display: inline-block'],
  ['<Collapsible as="span">', <Collapsible id="box" as="span" open appear children="Text" />, {}, 'Collapsible: its <span> has display: inline'],
  ['display: contents', fade({ style: { display: 'contents' } }), {}, 'has display: contents'],
  ['rootMargin', fade({ inView: { rootMargin: '9px' } }), {}, 'inView.rootMargin is ignored'],
  ['initial', fade({ initial: { opacity: 0 } }), {}, 'no prop initial'],
  ['transition', fade({ transition: { duration: 1 } }), {}, 'no prop transition'],
  ['a keyframe on a FadeIn', fade({ from: { y: 20 } }), {}, 'no prop from, so that does nothing. Give it to a Transition'],
  ['a target on a SlideIn', <SlideIn id="box" to={{ y: 20 }} />, {}, 'no prop to'],
  ['a SharedElement with no name', <kit.SharedElement id="box" />, {}, 'it has no name'],
  ['open on a FadeIn', fade({ open: false }), {}, 'no prop open, so that does nothing. Give it show'],
  ['a query with no unit', <Hook use={() => kit.useMediaQuery('(max-width: 600)')} />, {}, 'which never matches'],
  ['threshold: "2rem"', <Hook use={() => kit.useStickToBottom({ threshold: '2rem' })} />, {}, 'threshold is "2rem"'],
];

function Hook({ use: useIt }) {
  useIt();
  return <p id="box" />;
}

test.for([...KEYFRAMES, ...TIMING, ...OTHERS])('%s', async ([, ui, seen, warning]) => {
  t.css('body { margin: 0 } body > div { position: absolute; top: 0; width: 100px }');
  // Real times would run out before they are read.
  const { play } = Animation.prototype;
  Animation.prototype.play = () => {};
  t.onCleanUp(() => (Animation.prototype.play = play));

  t.mount(typeof ui === 'function' ? ui() : ui);
  await t.until(() => !document.querySelector('[data-phase=beforeEnter]'));
  await t.frames();
  t.seek(0.5);
  const near = (value) => (typeof value === 'number' ? expect.closeTo(value, 1) : value);
  expect(read()).toMatchObject(
    Object.fromEntries(Object.entries(seen).map(([name, value]) => [name, near(value)])),
  );
  expect(t.takeMessages()).toEqual(warning ? [expect.stringContaining(warning)] : []);
});

test('shorthands are one animation that replaces, as the compositor needs', async () => {
  t.mount(from({ opacity: 0, x: 4, y: 20, scaleY: 0, rotate: 4 }));
  await t.untilPhase('box', 'entering');
  const [animation, ...others] = t.byId('box').getAnimations();
  const keyframes = (animation.effect as KeyframeEffect).getKeyframes();
  expect([others, keyframes.filter(({ composite }) => composite === 'add')]).toEqual([[], []]);
  expect(Object.assign({}, ...keyframes)).toMatchObject({ translate: '4px 20px', rotate: '4deg' });
});

test('x and y stay the place of a rect, and move any other shape', async () => {
  const shape = { ...t.MANUAL, from: { x: 30 } };
  t.mount(
    <svg>
      <Transition as="rect" id="rect" x={10} width={9} height={9} {...shape} />
      <Transition as="circle" id="circle" cx={19} r={9} {...shape} />
    </svg>,
  );
  await t.untilPhase('rect', 'entering');
  t.seek(0);
  expect(t.rectOf('circle').x - t.rectOf('rect').x).toBeCloseTo(10);
});

test('height: 0 glides both ways and turns back, with nothing left', async () => {
  const ui = (show) => <Transition {...box} show={show} from={{ height: 0 }} />;
  const { render } = t.mount(ui(true));
  await t.untilPhase('box', 'entering');
  await t.playToTheEnd();
  expect([read().height, getComputedStyle(t.byId('box')).overflow]).toEqual([40, 'visible']);
  const heights = [];
  for (const show of [false, true]) {
    render(ui(show));
    await t.afterTheBatch();
    for (const fraction of [0, 0.5]) heights.push((t.seek(fraction), read().height));
  }
  expect(heights).toEqual([40, 20, 20, 30]);
});

test('rows with height: 0 come and go with no step below', async () => {
  const ui = (keys) => (
    <>
      <AnimatedList {...t.MANUAL} from={{ opacity: 0, height: 0 }}>
        {[...keys].map((key) => (
          <div key={key} id={key} children={box.children} />
        ))}
      </AnimatedList>
      <div id="below" />
    </>
  );
  const { render } = t.mount(ui('ac'));
  await t.frames(2);
  const seen = [];
  const note = () => seen.push(['c', 'below'].map((id) => t.rectOf(id).y - t.rectOf('a').y));
  for (const keys of ['abc', 'ac']) {
    render(ui(keys));
    await t.frames(3);
    for (const fraction of [0, 0.5, 0.999999]) void (t.seek(fraction), note());
    await t.playToTheEnd();
    note();
  }
  const way = [40, 60, 80, 80, 80, 60, 40, 40];
  expect(seen).toEqual(way.map((y) => [expect.closeTo(y, 0), expect.closeTo(y + 40, 0)]));
});

test('exitTo with no from leaves to it, and turns back', async () => {
  const ui = (show) => <Transition {...box} show={show} exitTo={{ opacity: 0 }} />;
  const { render } = t.mount(ui(true));
  await t.untilPhase('box', 'entered');
  const opacities = [];
  for (const show of [false, true]) {
    render(ui(show));
    await t.afterTheBatch();
    opacities.push((t.seek(0.5), t.opacityOf('box')));
  }
  expect(opacities).toEqual([0.5, 0.75]);
});

test.for([false, null, 0, ''])('a callback that is %o is skipped', async (none) => {
  const ui = (show) => (
    <>
      <FadeIn show={show} duration={0} onEntered={none} onExited={none} onPhaseChange={() => {}} />
      <FadeIn show={show} duration={0} onEntered={() => {}} onPhaseChange={none} />
      <kit.Presence onExitComplete={none}>{show && <FadeIn duration={0} />}</kit.Presence>
      <kit.Measure onResize={none} />
      <kit.AutoResizeTextarea onHeightChange={none} />
      <Collapsible trigger="More" onOpenChange={none} id="panel" duration={0} />
    </>
  );
  const { render } = t.mount(ui(true));
  document.querySelector('button').click();
  await t.untilPhase('panel', 'entered');
  render(ui(false));
  await t.settled();
  expect(t.takeMessages()).toEqual([]);
});

test.for([
  [200, 150, true],
  [200, 250, false],
  [-100, -150, true],
  [-100, -50, false],
] as const)(
  'inView margin %s counts once for the window, %ipx beyond its edge: %s',
  async ([margin, beyond, enters]) => {
    t.mount(
      <div style={{ position: 'absolute', top: 0, left: 300, height: 3000 }}>
        <FadeIn
          id="box"
          inView={{ margin }}
          duration={0}
          style={{ marginTop: innerHeight + beyond, height: 9, width: 9 }}
        />
      </div>,
    );
    await (enters ? t.untilPhase('box', 'entered') : t.frames(8));
    expect(t.phaseOf('box')).toBe(enters ? 'entered' : 'beforeEnter');
  },
);

test('a negative inView margin does not shrink a card that only clips', async () => {
  t.mount(
    <div style={{ margin: 200, overflow: 'hidden' }}>
      <FadeIn id="box" inView={{ margin: -100 }} duration={0} children="Text" />
    </div>,
  );
  await t.untilPhase('box', 'entered');
  expect(t.opacityOf('box')).toBe(1);
});

test.runIf('onbeforematch' in document.body)(
  'hiddenUntilFound is found under a reset',
  async () => {
    t.css('[hidden] { display: none !important } #panel { display: flex }');
    t.mount(
      <Collapsible id="panel" trigger="More" hiddenUntilFound children={<p id="match">Text</p>} />,
    );
    expect([t.byId('panel').checkVisibility(), t.rectOf('panel').height]).toEqual([true, 0]);
    const { href } = location;
    t.onCleanUp(() => history.replaceState(null, '', href));
    location.hash = 'match';
    await t.untilPhase('panel', 'entered');
    expect(getComputedStyle(t.byId('panel')).display).toBe('flex');
  },
);
