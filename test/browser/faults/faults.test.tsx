import { skipAnimations } from 'afterpaint/testing';
import fc from 'fast-check';
import { startTransition, useState } from 'react';
import { flushSync } from 'react-dom';
import { expect, test } from 'vitest';
import * as t from '../../support';
import { apply, build, HIDERS, sequence, type Part } from './model';
import { Logs, OWN_CSS, STALE, Store, THROWN, Tree, type Log } from './Tree';

const numRuns = Number(import.meta.env.VITE_FAULT_RUNS ?? 200);
const seed = Number(import.meta.env.VITE_FAULT_SEED ?? 1);

const MAY_FOLLOW = {
  unmounted: ['beforeEnter'],
  exited: ['beforeEnter'],
  beforeEnter: ['entering', 'exited', 'unmounted'],
  entering: ['entered', 'exiting'],
  entered: ['exiting'],
  exiting: ['entering', 'exited', 'unmounted'],
};
const CALLBACK_OF = { entered: 'onEntered', exited: 'onExited', unmounted: 'onExited' };

const WAITS = {
  microtask: () => Promise.resolve(),
  task: () => new Promise((resolve) => setTimeout(resolve)),
  frame: () => t.frames(),
  halfway() {
    for (const animation of t.animations()) {
      if (animation.playState !== 'running') continue;
      animation.currentTime = animation.effect.getComputedTiming().endTime / 2;
    }
  },
  end: () => t.animations().forEach((each) => each.playState === 'running' && each.finish()),
};

const idsIn = (part: Part): number[] =>
  part.isRemoved ? [] : [part.id, ...part.children.flatMap(idsIn)];

/** Mounts the tree. `update` renders it as it is then. */
function start(root: Part, duration: number, strict: boolean) {
  const logs = new Set<Log>();
  let setTree;
  const first = structuredClone(root);
  function App() {
    const [tree, set] = useState(first);
    setTree = set;
    return (
      <div style={{ '--ap-duration': `${duration}ms`, '--ap-stagger': '2ms' }}>
        <Logs.Provider value={logs}>
          <Store.Provider value={new Set(idsIn(tree))}>
            {!tree.isRemoved && <Tree part={tree} />}
          </Store.Provider>
        </Logs.Provider>
      </div>
    );
  }
  function update(isUrgent = true) {
    (isUrgent ? flushSync : startTransition)(() => setTree(structuredClone(root)));
  }
  return { ...t.mount(<App />, { strict }), logs, update };
}

/** The markup, whatever the order in which it was written. */
const outline = (node: Node, indent = ''): string[] =>
  node instanceof HTMLElement
    ? [
        indent +
          [...node.attributes]
            .filter(({ name, value }) => name !== 'style' || value)
            .map(({ name, value }) => `${name}="${value}"`)
            .sort()
            .join(' '),
        ...[...node.childNodes].flatMap((child) => outline(child, `${indent}  `)),
      ]
    : [indent + node.textContent];

function expectOncePerChange({ id, calls, maySleep, shows, isMounted }: Log) {
  const about = `part ${id}: ${calls.join(', ')}`;
  const phases = calls.filter((call) => call in MAY_FOLLOW);
  expect(calls, about).toEqual(phases.flatMap((phase) => [phase, CALLBACK_OF[phase] ?? []].flat()));
  expect(phases, about).toEqual(t.distinct(phases));
  expect(phases.filter((phase) => phase === 'entered').length, about).toBeLessThanOrEqual(shows);
  if (!maySleep) {
    phases.slice(1).forEach((phase, i) => expect(MAY_FOLLOW[phases[i]], about).toContain(phase));
  }
  if (isMounted && phases.length) expect(phases.at(-1), about).toBe(t.phaseOf(`part-${id}`));
}

async function play({ tree, steps, isOnRealClock, strict }) {
  t.css(OWN_CSS);
  const activity = t.watchActivity();
  const parts = build(tree);
  const duration = isOnRealClock ? 25 : t.LONG;
  const app = start(parts[0], duration, strict);

  for (const { wait, action, target, isUrgent } of steps) {
    if (wait !== 'none') await WAITS[wait]();
    if (action === 'cancel') t.animations().forEach((animation) => animation.cancel());
    else {
      apply(action, parts[target % parts.length]);
      app.update(isUrgent);
    }
  }
  for (const part of parts) if (HIDERS.includes(part.kind)) part.on = true;
  app.update();

  // React reveals some content in a later task, so one quiet frame is not yet the end.
  for (let frame = 0, quietFrames = 0; quietFrames < 3; frame++) {
    expect(frame, `frames spent on ${outline(app.container).join('\n')}`).toBeLessThan(300);
    if (!isOnRealClock) WAITS.end();
    await t.frames();
    quietFrames = t.isSettled() && !document.getAnimations().length ? quietFrames + 1 : 0;
  }
  expect(activity.live().filter((entry) => !/Observer/.test(entry))).toEqual([]);
  app.logs.forEach(expectOncePerChange);
  const reached = outline(app.container);
  app.unmount();

  skipAnimations();
  const fresh = start(parts[0], duration, strict);
  expect(reached).toEqual(outline(fresh.container));
  fresh.unmount();
  await t.frames();
  expect(activity.live()).toEqual([]);
  // Only live content may read the store after its removal, and React reports what is caught.
  const mayBeLive = parts.some(({ kind, freezes }) => !freezes && /list|presence|swap/.test(kind));
  const isExpected = (message) =>
    message.includes(THROWN) ||
    (mayBeLive && (message.includes(STALE) || message.includes('<Reader>')));
  expect(t.takeMessages().filter((message) => !isExpected(message))).toEqual([]);
}

test(
  'after any faults the DOM is the props, callbacks fired once per change, and nothing runs',
  () =>
    fc.assert(
      fc.asyncProperty(sequence, play).afterEach(() => {
        t.cleanUp();
        t.takeMessages();
        skipAnimations(false);
      }),
      { seed, numRuns },
    ),
  numRuns * 3000,
);
