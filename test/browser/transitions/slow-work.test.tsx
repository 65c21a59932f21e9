import { AnimatedList, AutoSize, Collapsible, FadeIn, SharedElement, Transition } from 'afterpaint';
import { expect, test } from 'vitest';
import * as t from '../../support';

const duration = 100;
const opacity = () => t.byId('box') && t.opacityOf('box');
const height = () => t.rectOf('box').height;
const top = () => t.rectOf('box').top;

/** Outlasts the animation. WebKit's timeline keeps the time that it had when it was first read. */
function workSlowly() {
  void document.timeline.currentTime;
  t.block(duration * 1.5);
}

/** Long enough without a frame for WebKit to forget the time of the last. */
const idle = () => new Promise((resolve) => setTimeout(resolve, 50));

const TwoNodes = () => (
  <>
    <li>a</li>
    <li id="box">a</li>
  </>
);

const changes = [
  {
    name: 'an exit',
    read: opacity,
    ui: (on) => <FadeIn id="box" appear={false} show={!on} duration={duration} />,
  },
  {
    name: 'an exit in your own CSS',
    read: opacity,
    ui: (on) => <Transition id="box" className="own" appear={false} show={!on} />,
  },
  {
    name: 'a collapse',
    read: () => t.byId('box') && height(),
    ui: (on) => (
      <Collapsible id="box" open={!on} duration={duration}>
        <div style={{ height: 80 }} />
      </Collapsible>
    ),
  },
  {
    name: 'a change of size',
    read: height,
    ui: (on) => (
      <AutoSize id="box" duration={duration}>
        <div style={{ height: on ? 140 : 40 }} />
      </AutoSize>
    ),
  },
  {
    name: 'a move',
    read: top,
    ui: (on) => (
      <AnimatedList duration={duration}>
        {(on ? ['other', 'box'] : ['box', 'other']).map((id) => (
          <div key={id} id={id} style={{ height: 40 }} />
        ))}
      </AnimatedList>
    ),
  },
  {
    name: 'the exit of a row’s second node',
    read: opacity,
    ui: (on) => (
      <AnimatedList as="ul" duration={duration}>
        {!on && <TwoNodes key="a" />}
      </AnimatedList>
    ),
  },
  {
    name: 'a shared element’s trip',
    read: top,
    ui: (on) => (
      <div key={String(on)} style={{ paddingTop: on ? 100 : 0 }}>
        <SharedElement id="box" name="box" duration={duration} style={{ height: 20 }} />
      </div>
    ),
  },
];

test.for(changes.flatMap((change) => ['before', 'after'].map((when) => ({ ...change, when }))))(
  'slow work just $when the commit does not eat $name',
  async ({ ui, read, when }) => {
    t.css(`.own { transition: opacity ${duration}ms } .own[data-phase=exiting] { opacity: 0 }`);
    // Before the last test's unmount is painted, a shared element would set off from there.
    await t.frames(2);
    const { render } = t.mount(ui(false));
    await t.frames(2);
    await idle();
    const start = read();

    const frames = await t.record(read, async () => {
      if (when === 'before') workSlowly();
      render(ui(true));
      await t.afterTheBatch();
      if (when === 'after') workSlowly();
    });
    expect(frames[0]).not.toBeNull();
    expect(frames[0]).toBeCloseTo(start);
    expect(frames.at(-1)).not.toBe(start);
  },
);

test('slow work just after the first paint does not eat an entrance', async () => {
  // Whether WebKit's time is stale hangs on the order of its own tasks, so every round must hold.
  for (let round = 0; round < 5; round++) {
    await idle();
    // WebKit forgets the time of a frame this slow as soon as the frame is over.
    requestAnimationFrame(() => t.block(30));
    let unmount;
    const frames = await new Promise<number[]>((resolve) => {
      const onPhaseChange = (phase) =>
        phase === 'entering' && resolve(t.record(opacity, workSlowly));
      ({ unmount } = t.mount(
        <FadeIn id="box" duration={duration} onPhaseChange={onPhaseChange} />,
      ));
    });
    expect(frames[0]).toBe(0);
    unmount();
  }
});

test('an animation that is finished before its first frame stays finished', async () => {
  const { render } = t.mount(<FadeIn id="box" appear={false} />);
  render(<FadeIn id="box" show={false} {...t.MANUAL} />);
  await t.afterTheBatch();
  expect(t.animations()).toHaveLength(1);
  expect(await t.record(opacity, t.finish)).toEqual([null, null]);
});
