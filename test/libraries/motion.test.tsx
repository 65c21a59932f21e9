// Each row of the Motion tables in docs/migrating.md, in both libraries.
import * as kit from 'afterpaint';
import { AnimatePresence, animate, motion, MotionConfig, Reorder } from 'motion/react';
import { frameData, spring, useMotionValue, useTransform } from 'motion/react';
import { useEffect, useState } from 'react';
import { beforeEach, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import page from '../../docs/migrating.md?raw';
import * as t from '../support';
import * as defaults from './samples/MotionDefaults';
import { Playlist } from './samples/Playlist';

const recipes = /### Hover[^]*?```css([^]*?)```/.exec(page)![1];

beforeEach(() =>
  t.css(`body { margin: 0 } #a, #b, .row { width: 100px; min-height: 40px } ${recipes}`),
);

/** Both libraries stand still at half way under the first, and get to the end under the second. */
const HALF = {
  there: { duration: 1000, ease: () => 0.5 },
  here: { '--ap-duration': '1000s', '--ap-easing': 'linear(0.5, 0.5)' },
};
const WHOLE = { there: { duration: 0.05 }, here: { '--ap-duration': '50ms' } };

const lastTextIn = (node) => (node.lastChild ? lastTextIn(node.lastChild) : node.textContent);

function look(id) {
  // The next child is mounted while it waits, where Motion has yet to mount it.
  if (!t.byId(id) || getComputedStyle(t.byId(id)).pointerEvents === 'none') return null;
  const { x, y, width, height } = t.rectOf(id);
  const opacityOf = (element) =>
    element ? Number(getComputedStyle(element).opacity) * opacityOf(element.parentElement) : 1;
  const opacity = Math.round(opacityOf(t.byId(id)) * 100);
  return opacity
    ? [x, y, width, height, opacity].map(Math.round).join() + lastTextIn(t.byId(id))
    : 'unseen';
}

const HIDDEN = { opacity: 0, y: 20 };
const SHOWN = { opacity: 1, y: 0 };
const placed = (on) => (on ? { marginLeft: 200, width: 300 } : {});
const rows = (on, Row, props?) =>
  [...(on ? 'b' : 'ab')].map((id) => <Row key={id} id={id} {...props} />);

function Count({ value, transition }) {
  const number = useMotionValue(value);
  useEffect(() => animate(number, value, transition).stop, [number, value, transition]);
  return <motion.div id="a">{useTransform(number, Math.round)}</motion.div>;
}

// prettier-ignore
const ROWS = {
  'an entrance': [
    (on) => <AnimatePresence>{on && <motion.div id="a" initial={HIDDEN} animate={SHOWN} />}</AnimatePresence>,
    (on) => <kit.Transition id="a" show={on} from={HIDDEN} />,
  ],
  'an exit, after no first entrance': [
    (on) => <AnimatePresence initial={false}>{!on && <motion.div id="a" initial={HIDDEN} animate={SHOWN} exit={{ x: 40 }} />}</AnimatePresence>,
    (on) => <kit.Presence appear={false}>{!on && <kit.Transition id="a" from={HIDDEN} exitTo={{ x: 40 }} />}</kit.Presence>,
  ],
  'a target': [
    (on) => <motion.div id="a" initial={false} animate={{ width: on ? 240 : 32, rotate: on ? 180 : 0 }} />,
    (on) => <kit.Transition id="a" to={{ width: on ? 240 : 32, rotate: on ? 180 : 0 }} />,
  ],
  'a collapse that fades': [
    (on) => <AnimatePresence>{on && <motion.div id="c" initial={{ height: 0, opacity: 0 }} animate={{ height: 'auto', opacity: 1 }}><div className="row" /></motion.div>}</AnimatePresence>,
    (on) => <kit.Collapsible id="c" open={on} fade><div className="row" /></kit.Collapsible>,
  ],
  'hidden, but keeping its place': [
    (on) => <><motion.div id="a" initial={false} animate={on ? HIDDEN : SHOWN} /><div id="b" /></>,
    (on) => <><kit.Transition id="a" show={!on} appear={false} from={HIDDEN} keepSpace /><div id="b" /></>,
  ],
  'a shared element': [
    (on) => <motion.div key={on} id="a" layoutId="a" style={placed(on)} />,
    (on) => <kit.SharedElement key={on} id="a" name="a" style={placed(on)} />,
  ],
  'a lone box': [
    (on) => <motion.div id="a" layout style={placed(on)} />,
    (on) => <kit.AnimatedLayout id="a" style={placed(on)} />,
  ],
  'a box that fades while it moves': [
    (on) => <motion.div id="a" layout initial={false} animate={{ opacity: on ? 0.2 : 1 }} style={placed(on)} />,
    (on) => <kit.Transition asChild to={{ opacity: on ? 0.2 : 1 }}><kit.AnimatedLayout id="a" style={placed(on)} /></kit.Transition>,
  ],
  'variants': [
    (on) => <motion.div id="a" initial={false} variants={{ HIDDEN, SHOWN }} animate={on ? 'HIDDEN' : 'SHOWN'} />,
    (on) => <kit.Transition id="a" to={{ HIDDEN, SHOWN }[on ? 'HIDDEN' : 'SHOWN']} />,
  ],
  'a number': [
    (on, transition) => <Count value={on ? 100 : 0} transition={transition} />,
    (on) => <kit.AnimatedNumber as="div" id="a" value={on ? 100 : 0} />,
  ],
  'a direction for what has been removed': [
    (on) => <AnimatePresence custom={on ? 80 : -80}>{!on && <motion.div id="a" variants={{ out: (x) => ({ x }) }} exit="out" />}</AnimatePresence>,
    (on) => <kit.Presence appear={false} exitTo={{ x: on ? 80 : -80 }}>{!on && <kit.FadeIn id="a" />}</kit.Presence>,
  ],
  'one after the other': [
    (on) => <AnimatePresence mode="wait"><motion.div key={on} id={on ? 'b' : 'a'} exit={{ opacity: 0 }} /></AnimatePresence>,
    (on) => <kit.Swap><div key={on} id={on ? 'b' : 'a'} /></kit.Swap>,
  ],
  'one after the other, with no wrapper': [
    (on) => <><AnimatePresence mode="wait"><motion.div key={on} id={on ? 'b' : 'a'} exit={{ opacity: 0 }} /></AnimatePresence><div id="c" className="row" /></>,
    (on) => <><kit.Presence mode="wait" appear={false}><kit.FadeIn key={on} id={on ? 'b' : 'a'} /></kit.Presence><div id="c" className="row" /></>,
  ],
  'a child that gives up its room': [
    (on) => <div><AnimatePresence mode="popLayout">{rows(on, motion.div, { exit: { opacity: 0 } })}</AnimatePresence></div>,
    (on) => <div><kit.Presence mode="popLayout" appear={false}>{rows(on, kit.FadeIn)}</kit.Presence></div>,
  ],
  'a stagger of exits': [
    (on) => <AnimatePresence>{!on && <motion.div exit="out" transition={{ staggerChildren: 1000 }}>{rows(false, motion.div, { variants: { out: { opacity: 0 } } })}</motion.div>}</AnimatePresence>,
    (on) => <kit.Presence appear={false}>{!on && <kit.Stagger interval={{ exit: '1000s' }} max={Infinity}>{rows(false, kit.FadeIn)}</kit.Stagger>}</kit.Presence>,
  ],
  'a stagger in view': [
    (on) => <motion.div initial="out" whileInView="in" style={{ position: 'fixed', top: on ? 670 : 5000 }}>{rows(false, motion.div, { variants: { out: { opacity: 0 }, in: { opacity: 1 } } })}</motion.div>,
    (on) => <div style={{ position: 'fixed', top: on ? 670 : 5000 }}><kit.Stagger inView>{rows(false, kit.FadeIn)}</kit.Stagger></div>,
  ],
  'a row that leaves': [
    (on) => <div><AnimatePresence mode="popLayout">{rows(on, motion.div, { layout: true, exit: { opacity: 0 } })}</AnimatePresence></div>,
    (on) => <kit.AnimatedList>{rows(on, 'div')}</kit.AnimatedList>,
  ],
  'in view': [
    (on) => <motion.div id="a" initial={{ opacity: 0 }} whileInView={{ opacity: 1 }} style={{ position: 'fixed', top: on ? 0 : 5000 }} />,
    (on) => <kit.FadeIn id="a" inView style={{ position: 'fixed', top: on ? 0 : 5000 }} />,
  ],
  'a stagger': [
    (on) => on && <motion.div initial="out" animate="in" transition={{ staggerChildren: 1000 }}>{rows(false, motion.div, { variants: { out: { opacity: 0 }, in: { opacity: 1 } } })}</motion.div>,
    (on) => on && <kit.Stagger interval="1000s" max={Infinity}>{rows(false, kit.FadeIn)}</kit.Stagger>,
  ],
};

/** The page before a change, and once it has stood still for a while after it. */
async function play(ui) {
  const read = () => [...'abc'].map(look).join(' | ');
  const still = async () => {
    let [last, count] = ['', 0];
    await t.until(() => (read() === last ? ++count > 20 : ((last = read()), (count = 0))));
    return last;
  };
  const { render, unmount } = t.mount(ui(false), { strict: false });
  const before = await still();
  render(ui(true));
  const after = await still();
  unmount();
  await t.frames(2);
  return [before, after];
}

test.for(Object.keys(ROWS))('%s looks the same before, half way and at the end', async (name) => {
  const [there, here] = ROWS[name];
  // What waits for its turn has no half way that both libraries agree on.
  for (const timing of /stagger|in view/.test(name) ? [WHOLE] : [HALF, WHOLE]) {
    const theirs = await play((on) => (
      <MotionConfig transition={timing.there} children={there(on, timing.there)} />
    ));
    expect(theirs[0]).not.toBe(theirs[1]);
    expect(await play((on) => <div style={timing.here} children={here(on)} />)).toEqual(theirs);
  }
});

const SPRINGS = [...page.matchAll(/^\| `(\{.+?\})` +\| `spring\((.+?)\)`/gm)].map(
  ([, ...both]) => both,
);

test("the docs give Motion's springs", () => expect(SPRINGS).toHaveLength(5));

test.for(SPRINGS)("Motion's %s is the kit's %s", async (both) => {
  const [theirs, ours] = both.map((text) => JSON.parse(text.replace(/(\w+):/g, '"$1":')));
  // Motion's generator counts a duration in milliseconds, and its components in seconds.
  const way = spring({
    keyframes: [0, 100],
    ...theirs,
    ...(theirs.duration && { duration: theirs.duration * 1000 }),
  });
  const ui = (x) => <kit.Transition id="a" to={{ x }} easing={kit.spring(ours)} />;
  t.mount(ui(0)).render(ui(100));
  await t.afterTheBatch();
  for (const time of [30, 60, 120, 240]) {
    t.animations()[0].currentTime = time;
    expect(Math.abs(t.rectOf('a').x - way.next(time).value)).toBeLessThan(
      theirs.duration ? 4 : 0.5,
    );
  }
});

test('a spring of the same physics takes the same way', async () => {
  const physics = { stiffness: 300, damping: 15, mass: 1.5 };
  const theirs = spring({ keyframes: [0, 200], ...physics });
  const ui = (x) => <kit.Transition id="a" to={{ x }} easing={kit.spring(physics)} />;
  t.mount(ui(0)).render(ui(200));
  await t.afterTheBatch();
  for (const time of [50, 150, 300, 600]) {
    t.animations()[0].currentTime = time;
    expect(t.rectOf('a').x).toBeCloseTo(theirs.next(time).value, 0);
  }
});

test.for([
  ['Motion', <motion.div id="a" whileHover={{ scale: 1.02 }} whileTap={{ scale: 0.98 }} />],
  ['the recipe', <div id="a" className="pressable" />],
] as const)('hover and press scale under %s', async ([, ui]) => {
  t.mount(ui);
  const widths = new Set();
  const recording = t.until(() => widths.add(Math.round(t.rectOf('a').width)).has(98));
  await userEvent.hover(t.byId('a'));
  await t.until(() => widths.has(102));
  await userEvent.click(t.byId('a'), { delay: 1500 });
  await recording;
  expect([Math.min(...widths), Math.max(...widths)]).toEqual([98, 102]);
});

test.for([
  [
    'Motion',
    <motion.div
      id="a"
      animate={{ rotate: 360 }}
      transition={{ repeat: Infinity, duration: 1, ease: 'linear' }}
    />,
  ],
  ['the recipe', <div id="a" className="spinner" />],
] as const)('a loop goes on turning under %s', async ([, ui]) => {
  t.mount(ui);
  // It stands upright twice in a turn.
  const poses = [];
  await t.until(() => t.distinct((poses.push(t.rectOf('a').height > 80), poses)).length > 6);
  expect(poses).toContain(true);
});

test('the shimmer sweeps across for good', () => {
  t.mount(<div id="a" className="shimmer" />);
  const [sweep] = t.byId('a').getAnimations();
  sweep.currentTime = 1600 * 10.5;
  expect(getComputedStyle(t.byId('a')).backgroundPositionX).toMatch(/50%/);
});

test.for([
  [
    'Motion',
    (ids, set) => (
      <Reorder.Group values={ids} onReorder={set}>
        {ids.map((id) => (
          <Reorder.Item key={id} value={id} children={id} />
        ))}
      </Reorder.Group>
    ),
  ],
  ['dnd-kit', (ids, set) => <Playlist ids={ids} onChange={set} />],
] as const)('a drag reorders under %s', async ([, ui]) => {
  t.css('ul { margin: 0 } li { height: 40px }');
  const App = () => ui(...useState(['One', 'Two', 'Three']));
  const { container } = t.mount(<App />);
  const first = container.querySelector('li')!;
  await t.frames(3);
  for (const [type, clientY] of [
    ['down', 20],
    ['move', 30],
    ['move', 45],
    ['move', 58],
    ['move', 62],
    ['up', 62],
  ]) {
    const init = { bubbles: true, isPrimary: true, pointerType: 'mouse', clientX: 100, clientY };
    first.dispatchEvent(new PointerEvent(`pointer${type}`, init));
    await t.frames(2);
  }
  expect(container.querySelector('ul')!.textContent).toBe('TwoOneThree');
});

test.for([
  ['move', { x: 0 }, { x: 200 }, () => t.rectOf('a').x, 2],
  ['move', { rotate: 0 }, { rotate: 30 }, () => t.rectOf('a').height, 1],
  ['scale', { scale: 1 }, { scale: 3 }, () => t.rectOf('a').width, 2],
  ['scaleToZero', { scale: 1 }, { scale: 0 }, () => t.rectOf('a').width, 1],
  ['tween', { opacity: 1 }, { opacity: 0 }, () => t.opacityOf('a') * 100, 1],
  ['tween', { width: 100 }, { width: 300 }, () => t.rectOf('a').width, 1],
] as const)(
  "the docs' %s is Motion's default from %j",
  async ([name, first, second, read, tolerance]) => {
    const TIMES = [40, 100, 160, 240];
    const theirs = [];
    const { unmount } = t.mount(<div id="a" />);
    const keyframes = Object.fromEntries(
      Object.keys(first).map((key) => [key, [first[key], second[key]]]),
    );
    const controls = animate(t.byId('a'), keyframes);
    controls.pause();
    for (const time of TIMES) {
      controls.time = time / 1000;
      await t.frames(2);
      theirs.push(read());
    }
    controls.stop();
    unmount();

    const ui = (to) => <kit.Transition id="a" to={to} {...defaults[name]} />;
    t.mount(ui(first)).render(ui(second));
    await t.afterTheBatch();
    const errors = TIMES.map((time, index) => {
      t.byId('a').getAnimations()[0].currentTime = time;
      return Math.abs(read() - theirs[index]);
    });
    expect(new Set(theirs).size).toBe(TIMES.length);
    expect(Math.max(...errors)).toBeLessThan(tolerance);
  },
);

test("the docs' layout timing is Motion's default", async () => {
  // Motion's layout animations cannot be paused, so each frame is placed on the kit's curve by its time.
  const ui = (on) => <motion.div id="a" layout style={{ marginLeft: on ? 400 : 0 }} />;
  const { render, unmount } = t.mount(ui(false), { strict: false });
  await t.frames(3);
  render(ui(true));
  const frames = [];
  await t.until(() => {
    frames.push([frameData.timestamp, t.rectOf('a').x]);
    return t.rectOf('a').x === 400 && frames.length > 2;
  });
  unmount();

  const own = (on) => (
    <kit.AnimatedLayout id="a" {...defaults.layout} style={{ marginLeft: on ? 400 : 0 }} />
  );
  t.mount(own(false)).render(own(true));
  await t.afterTheBatch();
  const [move] = t.byId('a').getAnimations();
  const curve = Array.from(
    { length: 450 },
    (_, time) => ((move.currentTime = time), t.rectOf('a').x),
  );
  const starts = frames
    .filter(([, x]) => x > 10 && x < 390)
    .map(([time, x]) => time - curve.findIndex((each) => each >= x));
  expect(starts.length).toBeGreaterThan(1);
  expect(Math.max(...starts) - Math.min(...starts)).toBeLessThan(5);
});

test('a count of zero shows in Presence, as anywhere in React, and not in AnimatePresence', () => {
  const textOf = (Group) => t.mount(<Group>{0}</Group>).container.textContent;
  expect([textOf(AnimatePresence), textOf(kit.Presence)]).toEqual(['', '0']);
});

test('a leftover variant gets a warning', () => {
  t.mount(<kit.Transition to="open" />);
  expect(t.takeMessages()).toEqual([expect.stringMatching(/to is "open".*variant/)]);
});

test('a spring plays from a script', () => {
  t.mount(<div id="a" />);
  const { easing, duration } = defaults.move.easing;
  const shake = t.byId('a').animate({ translate: ['20px', '0px'] }, { easing, duration });
  shake.currentTime = 160;
  expect(t.rectOf('a').x).toBeLessThan(0);
});
