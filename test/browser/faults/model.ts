import fc from 'fast-check';

export const TRANSITIONS = [
  'fade',
  'slide',
  'scale',
  'own css',
  'collapsible',
  'target',
  'space',
  'fading panel',
];
const GROUPS = ['presence', 'list', 'swap', 'page', 'plain'];
/** These hide their content, without unmounting it, while they are off. */
export const HIDERS = ['suspense', 'activity', 'display'];

/** A component in a tree, with the props that it should have now. */
export interface Part {
  kind: string;
  id: number;
  /** Shown, open or revealed. */
  on: boolean;
  /** A transition with no `show` of its own. */
  follows: boolean;
  keepMounted: boolean;
  throws: boolean;
  /** A group that freezes what is removed from it. */
  freezes: boolean;
  /** Its parent does not render it. */
  isRemoved: boolean;
  children: Part[];
}

const rarely = fc.constantFrom(false, false, false, true);
const kind = fc.oneof(
  { weight: 5, arbitrary: fc.constantFrom(...TRANSITIONS) },
  { weight: 3, arbitrary: fc.constantFrom(...GROUPS) },
  {
    weight: 2,
    arbitrary: fc.constantFrom(...HIDERS, 'stagger', 'autosize', 'layout', 'number', 'shared'),
  },
);

const part = (depth: number) =>
  fc.record({
    kind,
    on: rarely.map((off) => !off),
    follows: fc.boolean(),
    keepMounted: rarely,
    throws: rarely,
    freezes: fc.boolean(),
    children: depth ? fc.array(part(depth - 1), { minLength: 1, maxLength: 3 }) : fc.constant([]),
  });

const step = fc.record({
  wait: fc.constantFrom('none', 'microtask', 'task', 'frame', 'frame', 'halfway', 'end'),
  action: fc.constantFrom('toggle', 'toggle', 'toggle', 'remove', 'remove', 'reorder', 'cancel'),
  // Small numbers are drawn most often, so a part is often hit again while it still moves.
  target: fc.oneof(fc.nat(3), fc.nat(40)),
  isUrgent: rarely.map((isNot) => !isNot),
});

export const sequence = fc.record({
  tree: fc.integer({ min: 1, max: 3 }).chain(part),
  steps: fc.array(step, { minLength: 3, maxLength: 12, size: 'max' }),
  isOnRealClock: fc.boolean(),
  strict: fc.boolean(),
});

/** A copy to change, and all of its parts by their ids. */
export function build(tree): Part[] {
  const parts: Part[] = [];
  (function add({ children, ...rest }) {
    const made = { ...rest, id: parts.length, isRemoved: false };
    parts.push(made);
    made.children = children.map(add);
    return made;
  })(tree);
  return parts;
}

export function apply(action: string, target: Part) {
  if (action === 'toggle') target.on = !target.on;
  if (action === 'remove') target.isRemoved = !target.isRemoved;
  if (action === 'reorder') target.children.reverse();
}
