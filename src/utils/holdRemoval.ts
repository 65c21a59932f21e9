import { shared, undoAll } from './basics';

// The kit's only patch of a DOM method. React has no way to unmount a component and leave its nodes,
// and a node that is put back afterwards reloads its frames and loses its scroll offsets.

/** The nodes whose next removal is held back. */
const held = /* @__PURE__ */ new Set<Node>();

const patch = /* @__PURE__ */ shared((parent: Node) => {
  const own = Object.getOwnPropertyDescriptor(parent, 'removeChild');
  const { removeChild } = parent;
  // A second request goes through, so that a widget which empties itself in a loop comes to an end.
  parent.removeChild = <Child extends Node>(node: Child): Child =>
    held.delete(node) ? node : (removeChild.call(parent, node) as Child);
  return () => {
    if (own) Object.defineProperty(parent, 'removeChild', own);
    else delete (parent as Partial<Node>).removeChild;
  };
});

/**
 * Call just before a commit: these nodes stay on the page if React removes them.
 * @returns What to call once, after that commit. It ends the patch, and gives the nodes that stayed.
 */
export function holdRemoval(nodes: Node[]): () => Node[] {
  const parents = nodes.map((node) => node.parentNode!);
  const unpatch = undoAll(parents.map(patch));
  for (const node of nodes) held.add(node);
  return () => {
    unpatch();
    return nodes.filter((node, index) => {
      // React clears an element's only text through `textContent`, so that is put back.
      const wasCleared = node.nodeType === 3 && !parents[index]!.firstChild;
      if (wasCleared) parents[index]!.appendChild(node);
      return !held.delete(node) || wasCleared;
    });
  };
}
