import type { Controller } from '../core';
import { guardExit } from '../plugins/exitGuards';
import { DIALOG } from '../plugins/focus';
import { makeInert } from '../plugins/inert';
import { follow } from '../plugins/nesting';
import { retain } from '../plugins/retain';
import { focusedBeside, isElement, isIn, undoAll, type Nodes, type Undo } from '../utils';

/** Removed content can be seen and no more. Returns what gives it back to the page. */
export function guardRemoved(nodes: Node[], isRow?: boolean): Undo {
  return undoAll(
    nodes.filter(isElement).flatMap((element) => {
      const undos = [guardExit(element), makeInert(element)];
      const focused = focusedBeside(element) as HTMLElement;
      // The browser remembers the place, and Tab goes on from there, as when React removes the row.
      if (isRow && isIn(element, focused) && !isIn(element, focused.closest(DIALOG)))
        focused.blur();
      return undos;
    }),
  );
}

/** Call just before the commit that unmounts a child: its DOM stays, in place and in portals. */
export function retainChild(root: Controller, [inPlace, inPortals]: Nodes): void {
  retain(root, [...inPlace, ...inPortals]);
  const retention = root.retention!;
  const { commit, controllers } = retention;
  retention.commit = () => {
    for (const each of controllers.splice(0)) {
      const { element, parent, options } = each;
      const portal = inPlace[0] && inPortals.find((node) => isIn(node, element));
      // A menu or a dialog of the child can no longer be told to close, so it leaves along.
      const isOverlay = portal && !parent && !isIn(portal, options.outer!.element);
      // So does what follows a transition that has a `show` of its own, which stays as it is.
      const isCutOff = parent?.isRetained && parent.options.props.show;
      if (each !== root && (isOverlay || isCutOff)) follow(each, root);
    }
    commit();
  };
}
