import { inNextWrite, isAtRest, isSkipping, type Controller, type Plugin } from '../core';
import { isIn } from '../utils';

/**
 * A transition with no `show` of its own follows the one around it, its parent. Children start no
 * sooner than their parent. All hold their last frames, and leave together.
 */
export const nesting: Plugin = (controller) => ({
  commit() {
    const { parent } = controller.options;
    follow(controller, parent);
    // Deferred, because the parent's ref is attached after this effect.
    if (parent && controller.options.keepMounted)
      inNextWrite(() => detachFromKeptParent(controller));
  },

  change: (_, event) =>
    controller.nested?.forEach((child) =>
      event === 'rewind' ? child.send(event) : child.advance(),
    ),

  play: (player) => !controller.options.playsItsOwn && controller.parent?.options.steer?.(player),

  holds() {
    const { state, parent } = controller;
    if (state !== parent?.state || state === 'entering' || isSkipping())
      return state !== 'beforeEnter' && !areAllDone(controller);
    // This may be the last exit that the parent was waiting for.
    if (state === 'exiting') parent.advance();
    return true;
  },

  disconnect: () => follow(controller, undefined),
});

/** A `<div hidden>` does not hide the portals in it, so what is in one does not follow a kept parent. */
function detachFromKeptParent(link: Controller, element = link.element): void {
  const { parent } = link;
  if (!parent || !element) return;
  if (!parent.element) return detachFromKeptParent(parent, element);
  if (isIn(parent.element, element)) return;
  link.isDetached = true;
  link.options.rerender();
}

export function follow(child: Controller, parent: Controller | undefined): void {
  const former = child.parent;
  if (parent === former) return;
  child.parent = parent;
  if (parent) (parent.nested ??= new Set()).add(child);
  former?.nested?.delete(child);
  // Deferred, because the former parent's own effect, later in this commit, may reverse it.
  if (former && !isAtRest(former.state)) inNextWrite(() => [former.advance(), child.advance()]);
}

/** Whether a transition's own part is over, and that of every child which is leaving. */
function areAllDone({ isDone, nested }: Controller): boolean {
  for (const child of nested ?? [])
    if (child.state === 'exiting' && !areAllDone(child)) return false;
  return !!isDone;
}
