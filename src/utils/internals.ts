import { React, type ReactNode } from './react';
import { warn } from './warn';

// The only file that reads React's private fields, for want of a public way. They are the same from
// React 18.2 to 19.3.

interface Fiber {
  type: unknown;
  key: string | null;
  stateNode: (Node & { containerInfo?: Node }) | null;
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
  alternate: Fiber | null;
}

function warnOfMissing(name: string, loss: string): void {
  const fix = 'Update afterpaint, or use a version of React that it supports.';
  warn('React', `version ${React.version} has no ${name}, so ${loss}. ${fix}`);
}

/** A node or, for the comment that opens a Suspense boundary which has yet to hydrate, its HTML. */
function withServerNodes(node: Node): Node[] {
  if (node.nodeType !== 8) return [node];
  const nodes: Node[] = [];
  // Boundaries inside it open with `$` and close with `/$` too.
  for (let depth = 1; depth && (node = node.nextSibling!);) {
    if (node.nodeType !== 8) nodes.push(node);
    else if (node.nodeValue === '/$') depth--;
    else if (node.nodeValue![0] === '$') depth++;
  }
  return nodes;
}

export type Nodes = [inPlace: Node[], inPortals: Node[]];

/** A component's outermost DOM nodes that are on the page, in place and in portals. */
export function nodesOf(component: React.Component | undefined): Nodes {
  const [inPlace, inPortals]: Nodes = [[], []];
  const visit = (parent: Fiber | null | undefined, found?: Node[]): void => {
    for (let fiber = parent?.child; fiber; fiber = fiber.sibling) {
      const node = fiber.stateNode;
      // React 19 hoists a `<title>` or a `<meta>` into the head, where it has no exit to play.
      if (node?.isConnected && node.parentNode !== document.head && !found?.includes(node))
        found?.push(...withServerNodes(node));
      visit(fiber, node?.nodeType ? undefined : node?.containerInfo ? inPortals : found);
    }
  };
  const fiber = (component as { _reactInternals?: Fiber } | undefined)?._reactInternals;
  if (process.env.NODE_ENV !== 'production' && component && !(fiber && 'stateNode' in fiber))
    warnOfMissing('_reactInternals', 'removed children go at once');
  // Either of a component's two fibers may be the one that is on the page.
  visit(fiber, inPlace);
  visit(fiber?.alternate, inPlace);
  return [inPlace, inPortals];
}

/** The property's name ends in a random suffix, which one copy of React DOM keeps for all nodes. */
let fiberProperty = '';

function fiberOf(node: Node): Fiber | undefined {
  if (!(fiberProperty in node))
    fiberProperty = Object.keys(node).find((name) => name.startsWith('__reactFiber$')) ?? '';
  return (node as unknown as Record<string, Fiber>)[fiberProperty];
}

/** For development. @param element One that React has rendered. */
export function checkInternals(element: Element): void {
  if (!fiberOf(element)) warnOfMissing('__reactFiber$', 'rows do not animate');
}

/**
 * The key of the `component` that rendered a node into its parent. It goes up from the node, because
 * either copy of a fiber leads to the same key and portals are never met.
 */
export function keyOf(node: Element, component: unknown): string | undefined {
  let fiber: Fiber | null | undefined = fiberOf(node);
  for (; fiber && fiber.stateNode !== node.parentNode; fiber = fiber.return) {
    if (fiber.type === component) return fiber.key ?? undefined;
  }
  return undefined;
}

type Lazy = { _init?: (payload: unknown) => ReactNode; _payload?: unknown } | null | undefined;

/**
 * A Server Component hands over a large or async child as a lazy reference, which shows neither its
 * props nor its key. This reads it as React does, and suspends until it has arrived. `Children`
 * reads it too, but keys it by position.
 */
export function resolveLazy(node: ReactNode): ReactNode {
  if (Array.isArray(node)) return node.map(resolveLazy);
  const lazy = node as Lazy;
  return lazy?._init ? resolveLazy(lazy._init(lazy._payload)) : node;
}

/** The transition of a `<ViewTransition>` that React has started. */
export const pendingViewTransition = (): ViewTransition | null | undefined =>
  (document as { __reactViewTransition?: ViewTransition | null }).__reactViewTransition;
