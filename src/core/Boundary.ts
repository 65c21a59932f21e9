import { React, type ReactNode } from '../utils';
import { inNextWrite } from './batch';
import { afterRetention } from './context';
import type { State } from './table';
import type { Controller, Options } from './types';

interface BoundaryProps {
  controller: Controller;
  options: Options;
  state: State;
  children?: ReactNode;
}

/**
 * Lies around the element of every transition, for the two things that only a class can do: it acts
 * just before React changes the DOM, and it catches what the content throws during an exit.
 */
export class Boundary extends React.Component<BoundaryProps> {
  /** The content has thrown, and stays unmounted until it is shown again. */
  #hasFailed?: boolean;

  override render(): ReactNode {
    const { controller, options, state, children } = this.props;
    controller.boundary = this;
    this.#hasFailed &&= !options.show;
    // React looks for this method when an error is thrown. Without it, the app's boundary gets the error.
    this.componentDidCatch = !options.show && state === 'exiting' ? this.#endExit : undefined;
    return !this.#hasFailed && children;
  }

  #endExit(): void {
    this.#hasFailed = true;
    // React warns of a boundary that does not render again.
    this.forceUpdate();
    inNextWrite(() => this.#hasFailed && this.props.controller.send('end'));
  }

  override getSnapshotBeforeUpdate(): null {
    const { controller, options } = this.props;
    if (controller.isLive) for (const each of controller.hooks) each.snapshot?.(options);
    return null;
  }

  /** React also calls this when Suspense or Activity hides the content, but cannot hide retained nodes. */
  override componentWillUnmount(): void {
    const { controller, options } = this.props;
    // The child of a group is unmounted in order to leave, and the group releases it.
    if (controller.retention && !controller.isRemoved)
      afterRetention(options.outer, controller.retention.release);
  }
}

// Development asks for this beside `getSnapshotBeforeUpdate`. In production it would cost a call in each commit.
if (process.env.NODE_ENV !== 'production') Boundary.prototype.componentDidUpdate = () => {};
