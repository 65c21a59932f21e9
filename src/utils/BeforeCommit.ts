import { React, type ReactNode } from './react';

interface BeforeCommitProps {
  /** `run` is called only in a commit that gives this a new, truthy value. */
  when: unknown;
  run(): void;
  children?: ReactNode;
}

/** Calls `run` just before React changes the DOM in an update. No hook runs then. */
export class BeforeCommit extends React.Component<BeforeCommitProps> {
  override getSnapshotBeforeUpdate(previous: BeforeCommitProps): null {
    if (this.props.when && this.props.when !== previous.when) this.props.run();
    return null;
  }

  override render(): ReactNode {
    return this.props.children;
  }
}

// Development asks for both.
if (process.env.NODE_ENV !== 'production') BeforeCommit.prototype.componentDidUpdate = () => {};
