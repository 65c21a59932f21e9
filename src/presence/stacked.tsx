import { isSkipping, useController } from '../core';
import type { Controller, GivenOptions, Plugin, State } from '../core';
import { exitGuards } from '../plugins/exitGuards';
import { nesting } from '../plugins/nesting';
import { printing } from '../plugins/print';
import { stagger } from '../plugins/stagger';
import { BeforeCommit, checkChoice, hasFocusIn, nodesOf, React, returnFocus } from '../utils';
import { useIsHydrating, useIsomorphicLayoutEffect } from '../utils';
import type { Props, ReactNode, Undo } from '../utils';
import type { Entry, EntryOptions } from './keyed';
import { waiting } from './modes';
import { playerForGroup, type GroupProps } from './playerForGroup';
import { guardRemoved, retainChild } from './removeChild';
import { handOver } from './takeOver';
import { useEntries } from './useEntries';

/** The props of a group that shows one child at a time: `Swap` or `PageTransition`. */
export interface StackProps extends GroupProps {
  /**
   * Whether the next child is first seen when the last has left, or while it leaves. It mounts at
   * once in either mode.
   * @default 'out-in'
   */
  mode?: 'out-in' | 'crossfade' | undefined;
}

interface StackedChildProps extends Omit<GivenOptions, 'isHydrating' | 'show'> {
  entry: Entry;
  drop: (key: string) => void;
  /** Reads the page just before the child starts to leave. Returns what takes it out of the next one's way. */
  setAside?: ((element: HTMLElement, state: State) => () => Undo) | false;
  /** Renders the element around the content. */
  renderItem(entry: Entry, elementProps: Props, isWaiting: unknown): ReactNode;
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
    commit() {
      controller.retention?.commit();
      takeOver?.(controller);
      takeOver = undefined;
    },
    change(_, event) {
      const { element, options } = controller;
      // Printing ends the wait, and React cannot render while an effect prints.
      if (event === 'painted' && options.waits && element)
        Object.assign(element.style, { opacity: '', contain: '' });
      // From the container, Tab goes on into the next child.
      if (event === 'hide' && element && hasFocusIn(element))
        returnFocus([], element.parentElement);
    },
  };
};

const PLUGINS = [stacking, waiting, nesting, stagger, printing, exitGuards];

/** The element around one child, which enters and leaves on its behalf. */
function StackedChild(props: StackedChildProps): ReactNode {
  const { entry, drop, setAside, renderItem, ...options } = props;
  const { controller, isMounted, elementProps, wrap } = useController(PLUGINS, {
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

  const isWaiting = options.waits && elementProps['data-phase'] === 'beforeEnter';
  return (
    isMounted &&
    wrap(
      <BeforeCommit when={isSetAside} run={read}>
        {renderItem(entry, { ...elementProps, ref: controller.ref }, isWaiting)}
      </BeforeCommit>,
    )
  );
}

/** Renders the child of a group that shows one at a time, along with those that are still leaving. */
export function useStack(
  child: ReactNode,
  given: StackProps & EntryOptions & { appear?: boolean | undefined },
  own: Pick<StackedChildProps, 'name' | 'setAside' | 'renderItem'>,
): ReactNode {
  const { mode = 'out-in', from, exitTo, duration, easing, delay } = given;
  if (process.env.NODE_ENV !== 'production')
    checkChoice(own.name, ['mode', mode], ['out-in', 'crossfade']);
  const [entries, drop] = useEntries(child, own.name, given);
  const hasMounted = React.useRef(false);
  useIsomorphicLayoutEffect(() => void (hasMounted.current = true), []);
  const shared = {
    player: playerForGroup(from, exitTo),
    props: { duration, easing, delay },
    appear: given.appear || hasMounted.current,
    waits: mode !== 'crossfade' && entries.length > 1,
  };
  // A lookup of an id, as by a label or a router, must find the element of the child that is present.
  return [...entries]
    .reverse()
    .sort((a, b) => Number(b.isPresent) - Number(a.isPresent))
    .map((entry) => <StackedChild key={entry.key} {...{ ...own, ...shared, entry, drop }} />);
}
