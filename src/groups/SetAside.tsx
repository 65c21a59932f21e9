'use client';
import { Component, useInsertionEffect, useRef, type ReactElement, type ReactNode } from 'react';
import type { Undo } from '../shared/undo';

interface SetAsideProps {
  when: boolean;
  /** Reads the page just before React changes it. Returns the write, which holds for as long as `when`. */
  plan(): (() => Undo) | null | undefined;
  children: ReactNode;
}

/** Takes a leaving child out of the way of the next, and keeps it as it was last seen. */
export function SetAside({ when, plan, children }: SetAsideProps): ReactElement {
  const write = useRef<ReturnType<typeof plan>>(undefined);
  // While React changes the DOM, so that every layout effect finds the document at its new size.
  useInsertionEffect(() => (when ? write.current?.() : undefined), [when]);
  return (
    <BeforeCommit when={when} plan={() => (write.current = plan())}>
      {children}
    </BeforeCommit>
  );
}

/** A class, because no hook runs before React changes the DOM. */
class BeforeCommit extends Component<SetAsideProps> {
  override getSnapshotBeforeUpdate(previous: SetAsideProps): null {
    if (this.props.when && !previous.when) this.props.plan();
    return null;
  }

  // React asks for both.
  override componentDidUpdate(): void {}

  override render(): ReactNode {
    return this.props.children;
  }
}
