import { Collapsible, FadeIn, SlideIn, Transition, TransitionConfig } from 'afterpaint';
import { describe, expect, test } from 'vitest';
import * as t from '../../support';
import { along, near } from './helpers';

const below = () => t.rectOf('below').top;
const page = (content) => (
  <>
    {content}
    <p id="below" />
  </>
);

describe('keepSpace', () => {
  const field = <input id="field" style={{ visibility: 'visible' }} />;

  test.for([
    ['a slide', (show) => <SlideIn id="box" show={show} keepSpace children={field} />],
    [
      'a follower',
      (show) => <FadeIn id="box" show={show} keepSpace children={<SlideIn children={field} />} />,
    ],
    ['a panel', (show) => <Collapsible id="box" open={show} keepSpace children={field} />],
  ] as const)(
    '%s holds its place in every frame, out of reach and with its state',
    async ([, ui]) => {
      const { render } = t.mount(page(ui(false)));
      const place = below();
      const input = t.byId('field') as HTMLInputElement;
      input.value = 'Typed';
      for (const show of [true, false, true, false]) {
        const frames = await t.record(
          () => [below(), t.opacityOf('box')],
          () => render(page(ui(show))),
        );
        expect(t.distinct(frames.map(([top]) => top))).toEqual([place]);
        expect([frames[0][1], frames.at(-1)[1]]).toEqual(show ? [0, 1] : [1, 0]);
        input.focus();
        expect(t.focused()).toBe(show ? 'field' : '');
        input.blur();
      }
      expect([t.phaseOf('box'), t.byId('field'), input.value]).toEqual(['exited', input, 'Typed']);
    },
  );

  test('holds the place in server HTML', async () => {
    const { hydrate } = t.serve(page(<FadeIn id="box" show={false} keepSpace children="Text" />));
    await hydrate();
    expect([t.rectOf('box').height > 0, t.opacityOf('box')]).toEqual([true, 0]);
  });

  test('your own CSS starts from its start state', async () => {
    t.css(
      `#box { transition: translate 1000s linear } #box[data-phase=beforeEnter] { translate: 100px }`,
    );
    const ui = (show) => <Transition id="box" show={show} keepSpace children="Text" />;
    const { render } = t.mount(ui(false));
    await t.frames(2);
    const rest = t.rectOf('box').x;
    render(ui(true));
    await t.untilPhase('box', 'entering');
    t.seek(0.5);
    expect(t.rectOf('box').x - rest).toBe(50);
  });
});

describe("Collapsible's fade", () => {
  const panel = (open, props = {}) => (
    <Collapsible id="box" open={open} fade style={{ opacity: 0.8 }} {...t.MANUAL} {...props}>
      <div style={{ height: 100 }} />
    </Collapsible>
  );
  const look = () => [t.rectOf('box').height, t.opacityOf('box') * 100];

  test('goes with the size, to its own opacity, and turns back with it', async () => {
    const { render } = t.mount(panel(false));
    expect(await along(() => render(panel(true)), look, [0])).toEqual([[0, 0]]);
    await t.untilPhase('box', 'entering');
    t.seek(0.5);
    expect(await along(() => render(panel(false)), look)).toEqual(
      near([
        [50, 40],
        [25, 20],
      ]),
    );
    render(panel(true));
    await t.playToTheEnd();
    expect(look()).toEqual([100, 80]);
  });

  test('remains under reduced motion', async () => {
    const ui = (open) => <TransitionConfig reducedMotion="always" children={panel(open)} />;
    const { render } = t.mount(ui(true));
    expect(await along(() => render(ui(false)), look)).toEqual(
      near([
        [100, 80],
        [100, 40],
      ]),
    );
    await t.playToTheEnd();
    expect(t.phaseOf('box')).toBe('unmounted');
  });

  test('leaves what collapsedSize shows alone', async () => {
    const { render } = t.mount(panel(true, { collapsedSize: 20 }));
    expect(await along(() => render(panel(false, { collapsedSize: 20 })), look, [0.5])).toEqual(
      near([[60, 80]]),
    );
  });
});
