import { FadeIn, ScaleIn, SlideIn, Transition, TransitionConfig, spring } from 'afterpaint';
import styles from 'afterpaint/styles.css?inline';
import { beforeEach, describe, expect, test } from 'vitest';
import * as t from '../../support';

beforeEach(() => t.css(`${styles} #box { width: 200px; height: 100px; margin: 0 100px }`));

const round = (value: number) => Math.round(value * 100) / 100;

function look() {
  const { x, y, width } = t.rectOf('box');
  const { filter, clipPath } = getComputedStyle(t.byId('box'));
  return [...[x, y, width, t.opacityOf('box')].map(round), filter, clipPath];
}

const timing = () => {
  const { duration, delay } = t.animations()[0].effect.getComputedTiming();
  return { duration: round(duration), delay: round(delay) };
};

/** What is seen at the start of the entrance, and 40% into it. */
function sample() {
  const looks = [0, 0.4].map((fraction) => (t.seek(fraction), look()));
  return { looks, ...timing() };
}

const themed = (style, ui) => <div style={style}>{ui}</div>;
const rtl = (ui) => <div dir="rtl">{ui}</div>;
const reduced = (ui) => <TransitionConfig reducedMotion="always">{ui}</TransitionConfig>;

describe('the stylesheet plays the same entrance as the engine', () => {
  test.for(
    Object.entries({
      'a fade': <FadeIn id="box" />,
      'a slide': <SlideIn id="box" />,
      'a scale': <ScaleIn id="box" />,
      'timing props': <FadeIn id="box" duration={{ enter: 700 }} delay={90} easing="ease-in" />,
      'a spring': <SlideIn id="box" distance={100} easing={spring({ bounce: 0.5 })} />,
      'a keyframe': <Transition id="box" from={{ opacity: 0.2, y: 30, x: '-50%', scale: 0.5 }} />,
      'a keyframe that turns': (
        <Transition id="box" from={{ rotate: 30, skewX: 9, transformOrigin: '0 0' }} />
      ),
      'a filter and a clip': (
        <Transition
          id="box"
          from={{ filter: 'blur(8px)', clipPath: 'inset(50%)' }}
          to={{ clipPath: 'inset(0%)' }}
        />
      ),
      'a keyframe under reduced motion': reduced(
        <Transition id="box" from={{ opacity: 0, y: 30, filter: 'blur(8px)' }} />,
      ),
      'a keyframe around a preset': (
        <Transition from={{ rotate: 0, opacity: 0.5 }} children={<SlideIn id="box" />} />
      ),
      'a drawer': <SlideIn id="box" from="left" distance="100%" fade={false} />,
      'from the top': <SlideIn id="box" from="top" distance={40} />,
      'no distance': <SlideIn id="box" from="right" distance={0} />,
      'from the start': <SlideIn id="box" from="start" />,
      'from the start, right to left': rtl(<SlideIn id="box" from="start" />),
      'from the end, right to left': rtl(<SlideIn id="box" from="end" />),
      'scale and origin': <ScaleIn id="box" scale={0.5} origin="top left" />,
      'own styles': <SlideIn id="box" style={{ opacity: 0.5, translate: '-50% -50%' }} />,
      'an own transform': <ScaleIn id="box" scale={0.5} style={{ transform: 'translate(-50%)' }} />,
      'a theme': themed(
        { '--ap-duration': '.6s', '--ap-delay': '50ms', '--ap-distance': '3rem' },
        <SlideIn id="box" />,
      ),
      'a theme without units': themed(
        { '--ap-duration': '600', '--ap-delay': '50', '--ap-distance': '30' },
        <SlideIn id="box" />,
      ),
      'a theme with sums': themed(
        { '--ap-duration': 'calc(150ms * 2)', '--ap-scale': '0.5', '--ap-easing': 'linear' },
        <ScaleIn id="box" />,
      ),
      'a prop over the theme': themed(
        { '--ap-duration': '9s' },
        <FadeIn id="box" duration={500} />,
      ),
      'reduced motion': reduced(<SlideIn id="box" />),
      'bad times': <FadeIn id="box" duration={Infinity} delay={NaN} />,
      'a bad side and distance': <SlideIn id="box" from="above" distance="far" />,
    }),
  )('%s', async ([, ui]) => {
    const { container } = t.serve(ui);
    const served = sample();
    container.remove();
    t.mount(ui);
    await Promise.resolve();
    expect(served).toEqual(sample());
    expect(served.looks[0]).not.toEqual(served.looks[1]);
    t.takeMessages();
  });
});

test('the first painted frame is the start state, and it ends shown with no script', async () => {
  const frames = await t.record(
    () => t.opacityOf('box'),
    () => t.serve(<FadeIn id="box" delay={t.LONG} />) && t.frames(2).then(t.finish),
  );
  expect(t.distinct(frames)).toEqual([0, 1]);
});

test("a parent's props do not reach the transitions inside it", () => {
  t.serve(
    <SlideIn duration={900} distance={70} from="left" appear>
      <SlideIn id="box" />
    </SlideIn>,
  );
  t.seek(0);
  const { translate, animationDuration } = getComputedStyle(t.byId('box'));
  expect([translate, animationDuration]).toEqual(['0px 16px', '0.2s']);
});

test.for(Object.entries({ 'appear={false}': { appear: false }, inView: { inView: true } }))(
  'with %s it is simply shown',
  ([, props]) => {
    t.serve(<SlideIn id="box" {...props} />);
    expect([t.opacityOf('box'), t.animations()]).toEqual([1, []]);
  },
);

describe('hydration', () => {
  const ui = (props = {}) => <SlideIn id="box" {...t.MANUAL} {...props} />;
  const leftovers = () => t.byId('box').outerHTML.match(/ap-appear|--_ap/g);

  test('in the middle disturbs nothing, and leaves nothing after the end', async () => {
    const { hydrate } = t.serve(ui());
    t.seek(0.5);
    const [before, playing] = [look(), t.animations()];
    const render = await hydrate();
    render(ui({ title: 'Rendered again' }));
    for (let frame = 0; frame < 4; frame++) {
      await t.frames();
      expect(look()).toEqual(before);
    }
    expect(t.animations().map((animation) => playing.includes(animation))).toEqual([true, true]);
    t.finish();
    await t.until(() => !leftovers());
    expect([t.opacityOf('box'), t.animations()]).toEqual([1, []]);
  });

  test('with no timing props finds no mismatch', async () => {
    const { hydrate } = t.serve(<SlideIn id="box" from="left" />);
    await hydrate();
    await t.until(() => !leftovers());
    expect(t.takeMessages()).toEqual([]);
  });

  test('after the end replays nothing, nor does being displayed anew', async () => {
    const { container, hydrate } = t.serve(ui());
    t.finish();
    await hydrate();
    await t.until(() => !leftovers());
    container.hidden = true;
    await t.frames();
    container.hidden = false;
    expect([t.opacityOf('box'), t.animations()]).toEqual([1, []]);
  });

  test('an exit in the middle starts from what is seen, and the next entrance plays once', async () => {
    const { hydrate } = t.serve(ui({ keepMounted: true }));
    t.seek(0.5);
    const [before, served] = [look(), t.animations()];
    const render = await hydrate();
    render(ui({ keepMounted: true, show: false }));
    await Promise.resolve();
    expect(look()).toEqual(before);

    for (const exit of t.animations()) if (!served.includes(exit)) exit.finish();
    await t.untilPhase('box', 'exited');
    render(ui({ keepMounted: true }));
    await t.untilPhase('box', 'entering');
    expect([t.animations().length, leftovers()]).toEqual([1, null]);
  });
});
