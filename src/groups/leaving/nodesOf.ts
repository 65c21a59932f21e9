import type { Component } from 'react';

/** The part of React's internals that is read. */
interface Fiber {
  stateNode: { nodeType?: number; containerInfo?: unknown } | null;
  child: Fiber | null;
  sibling: Fiber | null;
}

export type Nodes = Record<'inPlace' | 'inPortals', Node[]>;

/**
 * The outermost DOM nodes that a component has rendered, in place and in portals.
 *
 * React has no public way to them, so this reads its internals, which are the same from React 17 to
 * 19. Should they change, no node is found, and frozen content goes at once.
 */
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
  visit((component as { _reactInternals?: Fiber })._reactInternals, nodes.inPlace);
  return nodes;
}
