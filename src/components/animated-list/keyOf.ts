/** The part of React's internals that is read. */
interface Fiber {
  type: unknown;
  key: string | null;
  stateNode: unknown;
  return: Fiber | null;
}

let fiberProperty: string | undefined;

/**
 * The key of the nearest `component` that rendered `node`, which is a child of the list's element.
 *
 * Rows need no ref and get no wrapper, and React 19 has no `findDOMNode`, so this reads React's
 * internals. They are the same from React 17 to 19. It goes up from
 * the node, because either copy of a fiber leads to the same key and portals are never met.
 * Should the internals change, no key is found, and rows come and go without animation.
 */
export function keyOf(node: Element, component: unknown): string | undefined {
  // The name ends in a random suffix, which is the same for all the nodes of one React DOM.
  if (!fiberProperty || !(fiberProperty in node)) {
    fiberProperty = Object.keys(node).find((name) => name.startsWith('__reactFiber$'));
  }
  let fiber = (node as unknown as Record<string, Fiber | null>)[fiberProperty ?? ''];
  for (; fiber && fiber.stateNode !== node.parentNode; fiber = fiber.return) {
    if (fiber.type === component) return fiber.key ?? undefined;
  }
  return undefined;
}
