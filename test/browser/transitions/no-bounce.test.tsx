import { Collapsible, FadeIn, SlideIn, spring, Transition } from 'afterpaint';
import { expect, test } from 'vitest';
import * as t from '../../support';

const easing = spring({ bounce: 0.6 });
const timing = { id: 'box', easing, duration: t.LONG, children: 'Text' };

/** What `read` gives at a hundred points of the way. */
const along = (read) => Array.from({ length: 100 }, (_, step) => (t.seek(step / 100), read()));

test.for<[string, (on: boolean) => React.ReactNode]>([
  ['FadeIn', (on) => <FadeIn show={on} {...timing} />],
  ['a half-clear FadeIn', (on) => <FadeIn show={on} {...timing} style={{ opacity: 0.5 }} />],
  ['SlideIn', (on) => <SlideIn show={on} {...timing} />],
  [
    'a spring in the theme',
    (on) => (
      <SlideIn
        show={on}
        {...timing}
        easing={undefined}
        style={{ '--ap-easing': `${easing}` } as object}
      />
    ),
  ],
  ['a panel', (on) => <Collapsible open={on} fade {...timing} />],
  ['a target', (on) => <Transition to={{ opacity: on ? 0.8 : 0.2 }} {...timing} />],
])('under a spring, the opacity of %s goes one way', async ([, ui]) => {
  const { render } = t.mount(ui(false));
  for (const on of [true, false]) {
    render(ui(on));
    await t.untilStarted();
    const opacities = along(() => t.opacityOf('box'));
    (on ? t.expectRising : t.expectFalling)(opacities);
    expect(t.distinct(opacities).length).toBeGreaterThan(5);
    await t.playToTheEnd();
  }
});

test('the movement still bounces', async () => {
  t.mount(<SlideIn distance={100} {...timing} />);
  await t.untilStarted();
  expect(Math.min(...along(() => t.rectOf('box').y - t.byId('box').offsetTop))).toBeLessThan(-20);
});
