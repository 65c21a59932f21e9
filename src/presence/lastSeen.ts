import type { Keeper } from '../shared/freeze';
import { undoAll, type Undo } from '../shared/undo';
import { leaveForm } from './retire';

/**
 * Keeps on the page what React takes out of a leaving element, or the element itself. Its
 * components unmount as usual. The nodes never leave the document, so frames and scrollers in them
 * stay as they are.
 */
export function keepLastSeen(element: Element | null): Keeper {
  // A component in `as` may hold its children at any depth.
  const inside = element ? [element, ...element.querySelectorAll('*')] : [];
  const parents = element?.parentNode ? [element.parentNode, ...inside] : [];
  const texts = inside.map((parent) => parent.firstChild);
  const kept = new Set<Node>();
  const undos: Undo[] = [() => kept.forEach((node) => node.parentNode?.removeChild(node))];

  for (const parent of parents) {
    parent.removeChild = <Child extends Node>(node: Child): Child => {
      // Asked twice, it is a widget that empties itself in a loop.
      if (kept.has(node)) (node as Node as ChildNode).remove();
      else if (node.nodeType === 1) undos.push(leaveForm(node as Node as Element));
      kept.add(node);
      return node;
    };
  }
  return {
    afterReact() {
      for (const parent of parents) delete (parent as Partial<Node>).removeChild;
      // React clears an only text through `textContent`.
      texts.forEach((text, index) => {
        if (text?.nodeType !== 3 || inside[index]?.firstChild) return;
        inside[index]?.append(text);
        kept.add(text);
      });
    },
    release: undoAll(undos),
  };
}
