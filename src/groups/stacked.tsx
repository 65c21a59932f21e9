'use client';
import type { ReactElement, ReactNode } from 'react';
import type { TransitionOptions } from '../core/options';
import type { CoreProps } from '../core/props';
import { withFeatures, type Feature } from '../core/useController';
import { focusReturn } from '../features/focus';
import { following } from '../features/following';
import { freezing } from '../features/freezing';
import { inertExit } from '../features/inertExit';
import { stagger } from '../features/stagger';
import type { Player } from '../playback/playback';
import type { Undo } from '../shared/basics';
import { BeforeCommit } from '../shared/BeforeCommit';
import { useIsomorphicLayoutEffect } from '../shared/hooks';
import { React } from '../shared/react';
import { quote, warn } from '../shared/warn';
import type { Entry } from './keyed';

/** One child of a group that shows one at a time: `Swap` or `PageTransition`. */
export interface StackedChildProps {
  entry: Entry;
  player: Player;
  props: CoreProps;
  /** Another child has to leave first. */
  mustWait: boolean;
  onGone: (key: string) => void;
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

/** The controller of one such child. */
export const useStackedController = /* @__PURE__ */ withFeatures(
  inertExit,
  focusReturn,
  stagger,
  outIn,
  following,
  freezing,
);

/** Whether the next child waits until the last has left, or enters while it leaves. */
export type Mode = 'out-in' | 'crossfade';

export function checkMode(name: string, mode: unknown): void {
  if (mode === 'crossfade' || mode === 'out-in') return;
  warn(name, `mode is ${quote(mode)}, so "out-in" is used. Give it out-in or crossfade.`);
}

/** False in the render that mounts the component, and true in later ones. It causes none. */
export function useHasMounted(): boolean {
  const hasMounted = React.useRef(false);
  useIsomorphicLayoutEffect(() => void (hasMounted.current = true), []);
  return hasMounted.current;
}

interface SetAsideProps {
  when: boolean;
  /** Reads the page just before React changes it. Returns the write, which holds for as long as `when`. */
  plan(): (() => Undo) | null | undefined;
  children: ReactNode;
}

/** Takes a leaving child out of the way of the next, and keeps it as it was last seen. */
export function SetAside({ when, plan, children }: SetAsideProps): ReactElement {
  const write = React.useRef<ReturnType<typeof plan>>(undefined);
  // While React changes the DOM, so that every layout effect finds the document at its new size.
  React.useInsertionEffect(() => (when ? write.current?.() : undefined), [when]);
  return (
    <BeforeCommit when={when} run={() => (write.current = plan())}>
      {children}
    </BeforeCommit>
  );
}
