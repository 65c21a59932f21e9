import { isSkipping } from '../core/settings';
import type { State } from '../core/table';
import type { Controller, GivenOptions, Plugin } from '../core/types';
import { useController } from '../core/useController';
import { exitGuards } from '../plugins/exitGuards';
import { nesting } from '../plugins/nesting';
import { printing } from '../plugins/print';
import { stagger } from '../plugins/stagger';
import type { Undo } from '../utils/basics';
import { BeforeCommit } from '../utils/BeforeCommit';
import { hasFocusIn, returnFocus } from '../utils/focus';
import { useIsHydrating } from '../utils/hooks';
import { nodesOf } from '../utils/internals';
import type { Props } from '../utils/props';
import { React, useIsomorphicLayoutEffect, type ReactNode } from '../utils/react';
import type { Entry } from './keyed';
import { guardRemoved, retainChild } from './removeChild';
import { handOver } from './takeOver';

/** One child of a group that shows one at a time: `Swap` or `PageTransition`. */
export interface StackedChildProps extends Omit<GivenOptions, 'isHydrating' | 'show'> {
  entry: Entry;
  drop: (key: string) => void;
  /** Reads the page just before the child starts to leave. Returns what takes it out of the next one's way. */
  setAside?: ((element: HTMLElement, state: State) => () => Undo) | false;
  /** Renders the element around the content. */
  children(attributes: Props, isWaiting: unknown): ReactNode;
}

/** All the children share one grid cell, so a leaving one does not push the next aside. */
export const IN_THE_CELL = { gridArea: '1/1', minWidth: 0, minHeight: 0 };

/** The element stays for as long as the child is on the page, and the child inside it comes and goes. */
const stacking: Plugin = (controller) => {
  let takeOver: ((heir: Controller) => void) | undefined;
  let unguardPortals: Undo | undefined;
  return {
    snapshot({ show, props }) {
      const { element, retention, boundary, options } = controller;
      const isLeaving = controller.stateFor(show) === 'exiting';
      if (!isLeaving) {
        if (retention && show) takeOver = handOver(controller);
        retention?.release();
        unguardPortals?.();
        unguardPortals = undefined;
      } else if (element && options.props.children) {
        const [, portals] = nodesOf(boundary);
        unguardPortals ??= guardRemoved(portals);
        if (!props.children) retainChild(controller, [[...element.childNodes], portals]);
      }
    },
    commit(previous) {
      controller.retention?.commit();
      takeOver?.(controller);
      takeOver = undefined;
      if (previous?.waits && !controller.options.waits && controller.state === 'beforeEnter')
        controller.replan();
    },
    change(_, event) {
      const { element } = controller;
      // From the container, Tab goes on into the next child.
      if (event === 'hide' && element && hasFocusIn(element))
        returnFocus([], element.parentElement);
    },
    holds: () =>
      controller.state === 'beforeEnter' && controller.isLive && controller.options.waits,
  };
};

const PLUGINS = [stacking, nesting, stagger, printing, exitGuards];

/** The element around one child, which enters and leaves on its behalf. */
export function StackedChild({
  entry,
  drop,
  setAside,
  children,
  ...options
}: StackedChildProps): ReactNode {
  const { controller, mounted, attributes, wrap } = useController(PLUGINS, {
    ...options,
    props: { ...options.props, children: entry.child },
    show: entry.isPresent,
    isHydrating: useIsHydrating(),
    onCommit: (_, isMounted) => void (isMounted || drop(entry.key)),
  });
  const isSetAside = !entry.isPresent && !!setAside;
  const write = React.useRef<() => Undo>(undefined);
  const read = (): void => {
    const { element, state } = controller;
    write.current = setAside && element && !isSkipping() ? setAside(element, state) : undefined;
  };
  // An insertion effect, so that every layout effect finds the document at its new size.
  React.useInsertionEffect(() => (isSetAside ? write.current?.() : undefined), [isSetAside]);

  const isWaiting = options.waits && attributes['data-phase'] === 'beforeEnter';
  return (
    mounted &&
    wrap(
      <BeforeCommit when={isSetAside} run={read}>
        {children({ ...attributes, ref: controller.ref }, isWaiting)}
      </BeforeCommit>,
    )
  );
}

/** A lookup of an id, as by a label or a router, must find the element of the child that is present. */
export const presentFirst = (entries: Entry[]): Entry[] =>
  [...entries].reverse().sort((a, b) => Number(b.isPresent) - Number(a.isPresent));

/** Whether the next child waits until the last has left, or enters while it leaves. */
export type Mode = 'out-in' | 'crossfade';
export const MODES = ['out-in', 'crossfade'];

/** False in the render that mounts the component, and true in later ones. It causes none. */
export function useHasMounted(): boolean {
  const hasMounted = React.useRef(false);
  useIsomorphicLayoutEffect(() => void (hasMounted.current = true), []);
  return hasMounted.current;
}
