import type { Component } from 'react';

// What the kit reads of React's internals, for want of a public way. They are the same from React
// 17 to 19.

interface Fiber {
  type: unknown;
  key: string | null;
  stateNode: { nodeType?: number; containerInfo?: Node } | null;
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
}

const fiberOf = (component: Component): Fiber | undefined =>
  (component as { _reactInternals?: Fiber })._reactInternals;

/** The name of each property on a node ends in a random suffix, which one React DOM keeps for all. */
const names: Record<string, string | undefined> = {};

function propertyOf<Value>(node: Element, prefix: string): Value | undefined {
  if (!((names[prefix] as string) in node)) {
    names[prefix] = Object.keys(node).find((name) => name.startsWith(prefix));
  }
  return (node as unknown as Record<string, Value>)[names[prefix] as string];
}

/** The DOM node that a component renders into, even while it renders nothing. */
export function parentNodeOf(component: Component): Node | undefined {
  let fiber = fiberOf(component)?.return;
  while (fiber && !fiber.stateNode?.nodeType && !fiber.stateNode?.containerInfo)
    fiber = fiber.return;
  return fiber?.stateNode?.containerInfo ?? (fiber?.stateNode as Node | undefined);
}

export type Nodes = Record<'inPlace' | 'inPortals', Node[]>;

/** The outermost DOM nodes that a component has rendered, in place and in portals. */
export function nodesOf(component: Component): Nodes {
  const nodes: Nodes = { inPlace: [], inPortals: [] };
  const visit = (parent: Fiber | undefined, found?: Node[]): void => {
    for (let fiber = parent?.child; fiber; fiber = fiber.sibling) {
      const { stateNode } = fiber;
      const isNode = !!stateNode?.nodeType;
      if (isNode) found?.push(stateNode as Node);
      visit(fiber, isNode ? undefined : stateNode?.containerInfo ? nodes.inPortals : found);
    }
  };
  visit(fiberOf(component), nodes.inPlace);
  return nodes;
}

/**
 * The key of the `component` that rendered a node into its parent. It goes up from the node, because
 * either copy of a fiber leads to the same key and portals are never met.
 */
export function keyOf(node: Element, component: unknown): string | undefined {
  let fiber: Fiber | null | undefined = propertyOf<Fiber>(node, '__reactFiber$');
  for (; fiber && fiber.stateNode !== node.parentNode; fiber = fiber.return) {
    if (fiber.type === component) return fiber.key ?? undefined;
  }
  return undefined;
}

/** React writes no attribute for `autoFocus`. */
export const hasAutoFocus = (element: Element): boolean =>
  !!propertyOf<{ autoFocus?: boolean }>(element, '__reactProps$')?.autoFocus;
