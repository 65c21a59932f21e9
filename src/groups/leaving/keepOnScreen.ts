import { makeInert } from '../../features/inertExit';
import type { Keeper } from '../../shared/freeze';
import { elementOrNull } from '../../shared/refs';
import { undoAll, type Undo } from '../../shared/undo';

/** Removed content can be seen and no more: it takes no input, and has no say in a form. */
export function keepOnScreen(nodes: Node[], isFrozen: boolean): Keeper {
  const elements = nodes.filter(elementOrNull) as Element[];
  const release = undoAll(elements.map((element) => makeInert(element)));
  return { afterReact: undoAll(isFrozen ? nodes.map(noteLook) : []), release };
}

/** A hidden `Activity` blanks text and sets `display: none`. Returns what takes that back. */
function noteLook(node: Node): Undo {
  const { nodeValue, style } = node as HTMLElement;
  if (!style) return () => void (node.nodeValue = nodeValue);
  const { display } = style;
  const priority = style.getPropertyPriority('display');
  return () => {
    style.setProperty('display', display, priority);
    if (!(node as Element).getAttribute('style')) (node as Element).removeAttribute('style');
  };
}
