import { AnimatedList, AutoSize, Collapsible, SharedElement } from 'afterpaint';
import { recordFrames } from 'afterpaint/testing';
import { beforeEach, expect, test } from 'vitest';
import * as t from '../../support';

const timing = { duration: 4000, easing: 'linear' };
const goal = (step) => step && 300 + step * 5;
const height = () => t.rectOf('box').height;
const top = () => t.rectOf('box').top;

// Before the last test's unmount is painted, a shared element would set off from there.
beforeEach(async () => void (await t.frames(2)));

const followers = [
  {
    name: 'an opening panel',
    read: height,
    ui: (step) => (
      <Collapsible id="box" open={step > 0} keepMounted {...timing}>
        <div style={{ height: goal(step) }} />
      </Collapsible>
    ),
  },
  {
    name: 'a change of size',
    read: height,
    ui: (step) => (
      <AutoSize id="box" {...timing}>
        <div style={{ height: goal(step) }} />
      </AutoSize>
    ),
  },
  {
    name: 'a row',
    read: top,
    ui: (step) => (
      <AnimatedList {...timing}>
        {Array.from({ length: step }, (_, i) => (
          <div key={i} style={{ height: goal(i + 1) - goal(i) }} />
        ))}
        <div key="box" id="box" style={{ height: 20 }} />
      </AnimatedList>
    ),
  },
  {
    name: 'a shared element',
    read: top,
    ui: (step) => (
      <div key={step} style={{ paddingTop: goal(step) }}>
        <SharedElement id="box" name="box" {...timing} style={{ height: 20 }} />
      </div>
    ),
  },
];

const moments = [
  { when: 'from a task', schedule: (change) => change() },
  { when: 'from a frame callback', schedule: (change) => requestAnimationFrame(change) },
];

test.for(followers.flatMap((follower) => moments.map((moment) => ({ ...follower, ...moment }))))(
  '$name keeps moving while its goal changes in every frame ($when)',
  async ({ ui, read, schedule }) => {
    const { render } = t.mount(ui(0));
    await t.frames(2);
    render(ui(1));
    await t.frames(2);

    const path = [];
    for (let step = 2; step < 26; step++) {
      schedule(() => render(ui(step)));
      path.push(...(await recordFrames(read, { frames: 1 })));
    }
    t.expectRising(path, 0.05);
    // The odd frame may come too soon after the last for a change to show.
    expect(t.distinct(path).length, `in ${path.join(', ')}`).toBeGreaterThan(path.length / 2);
  },
);

const moves = followers.filter(({ read }) => read === top);

test.for(moves)(
  'slow work eats one frame at most of $name that has only just set off',
  async ({ ui, read }) => {
    const { render } = t.mount(ui(0));
    await t.frames(2);
    render(ui(1));
    await t.frames();
    const seen = read();
    render(ui(2));
    await t.afterTheBatch();
    t.block(300);
    const [first] = await recordFrames(read, { frames: 1 });
    const perMillisecond = goal(2) / timing.duration;
    expect(Math.abs(first - seen)).toBeLessThan(17 * perMillisecond);
  },
);

test.for(moves)(
  '$name that changes course before its first frame starts where it was',
  async ({ ui, read }) => {
    const { render } = t.mount(ui(0));
    await t.frames(2);
    const recording = recordFrames(read, { frames: 1 });
    for (const step of [1, 2, 3]) {
      render(ui(step));
      await t.afterTheBatch();
    }
    expect((await recording)[0]).toBeCloseTo(0, 1);
  },
);
