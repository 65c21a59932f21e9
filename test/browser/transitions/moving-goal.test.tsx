import {
  AnimatedLayout,
  Transition,
  AnimatedList,
  AutoSize,
  Collapsible,
  SharedElement,
} from 'afterpaint';
import { recordFrames } from 'afterpaint/testing';
import { cloneElement } from 'react';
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
    name: 'a target',
    read: height,
    ui: (step) => <Transition id="box" to={{ height: goal(step) }} {...timing} />,
  },
  {
    name: 'a lone box',
    read: top,
    ui: (step) => (
      <div style={{ paddingTop: goal(step) }}>
        <AnimatedLayout id="box" {...timing} style={{ height: 20 }} />
      </div>
    ),
  },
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

const rates = [
  { rate: 'in every frame', changes: 1, work: 0 },
  { rate: 'three times in a frame', changes: 3, work: 0 },
  { rate: 'in every frame of a slow display', changes: 1, work: 45 },
];

test.for(
  moves.flatMap((move) =>
    rates.flatMap((rate) => moments.map((moment) => ({ ...move, ...rate, ...moment }))),
  ),
)(
  '$name whose goal changes $rate goes as far as the clock says ($when)',
  async ({ ui, read, changes, work, schedule }) => {
    const { render } = t.mount(ui(0));
    await t.frames(2);
    let step = 1;
    render(ui(step));
    await t.frames(2);

    // Each change leaves the whole duration for the rest of the way.
    const look = () => ({ place: read(), time: Number(document.timeline.currentTime), step });
    const seen = [];
    while (seen.length < 24) {
      for (let change = 0; change < changes; change++) schedule(() => render(ui(++step)));
      t.block(work);
      seen.push(...(await recordFrames(look, { frames: 1 })));
    }
    // A stall is not made up for, and nor does the lag of a frame or two add up.
    const steady = seen.slice(3);
    const shares = steady.slice(1).map(({ time }, i) => (time - steady[i].time) / timing.duration);
    const expected = (longest) =>
      shares.reduce(
        (sum, share, i) =>
          sum + Math.min(share, longest) * (goal(steady[i].step) - steady[i].place),
        0,
      );
    const gone = steady.at(-1).place - steady[0].place;
    expect(gone).toBeGreaterThan(expected(100 / timing.duration) * 0.7);
    expect(gone).toBeLessThan(expected(1) * 1.3);
  },
);

test.for(followers)('$name does not stall under an easing that starts slowly', async ({ ui }) => {
  const slow = (step) => withTiming(ui(step), { easing: 'ease-in' });
  const { render } = t.mount(slow(0));
  await t.frames(2);
  render(slow(1));
  await t.frames(3);
  t.seek(0.5);
  render(slow(2));
  await t.frames(2);
  const easings = t
    .byId('box')
    .getAnimations()
    .map(({ effect }) => effect.getTiming().easing);
  expect(easings).toContain('ease-out');
});

/** Gives other timing props to the one component of the kit in `element`. */
const withTiming = (element, props) =>
  element.type === 'div'
    ? cloneElement(element, {}, withTiming(element.props.children, props))
    : cloneElement(element, props);
