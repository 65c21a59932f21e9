import type { GivenOptions, TransitionOptions } from '../core/options';
import { withFeatures, type Feature } from '../core/useController';
import { focusReturn } from '../features/focus';
import { following } from '../features/following';
import { freezing } from '../features/freezing';
import { inertExit } from '../features/inertExit';
import { stagger } from '../features/stagger';
import type { State } from '../phase/table';
import { isSkipping } from '../playback/settings';
import type { Undo } from '../shared/basics';
import { BeforeCommit } from '../shared/BeforeCommit';
import { useIsHydrating } from '../shared/hooks';
import type { Props } from '../shared/props';
import { React, useIsomorphicLayoutEffect, type ReactNode } from '../shared/react';
import type { Entry } from './keyed';
import { Leaving } from './Leaving';
import { whenGone } from './useEntries';

/** One child of a group that shows one at a time: `Swap` or `PageTransition`. */
export interface StackedChildProps extends Omit<GivenOptions, 'isHydrating'> {
  entry: Entry;
  freeze: boolean;
  /** It may not stay live, whatever is in it. */
  mustFreeze?: boolean;
  onGone: (key: string) => void;
  /** Reads the page just before the child starts to leave. Returns what takes it out of the next one's way. */
  setAside?: ((element: HTMLElement, state: State) => () => Undo) | false;
  /** Renders its element around the content. */
  children(attributes: Props, content: ReactNode, isWaiting: unknown): ReactNode;
}

/** All the children share one grid cell, so a leaving one does not push the next aside. */
export const IN_THE_CELL = { gridArea: '1/1', minWidth: 0, minHeight: 0 };

declare module '../core/options' {
  interface GivenOptions {
    /** It is mounted, but its entrance must not start until another child has left. */
    waits?: boolean;
  }
}

const outIn: Feature = {
  extend: (Base) =>
    class extends Base {
      override commit(options: TransitionOptions): void {
        const wasWaiting = this.state === 'beforeEnter' && this.options.waits;
        super.commit(options);
        if (wasWaiting && !options.waits) this.replan();
      }

      override advance(): void {
        if (this.state !== 'beforeEnter' || !this.options.waits) super.advance();
      }
    },
};

const useController = /* @__PURE__ */ withFeatures(
  inertExit,
  focusReturn,
  stagger,
  outIn,
  following,
  freezing,
);

export function StackedChild(child: StackedChildProps): ReactNode {
  const { entry, freeze, mustFreeze, onGone, setAside, children, ...options } = child;
  const isHydrating = useIsHydrating();
  const { controller, mounted, attributes, wrap } = useController({
    ...options,
    isHydrating,
    onCommit: whenGone(entry, onGone),
  });
  const isSetAside = !entry.isPresent && !!setAside;
  const write = React.useRef<() => Undo>(undefined);
  const read = (): void => {
    const { element, state } = controller;
    write.current = setAside && element && !isSkipping() ? setAside(element, state) : undefined;
  };
  // While React changes the DOM, so that every layout effect finds the document at its new size.
  React.useInsertionEffect(() => (isSetAside ? write.current?.() : undefined), [isSetAside]);
  if (!mounted) return null;

  // With no note of where focus came from, it goes to the container, just before the next child.
  const own: Props = { ...attributes, onFocusCapture: undefined, ref: controller.ref };
  const content = <Leaving {...{ entry, freeze, mustFreeze, controller, isHydrating, onGone }} />;
  return wrap(
    <BeforeCommit when={isSetAside} run={read}>
      {children(own, content, options.waits && own['data-phase'] === 'beforeEnter')}
    </BeforeCommit>,
  );
}

/** Whether the next child waits until the last has left, or enters while it leaves. */
export type Mode = 'out-in' | 'crossfade';
export const MODES = ['out-in', 'crossfade'];

/** False in the render that mounts the component, and true in later ones. It causes none. */
export function useHasMounted(): boolean {
  const hasMounted = React.useRef(false);
  useIsomorphicLayoutEffect(() => void (hasMounted.current = true), []);
  return hasMounted.current;
}
