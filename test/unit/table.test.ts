import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nextState } from '../../src/core/table';

const events = fc.array(fc.constantFrom('show', 'hide', 'painted', 'end'));

test('whatever has happened, the last of show and hide decides where it comes to rest', () => {
  fc.assert(
    fc.property(events, (history) => {
      const isShown = history.findLast((event) => event === 'show' || event === 'hide') === 'show';
      const state = [...history, 'painted', 'end'].reduce(nextState, 'exited');
      expect(state).toBe(isShown ? 'entered' : 'exited');
    }),
    { seed: 1 },
  );
});

test('nothing but a paint starts the clock of an entrance', () => {
  const after = (event) => nextState('beforeEnter', event);
  expect(['show', 'end', 'hide', 'painted'].map(after)).toEqual([
    'beforeEnter',
    'beforeEnter',
    'exited',
    'entering',
  ]);
});
