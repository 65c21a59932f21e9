import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as t from '../../support';
import { boxesOf, end, expectBoxes, list, untilStarted } from './list';

// A few keys, so that inserts, removals, reorders and re-adds all come up, and together.
const keys = fc.shuffledSubarray([...'abcdef']);
const moment = fc.oneof(
  fc.constantFrom('same task', 'next microtask', 'next frame', 'as they end'),
  fc.integer({ min: 1, max: 9 }).map((tenths) => tenths / 10),
);
const props = fc.record({
  from: fc.constantFrom(undefined, 'top', { opacity: 0, scale: 0.8 }),
  stagger: fc.constantFrom(false, 10),
  style: fc.constantFrom(
    { margin: 0 },
    { margin: 0, display: 'grid', gridTemplateColumns: '1fr 1fr' },
  ),
});

async function waitFor(when: string | number) {
  if (when === 'next microtask') await Promise.resolve();
  else if (when === 'next frame') await t.frames();
  else if (when === 'as they end') t.finish();
  else if (typeof when === 'number') {
    await untilStarted();
    t.seek(when);
  }
}

test('after any storm of changes the DOM is the last props, with nothing left over', async () => {
  const activity = t.watchActivity();
  const { container, render } = t.mount(null);
  const steps = fc.array(fc.tuple(moment, keys), { minLength: 2, maxLength: 6 });
  const storm = fc.asyncProperty(props, keys, steps, async (own, first, changes) => {
    render(null);
    render(list(first, own));
    let last = first;
    for (const [when, next] of changes) {
      await waitFor(when);
      // The clock is paused then, so whatever is there must be painted just where it was.
      const seen = typeof when === 'number' && boxesOf([...last, 'below']);
      render(list((last = next), own));
      if (!seen) continue;
      await t.frames();
      expectBoxes(seen);
    }
    await end();
    await t.frames();
    expect([document.getAnimations(), activity.live()]).toEqual([[], []]);
    const html = container.innerHTML;
    render(null);
    render(list(last, own));
    expect(html).toBe(container.innerHTML);
  });
  await fc.assert(storm, { seed: 20240607, numRuns: 30 });
}, 60_000);
