// The proof of the first promise. Each generated scene is rendered with the kit and with plain React,
// gets the same real input, and has to write the same log.
//
// The differences that it allows are those of docs/promise.md:
// 1. `show` and `open` keep their content alive until the exit ends. So under them only the effects
//    that are live at rest are compared, fields keep their text in the store, and `autoFocus` is not
//    expected of content that comes back.
// 2. Focus returns to where it came from, and not to the body. The plain run is given the same focus.
// 3. What is leaving is still in the DOM, inert. So the DOM is compared at rest, and not
//    where Suspense hides it, since React commits no end of an exit there.
// 4. What is leaving still takes room, a child that waits for its turn cannot be clicked, and a leaving
//    modal dialog blocks the page. The driver then lets the exit end, or ends the scene.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as t from '../../support';
import { KIT, PLAIN } from './App';
import { drive } from './drive';
import { scenes } from './scene';

const {
  VITE_SCENES = 25,
  VITE_SCENE_SEED = 1,
  VITE_SHRINK,
} = (import.meta as unknown as { env: Record<string, string> }).env;

async function expectSameLog(scene) {
  try {
    const returns = [];
    const withKit = await drive(KIT, scene, returns);
    expect(withKit.join('\n')).toBe((await drive(PLAIN, scene, returns)).join('\n'));
  } finally {
    t.cleanUp();
  }
}

test(
  'an app does with the kit what it does with plain React',
  { timeout: Number(VITE_SCENES) * 30_000 },
  () =>
    fc.assert(fc.asyncProperty(scenes, expectSameLog), {
      seed: Number(VITE_SCENE_SEED),
      numRuns: Number(VITE_SCENES),
      endOnFailure: !VITE_SHRINK,
    }),
);
