import { React } from './react';
import { warn } from './warn';

// What the kit reads of React's internals, for want of a public way. They are the same from React
// 17 to 19.

interface Fiber {
  type: unknown;
  key: string | null;
  stateNode: { nodeType?: number; containerInfo?: Node } | null;
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
  alternate: Fiber | null;
  updateQueue: unknown;
}

function warnOfMissing(name: string, loss: string): void {
  const fix = 'Update afterpaint, or use a version of React that it supports.';
  warn('React', `version ${React.version} has no ${name}, so ${loss}. ${fix}`);
}

function fiberOf(component: React.Component): Fiber | undefined {
  const fiber = (component as { _reactInternals?: Fiber })._reactInternals;
  if (process.env.NODE_ENV !== 'production' && !(fiber && 'stateNode' in fiber)) {
    warnOfMissing('_reactInternals', 'removed children may go at once, and panels may step');
  }
  return fiber;
}

/** The name of each property on a node ends in a random suffix, which one React DOM keeps for all. */
const names: Record<string, string | undefined> = {};

function propertyOf<Value>(node: Node, prefix: string): Value | undefined {
  if (!((names[prefix] as string) in node)) {
    names[prefix] = Object.keys(node).find((name) => name.startsWith(prefix));
  }
  return (node as unknown as Record<string, Value>)[names[prefix] as string];
}

/** For development. @param element One that React has rendered. */
export function checkInternals(element: Element): void {
  if (!propertyOf(element, '__reactFiber$')) warnOfMissing('__reactFiber$', 'rows do not animate');
  if (!propertyOf(element, '__reactProps$'))
    warnOfMissing('__reactProps$', 'autoFocus does nothing in an anchored popover');
}

/** The DOM node that a component renders into, even while it renders nothing. */
export function parentNodeOf(component: React.Component): Node | undefined {
  let fiber = fiberOf(component)?.return;
  while (fiber && !fiber.stateNode?.nodeType && !fiber.stateNode?.containerInfo)
    fiber = fiber.return;
  return fiber?.stateNode?.containerInfo ?? (fiber?.stateNode as Node | undefined);
}

/** A node, or for the comment that starts a Suspense boundary which has yet to hydrate, its HTML. */
function withServerNodes(node: Node): Node[] {
  if (node.nodeType !== 8) return [node];
  const nodes: Node[] = [];
  for (let next = node.nextSibling; next && next.nodeValue !== '/$'; next = next.nextSibling)
    nodes.push(next);
  return nodes;
}

export type Nodes = [inPlace: Node[], inPortals: Node[]];

/** For `getSnapshotBeforeUpdate`: a component's outermost DOM nodes, in place and in portals. */
export function nodesOf(component: React.Component): Nodes {
  const [inPlace, inPortals]: Nodes = [[], []];
  const visit = (parent: Fiber | null | undefined, found?: Node[]): void => {
    for (let fiber = parent?.child; fiber; fiber = fiber.sibling) {
      const node = fiber.stateNode as Node & Fiber['stateNode'];
      if (node?.isConnected && !found?.includes(node)) found?.push(...withServerNodes(node));
      visit(fiber, node?.nodeType ? undefined : node?.containerInfo ? inPortals : found);
    }
  };
  // Either of its two fibers may be the one that is on the page.
  const fiber = fiberOf(component);
  visit(fiber, inPlace);
  visit(fiber?.alternate, inPlace);
  return [inPlace, inPortals];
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

/** For a component that is the fallback of a Suspense boundary: the promises that this waits for. */
export const awaitedBeside = (fallback: React.Component): Iterable<unknown> =>
  (fiberOf(fallback)?.return?.return?.updateQueue as Set<unknown> | undefined) ?? [];

/** React writes no attribute for `autoFocus`. */
export const hasAutoFocus = (element: Element): boolean =>
  !!propertyOf<{ autoFocus?: boolean }>(element, '__reactProps$')?.autoFocus;
