import { FadeIn, ScaleIn, SlideIn } from 'afterpaint';
import { expect, test } from 'vitest';
import * as t from '../../support';

/** The timing of the animation that the commit has just asked for. */
async function timing() {
  await Promise.resolve();
  return t.animations()[0].effect.getTiming();
}

test('with no theme it takes 200ms and eases out', async () => {
  t.mount(<FadeIn />);
  expect(await timing()).toMatchObject({ duration: 200, easing: 'ease-out', delay: 0 });
});

test.for([
  ['350ms', 350],
  ['.35s', 350],
  ['0.35S', 350],
  ['350', 350],
  ['  350MS ', 350],
  ['0', 0],
  ['calc(var(--base) * 2)', 350],
  ['calc(100 * 2)', 200],
  ['calc(0.1s + 250ms)', 350],
  ['max(350ms, 0.1s)', 350],
] as const)('--ap-duration: %s is understood', async ([value, duration]) => {
  t.css(`body { --base: 175ms; --ap-duration: ${value} }`);
  t.mount(<FadeIn />);
  expect((await timing()).duration).toBeCloseTo(duration);
});

test('a prop wins over a variable', async () => {
  t.css('body { --ap-duration: 1s; --ap-easing: ease-in; --ap-delay: 70ms }');
  t.mount(<FadeIn duration={{ enter: 300 }} easing={{ exit: 'linear' }} />);
  expect(await timing()).toMatchObject({ duration: 300, easing: 'ease-in', delay: 70 });
});

test('the exit falls back to the variables of the entrance, and has no delay', async () => {
  t.css('body { --ap-duration: 1s; --ap-exit-easing: linear; --ap-delay: 70ms }');
  t.mount(<FadeIn appear={false} />).render(<FadeIn show={false} />);
  expect(await timing()).toMatchObject({ duration: 1000, easing: 'linear', delay: 0 });
});

test('variables are read from the element each time that it starts to move', async () => {
  t.css('.ap-fade-in { --ap-duration: 10ms } .slow { --ap-exit-duration: 9s }');
  const { render } = t.mount(<FadeIn />);
  await t.settled();
  render(<FadeIn show={false} className="slow" />);
  expect((await timing()).duration).toBe(9000);
});

test('--ap-distance and --ap-scale set the start state', async () => {
  t.css('body { --ap-distance: calc(1rem + 4px); --ap-scale: .5 } #b { width: 100px }');
  t.mount(
    <>
      <SlideIn id="a" />
      <ScaleIn id="b" />
    </>,
  );
  await Promise.resolve();
  expect(t.rectOf('a').y - t.byId('a').offsetTop).toBe(20);
  expect(t.rectOf('b').width).toBe(50);
});

test('a bad variable falls back to the default, with one warning', async () => {
  t.css('body { --ap-duration: fast }');
  t.mount([<FadeIn key="a" />, <FadeIn key="b" />]);
  expect((await timing()).duration).toBe(200);
  expect(t.takeMessages()).toEqual([
    'afterpaint: FadeIn: --ap-duration is "fast", so the default is used. ' +
      'Give it a time of zero or more, such as 200ms.',
  ]);
});

test.for(['calc(1 - .5)', 'calc(100% / 2)'])('--ap-scale may be %s', async (scale) => {
  t.css(`body { --ap-scale: ${scale} } #box { width: 100px }`);
  t.mount(<ScaleIn id="box" {...t.MANUAL} />);
  await t.frames();
  expect(t.rectOf('box').width).toBeCloseTo(50, 1);
});
