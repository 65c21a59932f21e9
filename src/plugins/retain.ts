import type { Controller } from '../core';
import { holdRemoval, undoAll, type Undo } from '../utils';

/**
 * Call just before a commit that unmounts a transition's content: its DOM stays for the exit. The
 * app's effects and refs end as usual. The kit's own wait, so the transitions in that DOM play on.
 */
export function retain(root: Controller, nodes: Node[]): void {
  const endHold = holdRemoval(nodes);
  let kept: Node[] | undefined;
  const cleanUps: Undo[] = [];
  root.retention = {
    controllers: [],
    cleanUps,
    commit() {
      if (kept) return;
      kept = endHold();
      hideRetained(root);
    },
    release() {
      root.retention = undefined;
      for (const node of kept ?? endHold()) node.parentNode?.removeChild(node);
      kept = [];
      undoAll(cleanUps.splice(0))();
    },
  };
}

/** Retained controllers get no more commits. They are told innermost first, as their effects would run. */
function hideRetained(controller: Controller): void {
  for (const child of controller.nested ?? []) if (child.isRetained) hideRetained(child);
  if (controller.isRetained) controller.send('hide');
}
