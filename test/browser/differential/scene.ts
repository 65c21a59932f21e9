// What is generated: a small app as data, and what a user does with it.
import fc from 'fast-check';

const flag = fc.nat(2);
const entry = fc.constantFrom('full', 'lite');

/** What a handler does to the app's state. */
const effect = fc.oneof(
  fc.record({ set: flag, to: fc.boolean() }),
  // Hides or removes whatever holds the control.
  { arbitrary: fc.constant({ close: true }), weight: 3 },
  fc.constant({}),
);

const leaf = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.record({
      kind: fc.constant('field'),
      required: fc.boolean(),
      autoFocus: fc.boolean(),
      onEnter: effect,
      onEscape: effect,
    }),
  },
  {
    weight: 3,
    arbitrary: fc.record({
      kind: fc.constant('button'),
      type: fc.constantFrom(undefined, 'button', 'submit'),
      onClick: effect,
    }),
  },
  fc.record({ kind: fc.constantFrom('probe', 'probe', 'reader') }),
  fc.record({ kind: fc.constant('radios'), flag, entry }),
);

const CONDITIONALS = ['show', 'show', 'open', 'presence', 'swap', 'page', 'dialog', 'morph'];
const MODES = ['wait', 'popLayout'];
const OTHERS = ['list', 'list', 'toasts', 'trigger', 'portal', 'suspense'];

function node(depth: number) {
  if (!depth) return leaf;
  const holder = fc.record({
    kind: fc.constantFrom(...CONDITIONALS, ...MODES, ...OTHERS),
    flag,
    entry,
    children: fc.array(node(depth - 1), { minLength: 1, maxLength: 3 }),
  });
  return fc.oneof(leaf, { arbitrary: holder, weight: depth });
}

const action = fc.oneof(
  { weight: 4, arbitrary: fc.record({ type: fc.constant('click'), nth: fc.nat(20) }) },
  {
    weight: 5,
    arbitrary: fc.record({
      type: fc.constant('keys'),
      keys: fc.constantFrom('x', '{Enter}', '{Enter}', '{Escape}', '{Tab}', '{Enter>3/}', ' '),
    }),
  },
  { weight: 3, arbitrary: fc.record({ type: fc.constant('flip'), flag }) },
  fc.record({ type: fc.constant('rows'), rows: fc.shuffledSubarray(['a', 'b', 'c']) }),
  fc.record({ type: fc.constantFrom('submit', 'rest') }),
);

export const scenes = fc.record({
  inForm: fc.constantFrom(true, true, false),
  flags: fc.array(fc.constantFrom(true, true, false), { minLength: 3, maxLength: 3 }),
  nodes: fc.array(node(2), { minLength: 2, maxLength: 3 }),
  actions: fc.array(action, { minLength: 5, maxLength: 10 }),
});
